#pragma once

#include "io/weather/weather_file.h"

namespace hearthplan::weather_io {

/// Gives `weather` the GHI, DNI and DHI that lead to the irradiance on a PV array, or leaves them empty where that
/// cannot be told. `onPlane` is on the axis of `weather`, without gaps. Returns a note on what was done.
Text recoverHorizontal(WeatherYear& weather, const WeatherSeries& onPlane, std::optional<Orientation> plane);

} // namespace hearthplan::weather_io
