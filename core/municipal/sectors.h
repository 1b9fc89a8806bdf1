#pragma once

#include "model/municipality.h"

// The demand of industry, trade and transport (Kleinebrahm et al. 2023, 3.2.2).
namespace hearthplan::municipal {

/// In MW, hour by hour.
using ByCarrier = std::array<Profile, carrierCount>;

/// Eqs. 10 and 11: each day takes the hours of that day of the other year which is of the same kind (Monday to
/// Thursday, Friday, Saturday or Sunday) and nearest in its mean temperature.
Profile mappedByTemperature(const Profile& values, const Profile& theirC, const TimeAxis& theirs, const Profile& ourC,
                            const TimeAxis& ours);

/// The built-in sectors and the imported demands in that year.
ByCarrier otherDemandsIn(int year, const MunicipalSettings& settings, double inhabitants, const Profile& outdoorC,
                         const TimeAxis& hours);

} // namespace hearthplan::municipal
