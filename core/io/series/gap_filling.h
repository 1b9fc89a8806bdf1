#pragma once

#include "io/series/time_series.h"
#include "model/time_axis.h"

namespace hearthplan::series {

/// A year in which a step may lack some or all of its time.
struct SparseYear {
    TimeAxis axis;
    Profile values; ///< what the covered part of each step contributes
    std::vector<int> missingS;
};

/// Adds a note on how much was filled. Throws SeriesQuestion if `rule` leaves a gap.
Profile fillGaps(const SparseYear& year, GapRule rule, const TimeSeries& source, std::vector<Text>& notes);

/// "3.5 h", "12.2 days"
Text durationText(qint64 seconds);

} // namespace hearthplan::series
