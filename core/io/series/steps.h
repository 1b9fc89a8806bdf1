#pragma once

#include "io/series/readings.h"

namespace hearthplan::series {

/// How long the intervals are, and where their stamps stand.
struct Stepping {
    qint64 stepS = 0; ///< the most common length
    StampPosition stamps = StampPosition::Start;

    /// Days and months follow the calendar, not a count of seconds.
    [[nodiscard]] bool isByCalendar() const { return stepS >= 23 * secondsPerHour; }
};

/// Takes out the rows that sum up others. Intervals of days or months are given their start and their length.
Stepping steppingOf(Readings& readings, const Layout& layout, Inquiry& inquiry);

/// "15 min", "1 day"
Text lengthText(qint64 seconds);

} // namespace hearthplan::series
