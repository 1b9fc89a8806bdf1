#pragma once

#include "model/site.h"
#include "model/time_axis.h"

namespace hearthplan {

/// A year of weather in the site's standard time. Every profile has one mean value per step of `axis`.
struct WeatherYear {
    Site site;
    TimeAxis axis;
    double sunOffsetH = 0; ///< the irradiance belongs to the sun at the middle of each step plus this
    Profile temperatureC;
    Profile ghiWm2; ///< global horizontal irradiance
    Profile dniWm2; ///< direct normal irradiance
    Profile dhiWm2; ///< diffuse horizontal irradiance
    Profile windMs;
};

} // namespace hearthplan
