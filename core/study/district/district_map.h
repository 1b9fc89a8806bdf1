#pragma once

#include "geo/routing.h"
#include "household/study.h"
#include "model/district.h"
#include "study/map_colours.h"

namespace hearthplan {

DistrictSettings districtOf(const Record& study);

/// The district's buildings on the map, and the way of the pipes to them.
struct DistrictMap {
    std::vector<int> households; ///< the heated ones of the district, on the map or not; none if it has a mix
    LocalFrame frame;
    Route route; ///< with an end for each of them; without nodes if none is on the map

    [[nodiscard]] bool isReached(std::size_t member) const {
        return route.nodes.empty() || route.ends[member] != Route::none;
    }
};

DistrictMap districtMapOf(const Study& study, const DistrictSettings& settings);

/// With the streets, the pipes and the plant. The pipes are as wide as `diametersM`, if there are any.
MapColours coloursOf(const Study& study, const DistrictSettings& settings, const DistrictMap& map,
                     std::span<const double> diametersM = {});

} // namespace hearthplan
