#include "household/rolling/charges.h"

#include "household/sems/sems.h"
#include "household/sems/sems_programme.h"
#include "lp/solve.h"
#include "model/arithmetic.h"

namespace hearthplan {
namespace {

/// What a kWh of each kind usually costs the household.
struct UsualPrices {
    double electricity;
    double spaceHeat;
    double hotWater;
    double cold;
};

UsualPrices usualPricesOf(const Plant& plant) {
    // Even where energy is free, a lapse must count for something.
    const auto usual = [](const Profile& prices) { return std::max(0.01, meanOf(prices)); };
    const Household& household = plant.household;
    const double electricity = usual(plant.prices.electricityPerKwh);
    const auto heat = [&](const HeatCircuit& circuit) {
        if (household.heating.capacityKw == 0)
            return electricity / household.heatingElement.efficiency;
        return (household.heating.isElectric() ? electricity : usual(plant.prices.fuelPerKwh)) *
               std::ranges::max(circuit.inputPerTankKwh);
    };
    return {electricity, heat(plant.space), heat(plant.hotWater), electricity / household.cooling.cop};
}

double shortOf(double owed, double given) {
    return std::max(0.0, owed - given);
}

void chargeComfort(const Plant& plant, const Schedule& simulation, const Duties& duties, const UsualPrices& prices,
                   RollingResult& result) {
    for (int step = 0; const Flows& flows : result.schedule) {
        const double tooColdK = shortOf(duties.lowerC[step], flows.indoorC);
        const double tooWarmK = shortOf(flows.indoorC, duties.upperC[step]);
        const double hotWaterKwh = shortOf(duties.hotWaterKwh[step], flows.hotWaterKwh);
        const double coldTanksKwh = shortOf(duties.spaceTankFloorKwh[step], flows.spaceTankKwh) +
                                    shortOf(duties.hotWaterTankFloorKwh[step], flows.hotWaterTankKwh);
        const double overLimitKwh = shortOf(flows.overImportLimitKwh, simulation[step].overImportLimitKwh);
        result.missedComfortKh += (tooColdK + tooWarmK) * plant.stepHours;
        result.missedHotWaterKwh += hotWaterKwh;
        result.comfortCharge += (tooColdK * prices.spaceHeat + tooWarmK * prices.cold) / plant.zone.air.kelvinPerKwh +
                                (hotWaterKwh + coldTanksKwh) * prices.hotWater + overLimitKwh * prices.electricity;
        ++step;
    }
}

double storeChargeOf(const Plant& plant, const Stores& owed, const Stores& left, const UsualPrices& prices) {
    const Stores perUnit{prices.spaceHeat / plant.zone.mass.kelvinPerKwh, prices.spaceHeat, prices.hotWater,
                         prices.electricity / plant.household.battery.chargeEfficiency,
                         prices.electricity / plant.household.vehicle.chargeEfficiency};
    double charge = 0;
    for (const auto level : storeLevels)
        charge += perUnit.*level * shortOf(owed.*level, left.*level);
    return charge;
}

std::optional<double> leastBill(const Plant& plant, const SemsProgramme& sems, lp::Method method,
                                const Cancellation& cancellation) {
    const lp::Solution solution = lp::solve(sems.programme, method, cancellation);
    return solution.outcome == lp::Outcome::NoSolution ? std::nullopt : std::optional(billOf(plant, sems, solution));
}

std::optional<double> boundOf(const Plant& plant, const Schedule& simulation, lp::Method method,
                              const Cancellation& cancellation) {
    // Where the limit is broken the bill comes second, and is not the optimum of one programme.
    if (breaksImportLimit(simulation))
        return sumOf(columnOf(optimise(plant, simulation, method, cancellation).schedule, &Flows::cost));
    return leastBill(plant, makeSemsProgramme(plant, simulation, {}, 0), method, cancellation);
}

/// What perfect foresight would save if it might take the same liberties as `schedule`. As the schedule is a feasible
/// point of that eased programme, its bill plus this is at least the bound.
double worthOfLiberties(const Schedule& schedule, const Plant& plant, const Schedule& simulation, const Duties& duties,
                        lp::Method method, const Cancellation& cancellation) {
    Duties eased = easedFor(schedule, plant, duties);
    easeImportLimit(schedule, eased);
    const std::optional<double> bound = boundOf(plant, simulation, method, cancellation);
    const std::optional<double> easedBill = leastBill(plant, makeProgramme(plant, eased, {}), method, cancellation);
    return bound && easedBill ? *bound - *easedBill : 0;
}

} // namespace

RollingResult withCharges(Schedule schedule, const Plant& plant, const Schedule& simulation, lp::Method method,
                          const Cancellation& cancellation) {
    const Duties duties = dutiesOf(plant, simulation);
    const UsualPrices prices = usualPricesOf(plant);
    RollingResult result{std::move(schedule)};
    chargeComfort(plant, simulation, duties, prices, result);
    result.storeCharge = storeChargeOf(plant, duties.leastAtEnd, result.schedule.back(), prices);

    constexpr double rounding = 1e-6;
    const double charges = result.comfortCharge + result.storeCharge;
    if (charges < rounding && !breaksImportLimit(result.schedule))
        return result;
    const double uncovered =
        shortOf(worthOfLiberties(result.schedule, plant, simulation, duties, method, cancellation), charges);
    const double forStores = breaksImportLimit(result.schedule) ? 0 : uncovered * result.storeCharge / charges;
    result.storeCharge += forStores;
    result.comfortCharge += uncovered - forStores;
    return result;
}

} // namespace hearthplan
