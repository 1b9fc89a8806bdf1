#pragma once

#include "io/series/time_series.h"
#include "model/time_axis.h"

#include <algorithm>

namespace hearthplan {

struct LaidSeries {
    TimeAxis axis;              ///< the study's year, at the file's step or the nearest of 15, 30 and 60 minutes
    Profile values;             ///< kWh in each step, or currency per kWh
    std::vector<bool> isFilled; ///< by the gap rule, wholly or in part
    std::vector<Text> notes;

    [[nodiscard]] bool hasFilling() const {
        return std::find(isFilled.begin(), isFilled.end(), true) != isFilled.end();
    }
};

/// The series in the year of `axis`, in the standard time that is `utcOffsetH` ahead of UTC. Other years are moved by
/// whole weeks, so weekdays stay weekdays. Throws SeriesQuestion if the options leave a gap.
LaidSeries layOnYear(const TimeSeries& series, const TimeAxis& axis, double utcOffsetH, const LayOptions& options = {});

/// For a comparison with measured weather: the year is the file's own, so that its dates stay, and days that lack more
/// than an hour are zero.
LaidSeries layAsReadings(const TimeSeries& series, TimeAxis axis, double utcOffsetH,
                         std::optional<int> sourceYear = {});

/// The calendar years of which the series has at least a day.
std::vector<int> yearsOf(const TimeSeries& series, double utcOffsetH);

} // namespace hearthplan
