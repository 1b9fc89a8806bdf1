#include "hub/formulation.h"

#include "hub/stepped_year.h"
#include "lp/bordered/bordered_solver.h"
#include "lp/glpk_solver.h"
#include "lp/sparse_form.h"
#include "model/arithmetic.h"

namespace hearthplan::hub {
namespace {

using lp::Expression;
using lp::PerStep;
using lp::Variable;

/// An interior point leaves traces of everything. Relative to the mean demand.
constexpr double trace = 1e-5;

double largestOf(const PerStep& values) {
    return std::max(std::ranges::max(values.values()), -std::ranges::min(values.values()));
}

/// Of the buses that have one.
double meanDemandMw(const Problem& problem) {
    std::vector<double> demands;
    const auto add = [&](const Hourly& values, double factor) {
        if (const double mean = std::abs(factor * meanOf(values.values())); mean > 0 && mean != unlimited)
            demands.push_back(mean);
    };
    for (const System& system : problem.periods) {
        for (const Bus& bus : system.buses)
            add(bus.demandMw, 1);
    }
    return demands.empty() ? 1 : meanOf(demands);
}

/// Far above what it could cost to meet one more MWh, even if a plant had to be built for that hour alone.
double priceOfShortfall(const Problem& problem) {
    double dearest = 1;
    for (const System& system : problem.periods) {
        for (const Process& process : system.processes) {
            dearest =
                std::max(dearest, 10 * (largestOf(process.costPerMwh) +
                                        (system.co2PricePerT + problem.aim.perCo2T) * largestOf(process.co2PerMwh) +
                                        problem.aim.perExergyMwh * largestOf(process.exergyPerMwh)));
            for (const Load& load : process.loads)
                dearest = std::max(dearest, system.plants[load.plant].annuity + system.plants[load.plant].upkeep);
        }
    }
    return 100 * dearest;
}

class Formulation {
public:
    explicit Formulation(const Problem& problem)
        : problem_(problem), timeline_(problem.timeline), weightsH_(timeline_.weightsH()),
          shortfallPrice_(priceOfShortfall(problem)), programme_(timeline_.stepCount(), meanDemandMw(problem)) {
        for (const System& system : problem.periods)
            years_.push_back(
                {onSteps(system, timeline_), problem.periods.size() > 1 ? '_' + std::to_string(system.year) : ""});
        Expression allCo2;
        for (std::size_t period = 0; period < years_.size(); ++period) {
            Year& year = years_[period];
            for (const Bus& bus : year.system.buses)
                year.balances.emplace_back(-1.0 * bus.demandMw);
            year.loads.resize(year.system.plants.size());
            for (int plant = 0; plant < std::ssize(year.system.plants); ++plant)
                addPlant(period, plant);
            for (const Process& process : year.system.processes)
                addProcess(year, process);
            for (const Store& store : year.system.stores)
                addStore(year, store);
            requireBalancesAndSizes(year);
            for (const Limit& limit : year.system.limits)
                addLimit(year, limit);
            capCo2("co2" + year.suffix, year.co2 + year.system.fixedCo2, year.system.mostCo2,
                   year.system.discountedYears);
            allCo2 = std::move(allCo2) + year.system.years * (year.co2 + year.system.fixedCo2);
        }
        capCo2("co2_budget", allCo2, problem.co2Budget, 1);
    }

    [[nodiscard]] const lp::Programme& programme() const { return programme_; }

    [[nodiscard]] Outcome outcomeOf(const lp::Solution& solution) const {
        Outcome outcome{{},
                        solution.objective,
                        solution.outcome == lp::Outcome::Optimal,
                        solution.outcome != lp::Outcome::NoSolution,
                        solution.point.iterations};
        for (std::size_t period = 0; period < years_.size(); ++period)
            outcome.periods.push_back(operationOf(period, solution));
        return outcome;
    }

private:
    struct Level {
        Variable inSteps;
        std::vector<Variable> atEnds; ///< of each period, in place of its last step's
    };

    struct Year {
        System system;
        std::string suffix;
        std::vector<Variable> sizes, added, powers, unmet, unmetLimits;
        std::vector<Level> levels;
        std::vector<std::pair<int, std::size_t>> rowsOfDemands; ///< a bus, and its balance in the programme
        std::vector<Expression> balances, loads;
        Expression co2;
    };

    Variable addSpan(const std::string& name, double cost = 0, double least = 0, double most = unlimited) {
        return programme_.add({.name = name, .lower = least, .upper = most, .cost = cost, .spansHorizon = true});
    }

    [[nodiscard]] bool lasts(std::size_t built, std::size_t period, int plant) const {
        const System& then = years_[built].system;
        return built <= period && years_[period].system.year - then.year < then.plants[plant].lifetimeYears;
    }

    /// What is added is paid for in every period that it lives to see, in service or not.
    void addPlant(std::size_t period, int index) {
        Year& year = years_[period];
        const Plant& plant = year.system.plants[index];
        const std::string name = plant.name + year.suffix;
        double yearsPaid = 0;
        for (std::size_t later = period; later < years_.size(); ++later)
            yearsPaid += lasts(period, later, index) ? years_[later].system.discountedYears : 0;
        Expression built(PerStep(plant.existing));
        double mostBuilt = plant.existing + plant.mostAdded;
        for (std::size_t before = 0; before < period; ++before) {
            if (lasts(before, period, index)) {
                built = std::move(built) + years_[before].added[index];
                mostBuilt += years_[before].system.plants[index].mostAdded;
            }
        }

        const double upkeep = year.system.discountedYears * plant.upkeep;
        const double most = std::max(plant.least, std::min(plant.most, mostBuilt));
        const bool canGrow = plant.mostAdded > 0 && most > plant.existing;
        if (canGrow && years_.size() == 1 && plant.existing == 0) {
            year.added.push_back(year.sizes.emplace_back(
                addSpan("size_" + name, upkeep + yearsPaid * plant.annuity, plant.least, most)));
        } else {
            year.added.push_back(canGrow ? addSpan("added_" + name, yearsPaid * plant.annuity, 0,
                                                   std::min(plant.mostAdded, plant.annuity > 0 ? unlimited : most))
                                         : Variable());
            built = std::move(built) + year.added.back();
            year.sizes.push_back(
                addSpan("size_" + name, upkeep, plant.least,
                        built.terms.empty() ? std::max(plant.least, std::min(most, plant.existing)) : plant.most));
            if (!built.terms.empty())
                programme_.requireInTotal("built_" + name, year.sizes.back() <= built);
        }
        for (const Port& port : plant.ports)
            year.balances[port.bus] = std::move(year.balances[port.bus]) + port.perMw * year.sizes.back();
    }

    void addProcess(Year& year, const Process& process) {
        const System& system = year.system;
        const auto perAvailable = [&](const PerStep& values) {
            return PerStep::combine(values, process.availability,
                                    [](double value, double share) { return share > 0 ? value / share : 0; });
        };
        PerStep mostMw = PerStep::combine(process.mostMw, process.availability,
                                          [](double most, double share) { return share > 0 ? most : 0; });
        for (const Load& load : process.loads) {
            if (year.sizes[load.plant].isAbsent())
                mostMw = PerStep::combine(mostMw, load.perMw,
                                          [](double most, double perMw) { return perMw > 0 ? 0 : most; });
        }
        const PerStep price = process.costPerMwh + (system.co2PricePerT + problem_.aim.perCo2T) * process.co2PerMwh +
                              problem_.aim.perExergyMwh * process.exergyPerMwh;
        const Variable power =
            year.powers.emplace_back(programme_.add({process.name + year.suffix, min(process.leastMw, mostMw), mostMw,
                                                     system.discountedYears * weightsH_ * price}));
        for (const Port& port : process.ports)
            year.balances[port.bus] = std::move(year.balances[port.bus]) + port.perMw * power;
        for (const Load& load : process.loads)
            year.loads[load.plant] = std::move(year.loads[load.plant]) + perAvailable(load.perMw) * power;
        year.co2 = std::move(year.co2) + weightsH_ * process.co2PerMwh * power;
        if (process.mostMwh != unlimited)
            programme_.requireInTotal("year_of_" + process.name + year.suffix,
                                      weightsH_ * power <= PerStep(process.mostMwh));
    }

    /// 1 in that step of the period, or else 0.
    [[nodiscard]] PerStep at(int period, int firstStep, int lastStep) const {
        Profile marks(timeline_.stepCount());
        const auto start = marks.begin() + period * timeline_.periodSteps();
        std::fill(start + firstStep, start + lastStep + 1, 1.0);
        return marks;
    }

    void addStore(Year& year, const Store& store) {
        const Variable size = year.sizes[store.plant];
        Level& level = year.levels.emplace_back();
        if (size.isAbsent())
            return;
        const std::string name = year.system.plants[store.plant].name + year.suffix;
        const int last = timeline_.periodSteps() - 1;
        const int periodCount = timeline_.stepCount() / timeline_.periodSteps();
        const bool isLinked = timeline_.sequence().size() > 1;
        Profile most(timeline_.stepCount(), unlimited);
        for (int period = 0; period < periodCount; ++period)
            most[period * timeline_.periodSteps() + last] = 0;
        level.inSteps = programme_.add({"level_" + name, 0.0, most});

        Expression now = level.inSteps;
        Expression before = previous(level.inSteps);
        Expression highest;
        std::vector<Variable> starts;
        std::vector<Variable> peaks;
        for (int period = 0; period < periodCount; ++period) {
            const std::string own = name + '_' + std::to_string(period);
            const Variable end = level.atEnds.emplace_back(addSpan("end_of_" + own));
            starts.push_back(isLinked ? addSpan("start_of_" + own) : end);
            peaks.push_back(isLinked ? addSpan("peak_of_" + own) : size);
            now = std::move(now) + at(period, last, last) * end;
            before = std::move(before) + at(period, 0, 0) * starts.back();
            highest = std::move(highest) + at(period, 0, last) * peaks.back();
        }
        const PerStep hours(timeline_.durationsH());
        const PerStep kept = PerStep::combine(hours, 1 - store.lossPerHour,
                                              [](double count, double share) { return std::pow(share, count); });
        year.balances[store.bus] = std::move(year.balances[store.bus]) + (kept * before - now) / hours;
        programme_.require("room_in_" + name, now <= highest);
        if (!isLinked)
            return;

        // Each day of the year carries a reserve beneath the level of its typical day (Kotzur et al. 2018).
        const std::vector<int>& days = timeline_.sequence();
        std::vector<Variable> reserves;
        for (std::size_t day = 0; day < days.size(); ++day)
            reserves.push_back(addSpan("reserve_of_" + name + '_' + std::to_string(day)));
        const double keptInDay = std::pow(1 - store.lossPerHour, last + 1);
        for (std::size_t day = 0; day < days.size(); ++day) {
            const std::string own = name + '_' + std::to_string(day);
            const std::size_t next = (day + 1) % days.size();
            programme_.requireInTotal("link_of_" + own, keptInDay * reserves[day] + level.atEnds[days[day]] ==
                                                            Expression(reserves[next]) + starts[days[next]]);
            programme_.requireInTotal("daily_room_in_" + own,
                                      Expression(reserves[day]) + peaks[days[day]] <= Expression(size));
        }
    }

    /// 1 or −1 in the steps in which the bus has to be given something or relieved of it, whatever is chosen.
    [[nodiscard]] static PerStep needOf(const System& system, int bus) {
        PerStep needMw = system.buses[bus].demandMw;
        for (const Plant& plant : system.plants) {
            for (const Port& port : plant.ports)
                needMw = port.bus == bus ? needMw + max(0.0, -1.0 * port.perMw) : needMw;
        }
        for (const Process& process : system.processes) {
            for (const Port& port : process.ports)
                needMw = port.bus == bus ? needMw - port.perMw * process.leastMw : needMw;
        }
        return PerStep::combine(needMw, 0.0, [](double need, double) {
            return need > 0 ? 1.0 : need < 0 ? -1.0 : 0.0;
        });
    }

    void requireBalancesAndSizes(Year& year) {
        const System& system = year.system;
        for (int bus = 0; bus < std::ssize(system.buses); ++bus) {
            const std::string name = system.buses[bus].name + year.suffix;
            const PerStep need = needOf(system, bus);
            const Variable unmet = year.unmet.emplace_back(programme_.add(
                {"unmet_" + name, 0.0,
                 PerStep::combine(need, 0.0, [](double sign, double) { return sign == 0 ? 0 : unlimited; }),
                 system.discountedYears * shortfallPrice_ * weightsH_}));
            if (!(system.buses[bus].demandMw == 0.0))
                year.rowsOfDemands.emplace_back(bus, programme_.rows().size());
            programme_.require(name, year.balances[bus] + need * unmet == Expression());
        }
        for (std::size_t plant = 0; plant < system.plants.size(); ++plant) {
            if (!year.loads[plant].terms.empty())
                programme_.require("load_on_" + system.plants[plant].name + year.suffix,
                                   year.loads[plant] <= Expression(year.sizes[plant]));
        }
    }

    void addLimit(Year& year, const Limit& limit) {
        const std::string name = limit.name + year.suffix;
        Expression sum;
        for (const auto& [plant, weight] : limit.plants)
            sum = std::move(sum) + weight * year.sizes[plant];
        const bool isExact = limit.least == limit.most;
        const Variable unmet = year.unmetLimits.emplace_back(
            limit.least > 0 && !isExact ? addSpan("unmet_" + name, year.system.discountedYears * shortfallPrice_)
                                        : Variable());
        if (isExact)
            return programme_.requireInTotal(name, sum == Expression(PerStep(limit.most)));
        if (limit.least > 0)
            programme_.requireInTotal("least_" + name, Expression(PerStep(limit.least)) <= sum + unmet);
        if (limit.most != unlimited)
            programme_.requireInTotal("most_" + name, sum <= PerStep(limit.most));
    }

    /// A cap is broken rather than a demand left unmet.
    void capCo2(const std::string& name, const Expression& co2, double most, double discountedYears) {
        if (most != unlimited)
            programme_.requireInTotal(name, co2 - addSpan("excess_" + name, discountedYears * shortfallPrice_ / 20) <=
                                                PerStep(most));
    }

    [[nodiscard]] Operation operationOf(std::size_t period, const lp::Solution& solution) const {
        const Year& year = years_[period];
        const System& system = year.system;
        const double least = trace * programme_.typicalSize();
        const auto seriesOf = [&](Variable variable) {
            return variable.isAbsent() ? Profile() : solution.point.values[variable.index];
        };
        const auto unlessTrace = [&](Profile values) {
            return values.empty() || std::ranges::max(values) < least ? Profile() : std::move(values);
        };
        Operation operation;
        for (int plant = 0; plant < std::ssize(system.plants); ++plant) {
            operation.sizes.push_back(solution.value(year.sizes[plant]));
            operation.added.push_back(solution.value(year.added[plant]));
            operation.capitalCost += system.plants[plant].upkeep * operation.sizes.back();
            for (std::size_t built = 0; built <= period; ++built) {
                if (lasts(built, period, plant))
                    operation.capitalCost +=
                        years_[built].system.plants[plant].annuity * solution.value(years_[built].added[plant]);
            }
        }
        operation.cost = system.fixedCost + operation.capitalCost;
        operation.co2 = system.fixedCo2;
        for (std::size_t index = 0; index < system.processes.size(); ++index) {
            const Profile powerMw = seriesOf(year.powers[index]);
            operation.cost += timeline_.yearOf(powerMw, system.processes[index].costPerMwh);
            operation.co2 += timeline_.yearOf(powerMw, system.processes[index].co2PerMwh);
            operation.exergyMwh += timeline_.yearOf(powerMw, system.processes[index].exergyPerMwh);
            operation.powersMw.push_back(unlessTrace(powerMw));
        }
        operation.cost += system.co2PricePerT * operation.co2;

        for (const Level& level : year.levels) {
            Profile levelMwh = seriesOf(level.inSteps);
            levelMwh.resize(timeline_.stepCount());
            for (std::size_t index = 0; index < level.atEnds.size(); ++index)
                levelMwh[(index + 1) * timeline_.periodSteps() - 1] = solution.value(level.atEnds[index]);
            operation.levelsMwh.push_back(unlessTrace(std::move(levelMwh)));
        }
        for (const Variable unmet : year.unmet) {
            Profile unmetMw = seriesOf(unmet);
            std::ranges::replace_if(
                unmetMw, [&](double value) { return value < least; }, 0.0);
            operation.unmetMw.push_back(unlessTrace(std::move(unmetMw)));
        }
        operation.marginalCosts.resize(system.buses.size());
        for (const auto& [bus, row] : year.rowsOfDemands)
            operation.marginalCosts[bus] = solution.point.shadowPrices[row];
        for (const Variable unmet : year.unmetLimits)
            operation.unmetLimits.push_back(solution.value(unmet) < least ? 0 : solution.value(unmet));
        return operation;
    }

    const Problem& problem_;
    const Timeline& timeline_;
    PerStep weightsH_;
    double shortfallPrice_;
    lp::Programme programme_;
    std::vector<Year> years_;
};

} // namespace

Outcome solve(const Problem& problem, lp::Method method, const Cancellation& cancellation) {
    const Formulation formulation(problem);
    return formulation.outcomeOf(method == lp::Method::Glpk ? lp::solveWithGlpk(formulation.programme(), cancellation)
                                                            : lp::solveBordered(formulation.programme(), cancellation));
}

std::string asMps(const Problem& problem) {
    return lp::SparseForm(Formulation(problem).programme()).toMps();
}

} // namespace hearthplan::hub
