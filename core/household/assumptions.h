#pragma once

#include "geo/neighbourhood.h"
#include "household/study.h"

namespace hearthplan {

/// What follows from a building's outline and storeys.
struct Measurements {
    double footprintM2 = 0;
    double volumeM3 = 0;
    double roofM2 = 0;
    double pvPotentialKw = 0;
    Walls walls;
};

struct AssumedHousehold {
    Record effective;
    double floorAreaM2 = 0;
    double designHeatLoadKw = 0;
    std::optional<Measurements> measurements; ///< for a building on the map
    std::vector<Text> notices;                ///< where the archetype is only the nearest there is
};

/// Fills in, in this order: the site's tariff; from outline and neighbours the geometry, archetype, zone, occupants and
/// PV; and from the design heat load the generator. What is entered holds, and counts in all that follows.
AssumedHousehold assumeHousehold(const Study& study, int index);
/// The same for other entries in that household's place.
AssumedHousehold assumeHousehold(const Study& study, int index, const Record& entered);

Solid solidOf(const Record& household);

/// The entries of a construction, as an archetype or the building's own.
Record recordOf(const Construction& construction);

} // namespace hearthplan
