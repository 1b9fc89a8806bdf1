#pragma once

#include "io/series/placement.h"
#include "io/series/time_series.h"

namespace hearthplan::series {

/// Adds up the tracks, gives each value its interval, and fills in the intervals and counts of `series`.
void buildIntervals(TimeSeries& series, const Placement& placement, const Readings& readings, const Stepping& stepping,
                    Inquiry& inquiry);

} // namespace hearthplan::series
