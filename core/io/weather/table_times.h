#pragma once

#include "io/series/layout.h"
#include "io/weather/weather_rows.h"

namespace hearthplan::weather_io {

/// Enters the step, the clock and the start of each row of a plain table in `result`. Returns those rows, oldest first.
std::vector<TextTable::Row> readTableTimes(const series::Layout& layout, const WeatherOptions& options,
                                           WeatherRows& result);

} // namespace hearthplan::weather_io
