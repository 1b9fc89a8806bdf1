#include "municipal/two_steps.h"

#include "model/arithmetic.h"

namespace hearthplan::municipal {
namespace {

using A = stock::YearAccount;

/// Not the number of threads, so that the choice is the same on any machine.
constexpr std::size_t solvedAtOnce = 2;

/// What the buses have to deliver in each step, one period and carrier after another.
Profile steppedDemands(const Frame& frame, const Demands& demands, const hub::Timeline& timeline) {
    Profile all;
    for (const ByCarrier& period : demands) {
        for (int carrier = 0; carrier < carrierCount; ++carrier) {
            const lp::PerStep stepped =
                timeline.bySteps(busDemandMw(frame, static_cast<Carrier>(carrier), period[carrier]));
            for (int step = 0; step < timeline.stepCount(); ++step)
                all.push_back(stepped[step]);
        }
    }
    return all;
}

Profile marginalCostsOf(const Plan& plan) {
    Profile all;
    for (std::size_t period = 0; period < plan.supplies.size(); ++period) {
        for (const int bus : plan.supplies[period].buses) {
            Profile costs = plan.outcome.periods[period].marginalCosts[bus];
            costs.resize(plan.problem.timeline.stepCount());
            all.insert(all.end(), costs.begin(), costs.end());
        }
    }
    return all;
}

void fixSizes(hub::System& system, const Supply& supply, const hub::Operation& chosen, double traceMw) {
    for (std::size_t index = 0; index < system.plants.size(); ++index) {
        hub::Plant& plant = system.plants[index];
        const double size = chosen.sizes[index] > traceMw ? chosen.sizes[index] : 0;
        const bool mayGrow = std::ranges::any_of(
            supply.reserve, [&](int item) { return supply.items[item].plant == index && plant.mostAdded > 0; });
        plant = {plant.name,
                 mayGrow ? plant.annuity + plant.upkeep : 0,
                 0,
                 size,
                 mayGrow ? std::max(size, plant.most) : size,
                 size,
                 mayGrow ? hub::unlimited : 0,
                 1,
                 std::move(plant.ports)};
    }
    system.limits.clear();
    system.fixedCost = chosen.capitalCost;
}

} // namespace

Demands demandsOf(const Frame& frame, const stock::Course& course, const std::vector<stock::Loads>& loads) {
    Demands demands = frame.otherDemands;
    const std::vector<int> years = frame.settings.periods();
    for (std::size_t period = 0; period < years.size(); ++period) {
        const auto of = [&](Carrier carrier) -> Profile& { return demands[period][static_cast<int>(carrier)]; };
        addInto(of(Carrier::Electricity), loads[period].electricityMw);
        addInto(of(Carrier::DistrictHeat), loads[period].districtHeatMw);
        const A& account = course.years[years[period] - years.front()];
        for (const auto& [carrier, item] :
             {std::pair(Carrier::Gas, A::GasMwh), {Carrier::Oil, A::OilMwh}, {Carrier::Biomass, A::BiomassMwh}}) {
            for (double& mw : of(carrier))
                mw += std::max(0.0, account[item]) / static_cast<double>(frame.outdoorC.size());
        }
    }
    return demands;
}

Demands demandsOf(const Frame& frame, const stock::Stock& stock, const stock::Course& course) {
    std::vector<stock::Loads> loads;
    for (const stock::LoadMix& mix : course.mixes)
        loads.push_back(stock::loadsOf(stock, mix));
    return demandsOf(frame, course, loads);
}

hub::Timeline typicalDaysOf(const Frame& frame, const Demands& demands) {
    const std::array peaks{demands.back()[static_cast<int>(Carrier::Electricity)],
                           demands.back()[static_cast<int>(Carrier::DistrictHeat)]};
    const std::array series{peaks[0], peaks[1], frame.fieldYield, frame.windYield, frame.priceShape};
    return hub::Timeline::typicalDays(static_cast<int>(frame.outdoorC.size()), frame.settings.typicalDayCount, series,
                                      peaks);
}

double Plan::cost() const {
    double sum = 0;
    for (std::size_t period = 0; period < problem.periods.size(); ++period)
        sum += problem.periods[period].discountedYears * outcome.periods[period].cost;
    return sum;
}

double Plan::co2T() const {
    double sum = 0;
    for (std::size_t period = 0; period < problem.periods.size(); ++period)
        sum += problem.periods[period].years * outcome.periods[period].co2;
    return sum;
}

Plan planOf(const Frame& frame, const Demands& demands, const hub::Timeline& timeline) {
    Plan plan{
        .problem = {.timeline = timeline, .co2Budget = frame.settings.potentials.co2BudgetT.value_or(hub::unlimited)}};
    for (int period = 0; period < std::ssize(demands); ++period)
        plan.problem.periods.push_back(plan.supplies.emplace_back(supplyOf(frame, period, demands[period])).system);
    return plan;
}

Choice chooseScenario(const Frame& frame, const hub::Timeline& timeline, std::span<const double> ownCosts,
                      const std::function<Demands(int)>& demandsOfScenario, const hub::Solver& solve) {
    std::vector<Profile> stepped;
    stepped.reserve(ownCosts.size());
    for (int scenario = 0; scenario < std::ssize(ownCosts); ++scenario)
        stepped.push_back(steppedDemands(frame, demandsOfScenario(scenario), timeline));
    std::vector<double> bounds(ownCosts.size(), -hub::unlimited);
    std::vector<int> waiting(ownCosts.size());
    std::iota(waiting.begin(), waiting.end(), 0);
    std::optional<Choice> best;
    double leastCost = hub::unlimited;
    int solvedCount = 0;
    while (!waiting.empty()) {
        std::ranges::stable_sort(waiting, {},
                                 [&](int scenario) { return std::pair(bounds[scenario], ownCosts[scenario]); });
        const std::vector<int> asked(waiting.begin(),
                                     waiting.begin() + std::min<std::ptrdiff_t>(solvedAtOnce, std::ssize(waiting)));
        waiting.erase(waiting.begin(), waiting.begin() + std::ssize(asked));
        std::vector<Plan> plans;
        std::vector<hub::Problem> problems;
        problems.reserve(asked.size());
        for (const int scenario : asked)
            problems.push_back(plans.emplace_back(planOf(frame, demandsOfScenario(scenario), timeline)).problem);
        std::vector<hub::Outcome> outcomes = solve(problems);
        solvedCount += static_cast<int>(asked.size());

        for (std::size_t index = 0; index < asked.size(); ++index) {
            Plan& plan = plans[index];
            plan.outcome = std::move(outcomes[index]);
            const Profile prices = marginalCostsOf(plan);
            const auto worthOf = [&](int scenario) {
                return std::inner_product(prices.begin(), prices.end(), stepped[scenario].begin(), 0.0);
            };
            for (const int other : plan.outcome.isOptimal ? waiting : std::vector<int>())
                bounds[other] = std::max(bounds[other], ownCosts[other] + plan.outcome.objective + worthOf(other) -
                                                            worthOf(asked[index]));
            const double cost =
                plan.outcome.isFeasible ? ownCosts[asked[index]] + plan.outcome.objective : hub::unlimited;
            if (!best || cost < leastCost) {
                leastCost = cost;
                best = Choice{asked[index], std::move(plan)};
            }
        }
        // Where the solver fails, trying all the others would take long and tell nothing.
        std::erase_if(waiting, [&](int other) { return bounds[other] >= leastCost || !best->plan.outcome.isOptimal; });
    }
    best->solvedCount = solvedCount;
    return std::move(*best);
}

Plan runHourly(const Frame& frame, const Plan& typical, const Demands& demands, const hub::Solver& solve) {
    Plan plan = planOf(frame, demands, hub::Timeline::hourly(static_cast<int>(frame.outdoorC.size())));
    const double traceMw = 1e-4 * meanOf(demands.back()[static_cast<int>(Carrier::Electricity)]);
    for (std::size_t period = 0; period < demands.size(); ++period)
        fixSizes(plan.problem.periods[period], plan.supplies[period], typical.outcome.periods[period], traceMw);
    // Only a budget ties the periods together now.
    if (plan.problem.co2Budget != hub::unlimited) {
        plan.outcome = solve({plan.problem}).front();
        return plan;
    }
    std::vector<hub::Problem> problems;
    for (const hub::System& system : plan.problem.periods)
        problems.push_back({plan.problem.timeline, {system}});
    plan.outcome = {.isOptimal = true, .isFeasible = true};
    for (hub::Outcome& part : solve(problems)) {
        plan.outcome.periods.push_back(std::move(part.periods.front()));
        plan.outcome.objective += part.objective;
        plan.outcome.isOptimal = plan.outcome.isOptimal && part.isOptimal;
        plan.outcome.isFeasible = plan.outcome.isFeasible && part.isFeasible;
        plan.outcome.iterations += part.iterations;
    }
    return plan;
}

} // namespace hearthplan::municipal
