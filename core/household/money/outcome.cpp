#include "household/money/outcome.h"

namespace hearthplan {
namespace {

/// Projects store them in this order.
constexpr std::array members{&Outcome::cost,
                             &Outcome::electricityCost,
                             &Outcome::feedInRevenue,
                             &Outcome::fuelCost,
                             &Outcome::charges,
                             &Outcome::co2Kg,
                             &Outcome::gridImportKwh,
                             &Outcome::gridExportKwh,
                             &Outcome::fuelKwh,
                             &Outcome::spaceHeatingKwh,
                             &Outcome::batteryDrawKwh,
                             &Outcome::hoursTooCold,
                             &Outcome::missedComfortKh,
                             &Outcome::unprovenGap};

} // namespace

void Outcome::add(const Outcome& other, double weight) {
    for (const auto member : members)
        this->*member += weight * other.*member;
    for (std::size_t month = 0; month < monthCost.size(); ++month)
        monthCost[month] += weight * other.monthCost[month];
}

Figures Outcome::figures() const {
    Figures numbers(monthCost.begin(), monthCost.end());
    for (const auto member : members)
        numbers.push_back(this->*member);
    return numbers;
}

Outcome Outcome::from(const Figures& figures) {
    Outcome outcome;
    std::size_t position = 0;
    for (double& cost : outcome.monthCost)
        cost = figures.at(position++);
    for (const auto member : members)
        outcome.*member = figures.at(position++);
    return outcome;
}

Outcome outcomeOf(const Plant& plant, const Schedule& schedule, const TimeAxis& axis) {
    const Household& household = plant.household;
    const Summary summary = summarise(household, schedule, axis);
    const Totals& year = summary.year;
    Outcome outcome{.cost = year.cost,
                    .electricityCost = household.tariff.peakPerKwYear * year.peakImportKw +
                                       household.vehicle.publicPricePerKwh * year.publicChargeKwh,
                    .fuelCost = household.vehicle.petrolPerLitre * year.petrolLitres,
                    .co2Kg = year.co2Kg,
                    .gridImportKwh = year.gridImportKwh,
                    .gridExportKwh = year.gridExportKwh,
                    .fuelKwh = year.fuelKwh,
                    .spaceHeatingKwh = year.spaceHeatingKwh,
                    .batteryDrawKwh = year.batteryDischargeKwh / household.battery.dischargeEfficiency,
                    .hoursTooCold = year.hoursTooCold};
    for (int step = 0; step < plant.stepCount(); ++step) {
        const Flows& flows = schedule[step];
        outcome.electricityCost += flows.gridImportKwh * plant.prices.electricityPerKwh[step];
        outcome.feedInRevenue += flows.gridExportKwh * plant.prices.feedInPerKwh[step];
        outcome.fuelCost += flows.fuelKwh * plant.prices.fuelPerKwh[step];
    }
    for (std::size_t month = 0; month < outcome.monthCost.size(); ++month)
        outcome.monthCost[month] = summary.months[month].cost;
    return outcome;
}

} // namespace hearthplan
