#include "household/plant.h"

#include "household/heat_pump.h"

namespace hearthplan {

HeatStore::HeatStore(const Tank& tank, double stepHours) {
    const double kwhPerKelvin = tank.volumeL * tank.heatCapacityJLK / 3.6e6;
    if (kwhPerKelvin == 0)
        return;
    // However small it is, a tank cannot cool past its surroundings within a step.
    const double lossKwhPerKelvin = std::min(tank.lossWM2K * tank.surfaceM2 * stepHours / 1000, kwhPerKelvin);
    capacityKwh = kwhPerKelvin * (tank.maxC - tank.minC);
    lossShare = lossKwhPerKelvin / kwhPerKelvin;
    standingLossKwh = lossKwhPerKelvin * (tank.minC - tank.ambientC);
}

Plant stepsOf(const Plant& plant, int firstStep, int stepCount) {
    const auto part = [&](const Profile& values) {
        return Profile(values.begin() + firstStep, values.begin() + firstStep + stepCount);
    };
    const auto node = [&](const LinearTemperature& whole) {
        return LinearTemperature{whole.perPreviousMass, whole.kelvinPerKwh, part(whole.forcedC)};
    };
    const auto circuit = [&](const HeatCircuit& whole) {
        return HeatCircuit{whole.tank, part(whole.inputPerDirectKwh), part(whole.inputPerTankKwh)};
    };
    const Prices& prices = plant.prices;
    return {.household = plant.household,
            .stepHours = plant.stepHours,
            .zone = {node(plant.zone.mass), node(plant.zone.air), plant.zone.initialMassC},
            .outdoorC = part(plant.outdoorC),
            .solarGainW = part(plant.solarGainW),
            .minC = part(plant.minC),
            .maxC = part(plant.maxC),
            .space = circuit(plant.space),
            .hotWater = circuit(plant.hotWater),
            .hotWaterKwh = part(plant.hotWaterKwh),
            .appliancesKwh = part(plant.appliancesKwh),
            .pvKwh = part(plant.pvKwh),
            .vehicleAtHome = part(plant.vehicleAtHome),
            .tripKwh = part(plant.tripKwh),
            .petrolLitres = part(plant.petrolLitres),
            .prices = {part(prices.electricityPerKwh), part(prices.feedInPerKwh), part(prices.fuelPerKwh),
                       part(prices.gridCo2KgPerKwh)}};
}

HeatCircuit makeHeatCircuit(const Heating& heating, double supplyC, const Tank& tank, const Profile& outdoorC,
                            double stepHours) {
    const auto inputPerKwh = [&](double atC) {
        if (!heating.isHeatPump())
            return Profile(outdoorC.size(), 1 / heating.efficiency);
        if (heating.type == HeatingType::GroundHeatPump)
            return Profile(outdoorC.size(), 1 / heatPumpCop(heating, atC, heating.groundC));
        Profile input(outdoorC.size());
        std::transform(outdoorC.begin(), outdoorC.end(), input.begin(),
                       [&](double sourceC) { return 1 / heatPumpCop(heating, atC, sourceC); });
        return input;
    };
    return {HeatStore(tank, stepHours), inputPerKwh(supplyC), inputPerKwh(supplyC + heating.tankLiftK)};
}

} // namespace hearthplan
