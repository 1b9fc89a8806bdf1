#include "household/accounting.h"

#include <algorithm>

namespace hearthplan {
namespace {

double positivePart(double value) {
    return value > 0 ? value : 0;
}

double generatorInputKwh(const Plant& plant, int step, const Actions& actions) {
    const auto input = [step](const HeatCircuit& circuit, const CircuitActions& heat) {
        return heat.directKwh * circuit.inputPerDirectKwh[step] + heat.intoTankKwh * circuit.inputPerTankKwh[step];
    };
    return input(plant.space, actions.space) + input(plant.hotWater, actions.hotWater);
}

void accountHeat(const Plant& plant, int step, const Stores& before, const Actions& actions, Flows& flows) {
    const Household& household = plant.household;
    const CircuitActions& space = actions.space;
    const CircuitActions& hotWater = actions.hotWater;

    flows.spaceHeatingKwh = space.deliveredKwh;
    flows.hotWaterKwh = hotWater.deliveredKwh;
    flows.coolingKwh = actions.coolingKwh;
    flows.coolingElectricityKwh = actions.coolingKwh / household.cooling.cop;
    flows.generatorHeatKwh = space.directKwh + space.intoTankKwh + hotWater.directKwh + hotWater.intoTankKwh;
    (household.heating.isElectric() ? flows.generatorElectricityKwh : flows.fuelKwh) =
        generatorInputKwh(plant, step, actions);
    flows.elementHeatKwh = space.elementKwh + hotWater.elementKwh;
    flows.elementElectricityKwh = flows.elementHeatKwh / household.heatingElement.efficiency;

    const auto runTank = [&flows](const HeatStore& tank, double levelKwh, double inKwh, double& chargeKwh,
                                  double& dischargeKwh) {
        if (tank.capacityKwh == 0)
            return 0.0;
        chargeKwh = positivePart(inKwh);
        dischargeKwh = positivePart(-inKwh);
        flows.tankLossKwh += levelKwh - tank.afterLoss(levelKwh);
        return tank.afterLoss(levelKwh) + inKwh;
    };
    flows.spaceTankKwh = runTank(plant.space.tank, before.spaceTankKwh, space.storedKwh(), flows.spaceTankChargeKwh,
                                 flows.spaceTankDischargeKwh);
    flows.hotWaterTankKwh = runTank(plant.hotWater.tank, before.hotWaterTankKwh, hotWater.storedKwh(),
                                    flows.hotWaterTankChargeKwh, flows.hotWaterTankDischargeKwh);

    const double roomHeatKwh = space.deliveredKwh - actions.coolingKwh;
    flows.massC = plant.zone.mass.at(step, before.massC, roomHeatKwh);
    flows.indoorC = plant.zone.air.at(step, before.massC, roomHeatKwh);
    flows.outdoorC = plant.outdoorC[step];
    flows.minC = plant.minC[step];
    flows.maxC = plant.maxC[step];
    constexpr double roundingK = 1e-6;
    if (flows.indoorC < flows.minC - roundingK)
        flows.unmetHeatingKwh = (flows.minC - flows.indoorC) / plant.zone.air.kelvinPerKwh;
    flows.unmetHotWaterKwh = positivePart(plant.hotWaterKwh[step] - hotWater.deliveredKwh);
}

void accountElectricity(const Plant& plant, int step, const Stores& before, const Actions& actions, Flows& flows) {
    const Household& household = plant.household;
    flows.appliancesKwh = plant.appliancesKwh[step];
    flows.batteryChargeKwh = positivePart(actions.batteryKwh);
    flows.batteryDischargeKwh = positivePart(-actions.batteryKwh);
    flows.batteryKwh = before.batteryKwh + storedKwh(household.battery, actions.batteryKwh);

    flows.vehicleChargeKwh = positivePart(actions.vehicleKwh);
    flows.vehicleDischargeKwh = positivePart(-actions.vehicleKwh);
    flows.publicChargeKwh = actions.publicChargeKwh;
    flows.drivingKwh = plant.tripKwh[step];
    flows.petrolLitres = plant.petrolLitres[step];
    flows.vehicleKwh = before.vehicleKwh - flows.drivingKwh + storedKwh(household.vehicle, actions.publicChargeKwh) +
                       storedKwh(household.vehicle, actions.vehicleKwh);

    flows.pvKwh = plant.pvKwh[step];
    const double deficitKwh = electricLoadKwh(plant, step, actions) - (flows.pvKwh - actions.curtailedKwh);
    flows.gridImportKwh = positivePart(deficitKwh);
    flows.gridExportKwh = std::min(positivePart(-deficitKwh), plant.kwhPerStep(household.tariff.exportLimitKw));
    flows.pvCurtailedKwh = actions.curtailedKwh + (positivePart(-deficitKwh) - flows.gridExportKwh);
    flows.overImportLimitKwh = positivePart(flows.gridImportKwh - plant.kwhPerStep(household.tariff.importLimitKw));
}

void bill(const Plant& plant, int step, Flows& flows) {
    const Prices& prices = plant.prices;
    const Vehicle& vehicle = plant.household.vehicle;
    flows.pricePerKwh = prices.electricityPerKwh[step];
    flows.cost = flows.gridImportKwh * flows.pricePerKwh - flows.gridExportKwh * prices.feedInPerKwh[step] +
                 flows.fuelKwh * prices.fuelPerKwh[step] + flows.publicChargeKwh * vehicle.publicPricePerKwh +
                 flows.petrolLitres * vehicle.petrolPerLitre + flows.vehicleDischargeKwh * vehicle.wearPerKwh +
                 flows.batteryDischargeKwh * plant.household.battery.wearPerKwh;
    flows.co2Kg = (flows.gridImportKwh + flows.publicChargeKwh) * prices.gridCo2KgPerKwh[step] +
                  flows.fuelKwh * plant.household.heating.fuelCo2KgPerKwh +
                  flows.petrolLitres * vehicle.petrolCo2KgPerLitre;
}

} // namespace

Stores initialStores(const Plant& plant) {
    return {.massC = plant.zone.initialMassC, .vehicleKwh = plant.household.vehicle.capacityKwh};
}

double electricLoadKwh(const Plant& plant, int step, const Actions& actions) {
    const Household& household = plant.household;
    return plant.appliancesKwh[step] + (household.heating.isElectric() ? generatorInputKwh(plant, step, actions) : 0) +
           (actions.space.elementKwh + actions.hotWater.elementKwh) / household.heatingElement.efficiency +
           actions.coolingKwh / household.cooling.cop + actions.vehicleKwh + actions.batteryKwh;
}

Flows account(const Plant& plant, int step, const Stores& before, const Actions& actions) {
    Flows flows;
    accountHeat(plant, step, before, actions, flows);
    accountElectricity(plant, step, before, actions, flows);
    bill(plant, step, flows);
    return flows;
}

void addPeakCharge(const Plant& plant, Schedule& schedule) {
    const double pricePerKw = plant.household.tariff.peakPerKwYear;
    if (pricePerKw == 0)
        return;
    double peakKwh = 0;
    for (const Flows& flows : schedule)
        peakKwh = std::max(peakKwh, flows.gridImportKwh);
    for (Flows& flows : schedule)
        flows.cost += pricePerKw * peakKwh / plant.stepHours / plant.stepCount();
}

} // namespace hearthplan
