#pragma once

#include "io/weather/weather_rows.h"

namespace hearthplan::weather_io {

/// Whether the headings are those of weather, and not of a meter that also records the temperature.
bool isPlainWeatherTable(const QByteArray& bytes);

/// Delimited text or a workbook, with or without time stamps. Throws InputError.
WeatherRows readPlainTable(const QByteArray& bytes, const WeatherOptions& options);

} // namespace hearthplan::weather_io
