#pragma once

#include "climate/weather_year.h"
#include "model/climate_catalogue.h"

#include <cstdint>

namespace hearthplan {

/// An hourly year with the climate's monthly statistics. The seed decides on which days the cold spells and the dull
/// weather fall. docs/climate.md describes the method.
WeatherYear generateWeather(const Climate& climate, int year, std::uint64_t seed);

} // namespace hearthplan
