#include "community/participant.h"

#include "household/sems/replay.h"
#include "household/sems/sems.h"
#include "household/simulation.h"
#include "model/arithmetic.h"

namespace hearthplan {
namespace {

/// A household whose own tariff is only the fee.
struct Behind {
    Plant plant;
    Schedule simulation;
    double penaltyPerKwh = 0;

    Behind(Plant own, double feePerKwh) : plant(std::move(own)), penaltyPerKwh(overLimitPenaltyPerKwh(plant)) {
        std::ranges::fill(plant.prices.electricityPerKwh, feePerKwh);
        std::ranges::fill(plant.prices.feedInPerKwh, 0.0);
        simulation = simulate(plant);
    }

    [[nodiscard]] double reachKwh() const {
        double peakKwh = 1e-3;
        for (const Flows& flows : simulation)
            peakKwh = std::max(peakKwh, flows.gridImportKwh + flows.gridExportKwh);
        const ElectricStore& battery = plant.household.battery;
        return peakKwh + std::min(battery.capacityKwh, plant.kwhPerStep(battery.chargeKw));
    }

    [[nodiscard]] Dispatch dispatchOf(const Schedule& schedule) const {
        Dispatch dispatch;
        for (const Flows& flows : schedule) {
            dispatch.netKwh.push_back(flows.gridImportKwh - flows.gridExportKwh);
            dispatch.bill += flows.cost;
            dispatch.objective += flows.cost + penaltyPerKwh * flows.overImportLimitKwh;
        }
        return dispatch;
    }
};

} // namespace

Participant householdParticipant(const std::function<Plant()>& plantOf, double feePerKwh) {
    const auto choices = [=] {
        const auto behind = std::make_shared<const Behind>(plantOf(), feePerKwh);
        const Plant& plant = behind->plant;
        SemsProgramme sems =
            makeSemsProgramme(plant, behind->simulation, Directions(plant.stepCount()), behind->penaltyPerKwh);
        const SemsVariables& variables = sems.variables;
        return Choices{std::move(sems.programme),
                       variables.gridImport + variables.overLimit - variables.gridExport,
                       sumOf(plant.petrolLitres) * plant.household.vehicle.petrolPerLitre,
                       plant.pvKwh,
                       behind->reachKwh(),
                       [behind, variables](const lp::Solution& solution) {
                           return behind->dispatchOf(replay(behind->plant, behind->simulation, variables, solution));
                       }};
    };
    const auto alone = [=](lp::Method method, const Cancellation& cancellation) {
        const Plant plant = plantOf();
        Schedule schedule = optimise(plant, simulate(plant), method, cancellation).schedule;
        for (int step = 0; step < plant.stepCount(); ++step) {
            Flows& flows = schedule[step];
            flows.cost += flows.gridImportKwh * (feePerKwh - flows.pricePerKwh) +
                          flows.gridExportKwh * plant.prices.feedInPerKwh[step];
        }
        return Behind(plant, feePerKwh).dispatchOf(schedule);
    };
    return {choices, alone};
}

Participant plantParticipant(const Profile& pvKwh, const SharedStore& store, double feePerKwh) {
    const int stepCount = static_cast<int>(pvKwh.size());
    const auto dispatchOf = [=](const Profile& batteryKwh) {
        Dispatch dispatch;
        for (int step = 0; step < stepCount; ++step)
            dispatch.bill += feePerKwh * std::max(0.0, dispatch.netKwh.emplace_back(batteryKwh[step] - pvKwh[step]));
        dispatch.objective = dispatch.bill;
        return dispatch;
    };
    const auto choices = [=] {
        lp::Programme programme(stepCount);
        const double mostKwh = std::min(store.mostKwhPerStep, store.capacityKwh);
        const lp::Variable charge = programme.add({.name = "charge", .upper = mostKwh});
        const lp::Variable discharge = programme.add({.name = "discharge", .upper = mostKwh});
        const lp::Variable level = programme.add({.name = "level", .upper = store.capacityKwh});
        const lp::Variable imported =
            programme.add({.name = "import", .upper = feePerKwh > 0 ? mostKwh : 0, .cost = feePerKwh});
        programme.require("store", level == previous(level) + store.chargeEfficiency * charge -
                                                discharge / store.dischargeEfficiency);
        if (!imported.isAbsent())
            programme.require("meter", charge - discharge - imported <= pvKwh);
        const auto follow = [=](const lp::Solution& solution) {
            // Charging and discharging at once are netted, so that the store changes as planned.
            Profile batteryKwh(stepCount);
            for (int step = 0; step < stepCount; ++step) {
                const double gainKwh = store.chargeEfficiency * solution.value(charge, step) -
                                       solution.value(discharge, step) / store.dischargeEfficiency;
                batteryKwh[step] = gainKwh > 0 ? gainKwh / store.chargeEfficiency : gainKwh * store.dischargeEfficiency;
            }
            return dispatchOf(batteryKwh);
        };
        Profile mostExportKwh(stepCount, mostKwh);
        addInto(mostExportKwh, pvKwh);
        return Choices{std::move(programme),
                       charge - discharge - lp::PerStep(pvKwh),
                       0,
                       mostExportKwh,
                       std::max(mostKwh, 1e-3),
                       follow};
    };
    return {choices, [=](lp::Method, const Cancellation&) { return dispatchOf(Profile(stepCount)); }, true};
}

} // namespace hearthplan
