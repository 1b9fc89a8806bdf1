#pragma once

#include "io/weather/weather_rows.h"

// The typical year and the hourly series of the European Commission's PVGIS. The readers throw InputError.
namespace hearthplan::weather_io {

bool isPvgisCsv(const QString& head);
WeatherRows readPvgisCsv(const QString& text);

bool isPvgisJson(const QString& head);
WeatherRows readPvgisJson(const QString& text);

} // namespace hearthplan::weather_io
