#pragma once

#include "model/building.h"

namespace hearthplan {

/// A temperature that is linear in the mass temperature before the step and the heat supplied during it.
struct LinearTemperature {
    double perPreviousMass = 0;
    double kelvinPerKwh = 0;
    Profile forcedC; ///< the share of weather and gains, at each step

    /// Cooling is negative heat.
    [[nodiscard]] double at(int step, double previousMassC, double heatKwh) const {
        return perPreviousMass * previousMassC + kelvinPerKwh * heatKwh + forcedC[step];
    }
};

/// The 5R1C zone of ISO 13790 annex C over a year. Simulation and SEMS read these same coefficients.
struct Zone {
    LinearTemperature mass; ///< at the end of the step
    LinearTemperature air;  ///< during the step
    double initialMassC = 0;
};

struct ZoneForcing {
    const Profile& outdoorC;
    const Profile& internalGainW;
    const Profile& solarGainW;
};

/// Unless the building says otherwise, the mass starts at the steady state of the first step without sun, with the
/// air at `initialAirC`.
Zone makeZone(const Building& building, const ZoneForcing& forcing, double stepHours, double initialAirC);

} // namespace hearthplan
