#pragma once

#include "io/weather/weather_rows.h"

namespace hearthplan::weather_io {

bool isDwdTry(const QString& head);

/// A test reference year of the Deutscher Wetterdienst, in the layout of 2010 or of 2015. Throws InputError.
WeatherRows readDwdTry(const QString& text);

} // namespace hearthplan::weather_io
