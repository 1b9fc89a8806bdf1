#pragma once

#include "building/zone.h"
#include "model/household.h"

#include <limits>

namespace hearthplan {

/// A tank over one step. Its level is the heat above its minimum temperature (Yu et al. 2022, eqs. 3.9 and 3.10).
struct HeatStore {
    double capacityKwh = 0;
    double lossShare = 0;       ///< of the level at the start of the step
    double standingLossKwh = 0; ///< at the minimum temperature

    HeatStore() = default;
    HeatStore(const Tank& tank, double stepHours);

    [[nodiscard]] double afterLoss(double levelKwh) const { return (1 - lossShare) * levelKwh - standingLossKwh; }
};

/// Space heating or hot water: its tank, and the generator's electricity or fuel per kWh of heat at each step.
struct HeatCircuit {
    HeatStore tank;
    Profile inputPerDirectKwh;
    Profile inputPerTankKwh;
};

struct Prices {
    Profile electricityPerKwh;
    Profile feedInPerKwh;
    Profile fuelPerKwh;
    Profile gridCo2KgPerKwh;
};

/// A household laid on a time axis: all that the simulation and SEMS need. Energies are per step.
struct Plant {
    Household household;
    double stepHours = 1;

    Zone zone;
    Profile outdoorC;
    Profile solarGainW; ///< already part of the zone's forcing
    Profile minC;
    Profile maxC;
    HeatCircuit space;
    HeatCircuit hotWater;
    Profile hotWaterKwh;
    Profile appliancesKwh;
    Profile pvKwh;
    Profile vehicleAtHome; ///< the share of the step
    Profile tripKwh;       ///< taken from the vehicle's store
    Profile petrolLitres;
    Prices prices;

    [[nodiscard]] int stepCount() const { return static_cast<int>(outdoorC.size()); }
    [[nodiscard]] double kwhPerStep(double kw) const { return kw * stepHours; }
    [[nodiscard]] double kwhPerStep(const std::optional<double>& limitKw) const {
        return limitKw ? *limitKw * stepHours : std::numeric_limits<double>::infinity();
    }
};

/// Some steps of a plant, as a horizon of their own.
Plant stepsOf(const Plant& plant, int firstStep, int stepCount);

HeatCircuit makeHeatCircuit(const Heating& heating, double supplyC, const Tank& tank, const Profile& outdoorC,
                            double stepHours);

} // namespace hearthplan
