#pragma once

#include "model/construction.h"
#include "model/series.h"

namespace hearthplan {

/// How a building is used, per floor area. The intensities are assumptions, listed in docs/archetypes.md.
struct UseProfile {
    WeeklySchedule appliancesWM2; ///< 0 for dwellings, whose households bring their own profiles
    WeeklySchedule internalGainsWM2;
    WeeklySchedule hotWaterWM2; ///< 0 for dwellings, likewise
    WeeklySchedule minC;
    double storeyHeightM = 0;      ///< floor to floor
    double personsPerM2 = 0;       ///< the mean while open; 0 for dwellings
    double personsPerDwelling = 0; ///< 0 for other uses
};

const UseProfile& profileOf(Use use);

/// What a schedule in W/m² adds up to in 365 days.
double annualKwhM2(const WeeklySchedule& powerWM2);

} // namespace hearthplan
