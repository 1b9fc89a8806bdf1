#pragma once

#include "io/weather/weather_rows.h"

namespace hearthplan::weather_io {

/// The file with its `year`, or with the `refusal` that stands in for it. Throws InputError for a year that was asked
/// for and is not there.
WeatherFile withStudyYear(WeatherRows rows, const WeatherOptions& options);

} // namespace hearthplan::weather_io
