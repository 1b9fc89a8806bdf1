#pragma once

#include "hub/outcome.h"
#include "model/arithmetic.h"

#include <QString>

namespace hearthplan::test {

/// Works every bus, store, size and total out anew from the outcome. Empty if all hold. Not for typical days' stores.
inline QString faultOf(const hub::Problem& problem, const hub::Outcome& outcome) {
    const hub::Timeline& timeline = problem.timeline;
    const int steps = timeline.stepCount();
    if (!outcome.isOptimal)
        return QStringLiteral("not optimal");
    for (std::size_t period = 0; period < problem.periods.size(); ++period) {
        const hub::System& system = problem.periods[period];
        const hub::Operation& operation = outcome.periods[period];
        const auto at = [](const Profile& values, int step) { return values.empty() ? 0 : values[step]; };
        const auto add = [&](Profile& sum, const hub::Hourly& factor, const auto& value) {
            const lp::PerStep factors = timeline.bySteps(factor);
            for (int step = 0; step < steps; ++step)
                sum[step] += factors[step] * value(step);
        };
        std::vector<Profile> surplus(system.buses.size(), Profile(steps));
        std::vector<Profile> loads(system.plants.size(), Profile(steps));
        double scale = 0;
        double co2 = system.fixedCo2;
        for (std::size_t bus = 0; bus < surplus.size(); ++bus) {
            add(surplus[bus], system.buses[bus].demandMw, [](int) { return -1; });
            add(surplus[bus], 1.0, [&](int step) { return at(operation.unmetMw[bus], step); });
            scale = std::max(scale, meanOf(system.buses[bus].demandMw.values()));
        }
        for (std::size_t plant = 0; plant < loads.size(); ++plant) {
            for (const hub::Port& port : system.plants[plant].ports)
                add(surplus[port.bus], port.perMw, [&](int) { return operation.sizes[plant]; });
        }
        for (std::size_t index = 0; index < system.processes.size(); ++index) {
            const hub::Process& process = system.processes[index];
            const auto power = [&](int step) { return at(operation.powersMw[index], step); };
            for (const hub::Port& port : process.ports)
                add(surplus[port.bus], port.perMw, power);
            for (const hub::Load& load : process.loads)
                add(loads[load.plant], load.perMw, power);
            co2 += timeline.yearOf(operation.powersMw[index], timeline.bySteps(process.co2PerMwh));
            if (timeline.yearOf(operation.powersMw[index]) > process.mostMwh * (1 + 1e-6))
                return QString::fromStdString(process.name + " exceeds its year");
        }
        const double tolerance = 2e-4 * scale;
        for (std::size_t index = 0; index < system.stores.size(); ++index) {
            const hub::Store& store = system.stores[index];
            for (int step = 0; step < steps; ++step) {
                const double hours = timeline.durationsH()[step];
                const double level = at(operation.levelsMwh[index], step);
                const double kept =
                    std::pow(1 - store.lossPerHour, hours) * at(operation.levelsMwh[index], (step + steps - 1) % steps);
                surplus[store.bus][step] =
                    timeline.sequence().size() > 1 ? 0 : surplus[store.bus][step] + (kept - level) / hours;
                if (level > operation.sizes[store.plant] + tolerance)
                    return QString::fromStdString(system.plants[store.plant].name + " overflows");
            }
        }
        for (std::size_t bus = 0; bus < surplus.size(); ++bus) {
            if (const double worst =
                    std::abs(std::ranges::max(surplus[bus], {}, [](double mw) { return std::abs(mw); }));
                worst > tolerance)
                return QString::fromStdString(system.buses[bus].name + " is off by " + std::to_string(worst));
        }
        for (std::size_t plant = 0; plant < loads.size(); ++plant) {
            if (std::ranges::max(loads[plant]) > operation.sizes[plant] * (1 + 1e-6) + tolerance)
                return QString::fromStdString(system.plants[plant].name + " is overloaded");
        }
        if (std::abs(co2 - operation.co2) > tolerance * timeline.hourCount())
            return QStringLiteral("the CO2 does not add up");
    }
    return {};
}

} // namespace hearthplan::test
