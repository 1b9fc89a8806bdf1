#include "household/simulation.h"

#include <algorithm>

namespace hearthplan {
namespace {

/// Takes as much of `wanted` as `available` has, and returns it.
double take(double& available, double wanted) {
    const double taken = std::max(0.0, std::min(available, wanted));
    available -= taken;
    return taken;
}

/// The rules for one step, in their order of priority.
class Rules {
public:
    Rules(const Plant& plant, int step, const Stores& before)
        : plant_(plant), household_(plant.household), step_(step), before_(before),
          generatorSpareKwh_(plant.kwhPerStep(household_.heating.capacityKw)),
          elementSpareKwh_(plant.kwhPerStep(household_.heatingElement.capacityKw)),
          chargerSpareKwh_(plant.kwhPerStep(household_.vehicle.chargeKw) * plant.vehicleAtHome[step]),
          spaceTankKwh_(plant.space.tank.afterLoss(before.spaceTankKwh)),
          hotWaterTankKwh_(plant.hotWater.tank.afterLoss(before.hotWaterTankKwh)) {}

    Actions decide() {
        replaceLosses(hotWaterTankKwh_, actions_.hotWater);
        replaceLosses(spaceTankKwh_, actions_.space);
        deliver(plant_.hotWaterKwh[step_], hotWaterTankKwh_, actions_.hotWater);
        keepComfort();
        driveAndCharge();
        const double deficitKwh = electricLoadKwh(plant_, step_, actions_) - plant_.pvKwh[step_];
        if (deficitKwh > 0)
            coverDeficit(deficitKwh);
        else
            storeSurplus(-deficitKwh);
        return actions_;
    }

private:
    void replaceLosses(double& tankKwh, CircuitActions& circuit) {
        circuit.intoTankKwh = take(generatorSpareKwh_, -tankKwh);
        circuit.elementKwh = take(elementSpareKwh_, -tankKwh - circuit.intoTankKwh);
        tankKwh += circuit.intoTankKwh + circuit.elementKwh;
    }

    void deliver(double demandKwh, double& tankKwh, CircuitActions& circuit) {
        double lackingKwh = demandKwh - take(tankKwh, demandKwh);
        circuit.directKwh = take(generatorSpareKwh_, lackingKwh);
        lackingKwh -= circuit.directKwh;
        const double elementKwh = take(elementSpareKwh_, lackingKwh);
        circuit.elementKwh += elementKwh;
        circuit.deliveredKwh = demandKwh - (lackingKwh - elementKwh);
    }

    void keepComfort() {
        const LinearTemperature& air = plant_.zone.air;
        const double floatingC = air.at(step_, before_.massC, 0);
        if (floatingC < plant_.minC[step_]) {
            deliver((plant_.minC[step_] - floatingC) / air.kelvinPerKwh, spaceTankKwh_, actions_.space);
        } else if (floatingC > plant_.maxC[step_]) {
            actions_.coolingKwh = std::min((floatingC - plant_.maxC[step_]) / air.kelvinPerKwh,
                                           plant_.kwhPerStep(household_.cooling.capacityKw));
        }
    }

    void driveAndCharge() {
        const Vehicle& vehicle = household_.vehicle;
        const double leftKwh = before_.vehicleKwh - plant_.tripKwh[step_];
        if (leftKwh < 0)
            actions_.publicChargeKwh = -leftKwh / vehicle.chargeEfficiency;
        vehicleKwh_ = std::max(leftKwh, 0.0);
        chargeVehicle((vehicle.gridChargeTo * vehicle.capacityKwh - vehicleKwh_) / vehicle.chargeEfficiency);
    }

    double chargeVehicle(double wantedKwh) {
        const double chargeKwh = take(chargerSpareKwh_, wantedKwh);
        actions_.vehicleKwh += chargeKwh;
        vehicleKwh_ += chargeKwh * household_.vehicle.chargeEfficiency;
        return chargeKwh;
    }

    void coverDeficit(double deficitKwh) {
        const ElectricStore& battery = household_.battery;
        actions_.batteryKwh = -take(deficitKwh, std::min(plant_.kwhPerStep(battery.dischargeKw),
                                                         before_.batteryKwh * battery.dischargeEfficiency));
    }

    void storeSurplus(double surplusKwh) {
        const ElectricStore& battery = household_.battery;
        const Vehicle& vehicle = household_.vehicle;
        actions_.batteryKwh =
            take(surplusKwh, std::min(plant_.kwhPerStep(battery.chargeKw),
                                      (battery.capacityKwh - before_.batteryKwh) / battery.chargeEfficiency));
        surplusKwh -=
            chargeVehicle(std::min(surplusKwh, (vehicle.capacityKwh - vehicleKwh_) / vehicle.chargeEfficiency));

        const double roomKwh = plant_.hotWater.tank.capacityKwh - hotWaterTankKwh_;
        if (household_.heating.isElectric() && household_.heating.capacityKw > 0) {
            actions_.hotWater.intoTankKwh +=
                take(generatorSpareKwh_, std::min(roomKwh, surplusKwh / plant_.hotWater.inputPerTankKwh[step_]));
        } else {
            actions_.hotWater.elementKwh +=
                take(elementSpareKwh_, std::min(roomKwh, surplusKwh * household_.heatingElement.efficiency));
        }
    }

    const Plant& plant_;
    const Household& household_;
    int step_;
    const Stores& before_;
    Actions actions_;
    double generatorSpareKwh_;
    double elementSpareKwh_;
    double chargerSpareKwh_;
    double spaceTankKwh_;
    double hotWaterTankKwh_;
    double vehicleKwh_ = 0;
};

} // namespace

Schedule simulate(const Plant& plant) {
    return operate(plant, [&](int step, const Stores& before) { return Rules(plant, step, before).decide(); });
}

Actions actByRules(const Plant& plant, int step, const Stores& before) {
    return Rules(plant, step, before).decide();
}

Summary simulateTotals(const Plant& plant, const TimeAxis& axis) {
    Summariser summariser(plant.household, axis);
    operate(
        plant, [&](int step, const Stores& before) { return Rules(plant, step, before).decide(); },
        [&](const Flows& flows) { summariser.add(flows); });
    return summariser.finish(plant.household.tariff.peakPerKwYear);
}

} // namespace hearthplan
