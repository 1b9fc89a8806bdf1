#include "household/sems/programme_builder.h"

namespace hearthplan {

using lp::Expression;
using lp::PerStep;
using lp::unbounded;
using lp::Variable;

StoreVariables ProgrammeBuilder::addStore(const std::string& name, const ElectricStore& store, double Stores::*stored,
                                          const StoreLimits& limits, const Expression& otherInflow) {
    const Variable charge =
        programme_.add({.name = name + "_charge", .upper = directed(limits.pair, Direction::In, limits.chargeKwh)});
    const Variable discharge = programme_.add({.name = name + "_discharge",
                                               .upper = directed(limits.pair, Direction::Out, limits.dischargeKwh),
                                               .cost = store.wearPerKwh});
    const Variable level = addLevel(name + "_level", stored, 0.0, store.capacityKwh);
    programme_.require(name, level == previous(level) + store.chargeEfficiency * charge -
                                          discharge / store.dischargeEfficiency + otherInflow);
    limitByShare(name + "_capacity", level, store.capacityKwh, limits.share);
    limitByShare(name + "_charge_power", charge, limits.chargeKwh, limits.share);
    limitByShare(name + "_discharge_power", discharge, limits.dischargeKwh, limits.share);
    load_ = load_ + charge - discharge;
    return {charge, discharge};
}

void ProgrammeBuilder::addBattery() {
    const ElectricStore& battery = household_.battery;
    if (battery.capacityKwh == 0)
        return;
    const StoreLimits limits{&StepDirections::battery, plant_.kwhPerStep(battery.chargeKw),
                             plant_.kwhPerStep(battery.dischargeKw), variables_.share(Sized::Battery)};
    variables_.battery = addStore("battery", battery, &Stores::batteryKwh, limits, {});
}

void ProgrammeBuilder::addVehicle() {
    const Vehicle& vehicle = household_.vehicle;
    const PerStep tripKwh = plant_.tripKwh;
    if (vehicle.capacityKwh == 0 && tripKwh == 0.0)
        return;
    variables_.publicCharge = programme_.add(
        {.name = "public_charge", .upper = tripKwh / vehicle.chargeEfficiency, .cost = vehicle.publicPricePerKwh});
    const PerStep atHome = plant_.vehicleAtHome;
    const bool discharges = vehicle.bidirectional && vehicle.capacityKwh > 0;
    const StoreLimits limits{&StepDirections::vehicle, plant_.kwhPerStep(vehicle.chargeKw) * atHome,
                             plant_.kwhPerStep(discharges ? vehicle.dischargeKw : 0) * atHome};
    variables_.vehicle = addStore("vehicle", vehicle, &Stores::vehicleKwh, limits,
                                  vehicle.chargeEfficiency * variables_.publicCharge - tripKwh);
}

void ProgrammeBuilder::addGrid() {
    const Tariff& tariff = household_.tariff;
    const PerStep price = plant_.prices.electricityPerKwh;
    const PerStep feedIn = plant_.prices.feedInPerKwh;
    const PerStep pvKwh = plant_.pvKwh;
    const auto importing = [&](const PerStep& kwh) { return directed(&StepDirections::grid, Direction::In, kwh); };

    variables_.gridImport =
        programme_.add({.name = "import", .upper = importing(duties_.importLimitKwh), .cost = price});
    if (options_.overLimitPenalty) {
        variables_.overLimit = programme_.add(
            {.name = "over_limit", .upper = importing(unbounded), .cost = price + *options_.overLimitPenalty});
    }
    const Expression imported = variables_.gridImport + variables_.overLimit;

    // The PV output is split into a part that can be sold and a part that can only be curtailed, so that export and
    // curtailment together stay within it without a row of their own.
    const PerStep saleableKwh = directed(&StepDirections::grid, Direction::Out, eachStep([&](int step) {
        return feedIn[step] < 0 ? 0 : std::min(pvKwh[step], plant_.kwhPerStep(tariff.exportLimitKw));
    }));
    variables_.gridExport =
        programme_.add({.name = "export", .upper = saleableKwh, .cost = 0.0 - max(feedIn, tieBreakPerKwh)});
    variables_.curtailed = programme_.add({.name = "curtailed", .upper = pvKwh - saleableKwh, .cost = -tieBreakPerKwh});
    const Variable pvShare = variables_.share(Sized::Pv);
    programme_.require("electricity", imported + scaled(pvKwh, pvShare) ==
                                          load_ + plant_.appliancesKwh + variables_.gridExport + variables_.curtailed);
    limitByShare("pv_output", variables_.gridExport + variables_.curtailed, pvKwh, pvShare);

    if (tariff.peakPerKwYear > 0) {
        variables_.peakKw = programme_.add(
            {.name = "peak", .lower = options_.paidPeakKw, .cost = tariff.peakPerKwYear, .spansHorizon = true});
        programme_.require("peak", imported <= plant_.stepHours * variables_.peakKw);
    }
}

} // namespace hearthplan
