#include "household/sems/duties.h"

#include "household/accounting.h"

#include <cmath>

namespace hearthplan {
namespace {

using lp::PerStep;

/// Where a schedule runs flat out for weeks, matching it exactly leaves the programme no interior, and the optimum
/// then hangs on differences below any solver's tolerance. So bounds taken from a schedule give way by this much, in
/// kelvin or kWh.
constexpr double leeway = 1e-5;

template <class Function>
PerStep eachStep(const Schedule& schedule, Function valueOf) {
    Profile values(schedule.size());
    std::ranges::transform(schedule, values.begin(), valueOf);
    return values;
}

/// A tank whose losses cannot be replaced may fall as far as it does in the schedule.
PerStep tankFloorKwh(const Schedule& schedule, double Stores::*level) {
    return eachStep(schedule, [level](const Flows& flows) { return flows.*level < -1e-9 ? flows.*level - leeway : 0; });
}

/// Lower than the comfort band can take the mass, given one schedule that keeps the band.
PerStep massFloorC(const Zone& zone, const Schedule& schedule, const Duties& duties) {
    const double perAir = zone.mass.kelvinPerKwh / zone.air.kelvinPerKwh;
    const double memory = zone.mass.perPreviousMass - perAir * zone.air.perPreviousMass;
    const PerStep airReachK = (memory >= 0 ? columnOf(schedule, &Flows::indoorC) : duties.upperC) - duties.lowerC;
    const double reachK = 1 + std::ranges::max(airReachK.values()) * perAir / (1 - std::abs(memory));
    return columnOf(schedule, &Flows::massC) - PerStep(reachK);
}

} // namespace

Duties dutiesOf(const Plant& plant, const Schedule& simulation) {
    const ComfortBand& band = plant.household.sems;
    const PerStep simulatedC = columnOf(simulation, &Flows::indoorC);
    const PerStep minC = plant.minC;
    const PerStep yielding = eachStep(simulation, [](const Flows& flows) {
        return flows.indoorC < flows.minC - leeway || flows.indoorC > flows.maxC + leeway ? leeway : 0;
    });
    PerStep upperC = max(minC + band.aboveMinimumK, simulatedC + band.aboveSimulationK);
    if (plant.household.cooling.capacityKw > 0)
        upperC = min(upperC, max(plant.maxC, simulatedC));

    Duties duties{.start = initialStores(plant),
                  .lowerC = min(simulatedC, max(minC, simulatedC - band.belowSimulationK)) - yielding,
                  .upperC = upperC + yielding,
                  .hotWaterKwh = columnOf(simulation, &Flows::hotWaterKwh),
                  .spaceTankFloorKwh = tankFloorKwh(simulation, &Stores::spaceTankKwh),
                  .hotWaterTankFloorKwh = tankFloorKwh(simulation, &Stores::hotWaterTankKwh),
                  .importLimitKwh = plant.kwhPerStep(plant.household.tariff.importLimitKw)};
    duties.massFloorC = massFloorC(plant.zone, simulation, duties);
    for (const auto level : storeLevels)
        duties.leastAtEnd.*level = simulation.back().*level - leeway;
    return duties;
}

Duties easedFor(const Schedule& schedule, const Plant& plant, Duties duties) {
    const PerStep indoorC = columnOf(schedule, &Flows::indoorC);
    duties.lowerC = min(duties.lowerC, indoorC - leeway);
    duties.upperC = max(duties.upperC, indoorC + leeway);
    duties.massFloorC = massFloorC(plant.zone, schedule, duties);
    duties.hotWaterKwh = columnOf(schedule, &Flows::hotWaterKwh);
    duties.spaceTankFloorKwh = min(duties.spaceTankFloorKwh, tankFloorKwh(schedule, &Stores::spaceTankKwh));
    duties.hotWaterTankFloorKwh = min(duties.hotWaterTankFloorKwh, tankFloorKwh(schedule, &Stores::hotWaterTankKwh));
    for (const auto level : storeLevels)
        duties.leastAtEnd.*level = std::min(duties.leastAtEnd.*level, schedule.back().*level - leeway);
    return duties;
}

void easeImportLimit(const Schedule& schedule, Duties& duties) {
    duties.importLimitKwh = max(duties.importLimitKwh, columnOf(schedule, &Flows::gridImportKwh) + PerStep(leeway));
}

bool breaksImportLimit(const Schedule& schedule) {
    return std::ranges::any_of(schedule, [](const Flows& flows) { return flows.overImportLimitKwh > 0; });
}

} // namespace hearthplan
