#pragma once

#include "io/weather/weather_rows.h"

namespace hearthplan::weather_io {

bool isEpw(const QString& head);

/// An hourly EnergyPlus weather file. Its year and minute fields are ignored. Throws InputError.
WeatherRows readEpw(const QString& text);

} // namespace hearthplan::weather_io
