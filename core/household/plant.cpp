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
