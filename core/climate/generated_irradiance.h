#pragma once

#include "climate/weather_year.h"
#include "model/climate_catalogue.h"
#include "model/random.h"

#include <vector>

namespace hearthplan {

/// Fills the hourly GHI, DNI and DHI of `weather` with the climate's monthly sums. `dailyWarmth` is each day's
/// temperature anomaly in standard deviations: warm days tend to be sunny in summer and dull in winter.
void generateIrradiance(const Climate& climate, const std::vector<double>& dailyWarmth, Random& random,
                        WeatherYear& weather);

} // namespace hearthplan
