#pragma once

#include "climate/weather_year.h"

#include <QString>

#include <string>

namespace hearthplan {

/// Reads an hourly EnergyPlus weather file onto 2019, or 2020 if it has 29 February, in the standard time of its
/// header. Missing temperature, GHI and wind are interpolated over up to three hours, and longer gaps refused; missing
/// DNI and DHI are derived from GHI. Throws `InputError` with `fileName` and the line.
WeatherYear parseEpw(const QString& text, const std::string& fileName);

} // namespace hearthplan
