#include "hub/outcome.h"

#include "model/arithmetic.h"

namespace hearthplan::hub {
namespace {

/// Passes the outcome's numbers and lists to `archive`, always in this order.
template <class AnyOutcome, class Archive>
void transfer(AnyOutcome& outcome, Archive& archive) {
    archive.number(outcome.objective);
    archive.number(outcome.isOptimal);
    archive.number(outcome.isFeasible);
    archive.number(outcome.iterations);
    archive.length(outcome.periods);
    const auto list = [&](auto& values) {
        archive.length(values);
        for (auto& value : values)
            archive.number(value);
    };
    for (auto& period : outcome.periods) {
        for (auto* value : {&period.capitalCost, &period.cost, &period.co2, &period.exergyMwh})
            archive.number(*value);
        for (auto* values : {&period.sizes, &period.added, &period.unmetLimits})
            list(*values);
        for (auto* series : {&period.powersMw, &period.levelsMwh, &period.unmetMw, &period.marginalCosts}) {
            archive.length(*series);
            for (auto& values : *series)
                list(values);
        }
    }
}

struct Packer {
    std::vector<double> numbers;

    void number(double value) { numbers.push_back(value); }
    void length(const auto& list) { number(static_cast<double>(list.size())); }
};

struct Unpacker {
    std::span<const double> numbers;

    template <class Number>
    void number(Number& value) {
        value = static_cast<Number>(numbers.empty() ? 0 : numbers.front());
        numbers = numbers.subspan(numbers.empty() ? 0 : 1);
    }

    void length(auto& list) {
        std::size_t count = 0;
        number(count);
        list.resize(std::min(count, numbers.size()));
    }
};

} // namespace

std::vector<Shortfall> shortfallsOf(const Problem& problem, const Outcome& outcome) {
    std::vector<Shortfall> shortfalls;
    double co2 = 0;
    // A cap is kept as closely as the solver keeps any row.
    const auto addExcess = [&](const Text& what, int year, double amount, double most) {
        if (amount > most + 1e-4 * (1 + std::abs(most)))
            shortfalls.push_back({what, year, amount - most});
    };
    for (std::size_t period = 0; period < problem.periods.size(); ++period) {
        const System& system = problem.periods[period];
        const Operation& operation = outcome.periods[period];
        for (std::size_t bus = 0; bus < system.buses.size(); ++bus) {
            if (operation.unmetMw[bus].empty())
                continue;
            Shortfall shortfall{system.buses[bus].label, system.year, problem.timeline.yearOf(operation.unmetMw[bus])};
            const Profile hourly = problem.timeline.byHours(operation.unmetMw[bus]);
            for (int hour = 0; hour < std::ssize(hourly); ++hour) {
                if (hourly[hour] > 0)
                    shortfall.hours.push_back(hour);
            }
            shortfalls.push_back(std::move(shortfall));
        }
        for (std::size_t limit = 0; limit < system.limits.size(); ++limit) {
            if (operation.unmetLimits[limit] > 0)
                shortfalls.push_back({system.limits[limit].label, system.year, operation.unmetLimits[limit]});
        }
        addExcess(Text::tr("the cap on CO₂ (t)"), system.year, operation.co2, system.mostCo2);
        co2 += system.years * operation.co2;
    }
    addExcess(Text::tr("the CO₂ budget (t)"), problem.periods.back().year, co2, problem.co2Budget);
    return shortfalls;
}

Profile flowMw(const std::vector<Port>& ports, std::span<const double> powerMw, int bus, const Timeline& timeline) {
    Profile flow(timeline.stepCount());
    for (const Port& port : ports) {
        if (port.bus != bus)
            continue;
        const lp::PerStep perMw = timeline.bySteps(port.perMw);
        for (int step = 0; step < std::ssize(powerMw); ++step)
            flow[step] += perMw[step] * powerMw[step];
    }
    return flow;
}

std::vector<double> packed(const Outcome& outcome) {
    Packer packer;
    transfer(outcome, packer);
    return std::move(packer.numbers);
}

Outcome unpacked(std::span<const double> numbers) {
    Outcome outcome;
    Unpacker unpacker{numbers};
    transfer(outcome, unpacker);
    return outcome;
}

} // namespace hearthplan::hub
