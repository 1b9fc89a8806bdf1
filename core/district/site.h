#pragma once

#include "district/demand.h"
#include "district/network.h"
#include "model/economics.h"

namespace hearthplan::district {

/// All that a district's designs have in common.
struct Site {
    DistrictSettings settings;
    std::vector<PlantType> technologies;
    std::vector<BuildingGroup> groups;
    Layout layout;

    TimeAxis hours;
    Profile outdoorC;
    Profile collectorWm2;
    Profile electricityPerMwh; ///< in the buildings
    Profile electricityCo2PerMwh;
    Economics economics;
};

/// The networks that are built. The buildings' own plant is always on offer.
using Architecture = std::vector<NetworkKind>;

} // namespace hearthplan::district
