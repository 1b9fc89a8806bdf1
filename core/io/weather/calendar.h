#pragma once

#include "io/weather/weather_rows.h"

namespace hearthplan::weather_io {

/// Rows on the steps of one year. A step without a row is NaN.
struct LaidYear {
    TimeAxis axis;
    WeatherSeries series;
    std::vector<int> lines; ///< of each step's row, or 0
    double sunOffsetH = 0;

    /// Turns the year round, so that what leaves at one end comes in at the other.
    void moveLater(int steps);
};

/// Leaves only the rows of `year`. Throws InputError if there are none.
void keepYear(WeatherRows& rows, int year);

/// Lays the rows on a year by their dates, and notes the choice among several years. Throws InputError if they are
/// no whole year.
LaidYear layOnYear(WeatherRows& rows);

} // namespace hearthplan::weather_io
