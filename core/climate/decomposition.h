#pragma once

#include "climate/weather_year.h"

namespace hearthplan {

/// Fills DNI from GHI and DHI; an empty DHI is estimated first (Erbs, Klein and Duffie 1982). Dividing by the height of
/// a low sun magnifies every error, so there is no beam below 3° and never more than the cleanest air lets through.
/// What is cut off counts as diffuse: GHI = DNI cos z + DHI holds afterwards.
void splitGlobalIrradiance(WeatherYear& weather);

} // namespace hearthplan
