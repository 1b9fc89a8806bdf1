#include "household/rolling/planner.h"

#include "household/sems/replay.h"
#include "household/simulation.h"
#include "lp/solve.h"
#include "model/arithmetic.h"

#include <utility>

namespace hearthplan {
namespace {

/// The share of a price by which a kWh at the horizon counts less than one now.
constexpr double impatience = 0.004;
/// Heat in the mass leaks away, and may come when it is not wanted.
constexpr double usefulShareOfMass = 0.5;

Schedule rulesFrom(const Stores& start, const Plant& plant) {
    return operateFrom(start, plant, [&](int step, const Stores& before) { return actByRules(plant, step, before); });
}

/// A run from the true state that keeps as close to the yardstick as the devices can.
Schedule shadowing(const Schedule& yardstick, const Duties& duties, const Stores& start, Plant& outlook) {
    Profile minC = columnOf(yardstick, &Flows::indoorC);
    Profile maxC(minC.size());
    for (int step = 0; step < outlook.stepCount(); ++step)
        maxC[step] = duties.upperC[step];
    outlook.hotWaterKwh = columnOf(yardstick, &Flows::hotWaterKwh);
    std::swap(outlook.minC, minC);
    std::swap(outlook.maxC, maxC);
    Schedule schedule = rulesFrom(start, outlook);
    std::swap(outlook.minC, minC);
    std::swap(outlook.maxC, maxC);
    return schedule;
}

/// Between the feed-in tariff and the lowest price, so that a plan stores its surplus for the time after the horizon
/// but buys nothing for it. Only a vehicle, which will need the grid anyway, values its charge at the lowest price.
Stores worthAtHorizon(const Plant& outlook, const Schedule& yardstick) {
    const Household& household = outlook.household;
    const double lowestPrice = std::max(0.0, std::ranges::min(outlook.prices.electricityPerKwh));
    const double perKwh = std::midpoint(std::clamp(meanOf(outlook.prices.feedInPerKwh), 0.0, lowestPrice), lowestPrice);
    const auto perHeatKwh = [&](const HeatCircuit& circuit) {
        const double fromElement = perKwh / household.heatingElement.efficiency;
        if (household.heating.capacityKw == 0)
            return fromElement;
        const double perInput =
            household.heating.isElectric() ? perKwh : 0.9 * std::max(0.0, std::ranges::min(outlook.prices.fuelPerKwh));
        return std::min(fromElement, perInput * std::ranges::min(circuit.inputPerDirectKwh));
    };
    const bool heats = sumOf(columnOf(yardstick, &Flows::spaceHeatingKwh)) > 0;
    const bool cools = sumOf(columnOf(yardstick, &Flows::coolingKwh)) > 0;
    const double perSpaceKwh = heats ? perHeatKwh(outlook.space) : 0;
    const double perColdKwh = cools ? perKwh / household.cooling.cop : 0;
    const ElectricStore& battery = household.battery;
    return {.massC = usefulShareOfMass * (perSpaceKwh - perColdKwh) / outlook.zone.mass.kelvinPerKwh,
            .spaceTankKwh = perSpaceKwh,
            .hotWaterTankKwh = perHeatKwh(outlook.hotWater),
            .batteryKwh = std::max(0.0, perKwh - battery.wearPerKwh) * battery.dischargeEfficiency,
            .vehicleKwh = (1 - 2 * impatience) * lowestPrice};
}

/// Of plans that cost the same, the safest stores its surplus first and buys last.
void preferCertainSavings(Prices& prices) {
    const auto stepCount = static_cast<double>(prices.electricityPerKwh.size());
    for (std::size_t step = 0; step < prices.electricityPerKwh.size(); ++step) {
        const double earliness = impatience * (1 - static_cast<double>(step) / stepCount);
        prices.electricityPerKwh[step] += earliness * std::abs(prices.electricityPerKwh[step]);
        prices.feedInPerKwh[step] -= earliness * std::abs(prices.feedInPerKwh[step]);
    }
}

/// Where electricity is paid for, a programme would burn it in opposite flows rather than make room in its stores.
Directions directionsAtNegativePrices(const Plant& outlook, const Schedule& fallback) {
    Directions directions(outlook.stepCount());
    for (int step = 0; step < outlook.stepCount(); ++step) {
        if (outlook.prices.electricityPerKwh[step] < 0) {
            directions[step] = {.grid = fallback[step].gridExportKwh > 0 ? Direction::Either : Direction::In,
                                .battery = Direction::In,
                                .vehicle = Direction::In,
                                .room = fallback[step].coolingKwh > 0 ? Direction::Out : Direction::In};
        }
    }
    return directions;
}

} // namespace

Plan makePlan(Plant outlook, const Situation& now, lp::Method method, const Cancellation& cancellation) {
    const Schedule yardstick = rulesFrom(now.yardstick, outlook);
    Duties duties = dutiesOf(outlook, yardstick);
    duties.start = now.stores;
    ProgrammeOptions options{.paidPeakKw = now.peakKw};
    if (!now.seesTheEnd) {
        duties.leastAtEnd = {-lp::unbounded, -lp::unbounded, -lp::unbounded, 0, now.vehicleReserveKwh};
        options.worthAtEnd = worthAtHorizon(outlook, yardstick);
    }
    // Whatever earlier errors have done to the house, this run is a feasible point.
    const Schedule fallback = shadowing(yardstick, duties, now.stores, outlook);
    duties = easedFor(fallback, outlook, std::move(duties));
    const Directions directions = directionsAtNegativePrices(outlook, fallback);
    options.directions = directions;
    const bool mayLackBattery = outlook.household.tariff.importLimitKw && directions != Directions(directions.size());
    if (breaksImportLimit(fallback) || mayLackBattery)
        options.overLimitPenalty = overLimitPenaltyPerKwh(outlook);
    preferCertainSavings(outlook.prices);

    const SemsProgramme sems = makeProgramme(outlook, duties, options);
    const lp::Solution solution = lp::solve(sems.programme, method, cancellation);
    Plan plan{.peakKw = now.peakKw};
    plan.steps.reserve(outlook.stepCount());
    operateFrom(
        now.stores, outlook,
        [&](int step, const Stores& before) {
            return plan.steps.emplace_back().actions =
                       solution.outcome == lp::Outcome::NoSolution
                           ? actByRules(outlook, step, before)
                           : follow(outlook, sems.variables, solution, step, before, duties.hotWaterKwh[step]);
        },
        [&](const Flows& flows) {
            plan.steps.back().expected = flows;
            plan.peakKw = std::max(plan.peakKw, flows.gridImportKwh / outlook.stepHours);
        });
    return plan;
}

} // namespace hearthplan
