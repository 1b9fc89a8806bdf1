#pragma once

#include "district/site.h"
#include "study/district/district_map.h"
#include "study/figure_work.h"

namespace hearthplan {

/// Throws InputError if there is no demand, or the mix names no archetype of housing; and Cancelled.
district::Site siteOf(FigureWork& work, DistrictSettings settings, const DistrictMap& map);

} // namespace hearthplan
