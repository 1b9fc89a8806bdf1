#include "household/explanation/shadow_prices.h"

#include "household/sems/sems_programme.h"
#include "lp/solve.h"

#include <algorithm>
#include <stdexcept>

namespace hearthplan {
namespace {

/// Where prices would reward opposite flows at once, only the way that the schedule runs is left open.
Directions directionsOf(const Plant& plant, const Schedule& schedule) {
    const auto wayOf = [](double outKwh) { return outKwh > 0 ? Direction::Out : Direction::In; };
    Directions directions(plant.stepCount());
    for (int step = 0; step < plant.stepCount(); ++step) {
        const Flows& flows = schedule[step];
        const double price = plant.prices.electricityPerKwh[step];
        if (price < 0) {
            directions[step] = {wayOf(flows.gridExportKwh), wayOf(flows.batteryDischargeKwh),
                                wayOf(flows.vehicleDischargeKwh), wayOf(flows.coolingKwh)};
        } else if (price < plant.prices.feedInPerKwh[step]) {
            directions[step].grid = wayOf(flows.gridExportKwh);
        }
    }
    return directions;
}

} // namespace

ShadowPrices shadowPricesOf(const Plant& plant, const Schedule& simulation, const Schedule& sems,
                            const Optimality& optimality, const Cancellation& cancellation) {
    const Directions directions = optimality.proven ? Directions(plant.stepCount()) : directionsOf(plant, sems);
    const lp::Programme programme =
        makeSemsProgramme(plant, simulation, directions, overLimitPenaltyPerKwh(plant)).programme;
    const lp::Solution solution = lp::solve(programme, lp::Method::Staged, cancellation);
    if (solution.outcome == lp::Outcome::NoSolution)
        throw std::runtime_error("the solvers found no shadow prices");

    const auto dualsOf = [&](const char* name, double factor) {
        Profile prices(plant.stepCount());
        const std::vector<lp::Row>& rows = programme.rows();
        if (const auto row = std::ranges::find(rows, name, &lp::Row::name); row != rows.end()) {
            std::ranges::transform(solution.point.shadowPrices[row - rows.begin()], prices.begin(),
                                   [factor](double dual) { return factor * dual; });
        }
        return prices;
    };
    // A dual is the cost of more right side. That is demand in the electricity balance, and a gift in all other rows.
    const auto savingsOf = [&](const char* name, bool isPresent = true) { return dualsOf(name, isPresent ? -1 : 0); };
    const Building& building = plant.household.building;
    const double massKwhPerKelvin = building.capacityJM2K * building.floorAreaM2 / 3.6e6;
    ShadowPrices prices{
        .electricity = dualsOf("electricity", 1),
        .battery = savingsOf("battery"),
        .vehicle = savingsOf("vehicle"),
        .spaceTank = savingsOf("space_tank"),
        .hotWaterTank = savingsOf("hot_water_tank", plant.hotWater.tank.capacityKwh > 0),
        .mass = dualsOf("mass", -1 / massKwhPerKelvin),
        .roomHeat = dualsOf("mass", -plant.zone.mass.kelvinPerKwh),
        .generator = savingsOf("generator"),
        .element = savingsOf("element"),
        .peak = savingsOf("peak"),
        .isExact = optimality.proven && solution.outcome == lp::Outcome::Optimal,
    };
    std::ranges::transform(prices.roomHeat, dualsOf("air", -plant.zone.air.kelvinPerKwh), prices.roomHeat.begin(),
                           std::plus<>());

    const std::vector<lp::Column>& columns = programme.columns();
    if (const auto air = std::ranges::find(columns, "air", &lp::Column::name); air != columns.end()) {
        for (int step = 0; step < plant.stepCount(); ++step) {
            prices.lowestAirC.push_back(air->lower[step]);
            prices.highestAirC.push_back(air->upper[step]);
        }
    }
    return prices;
}

} // namespace hearthplan
