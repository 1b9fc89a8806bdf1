#pragma once

#include "model/site.h"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace hearthplan {

struct ClimateMonth {
    double meanC = 0;
    double dailyRangeK = 0;  ///< mean of each day's maximum less its minimum
    double dailySpreadK = 0; ///< sample standard deviation of the daily means
    double persistence = 0;  ///< lag-1 autocorrelation of the daily means
    double ghiKwhM2 = 0;     ///< February has 28 days
    double dhiKwhM2 = 0;
    double windMs = 0;
};

/// The statistics of one hourly weather year, from which `generateWeather` makes others like it.
struct Climate {
    std::string name;
    std::string country; ///< ISO 3166-1 alpha-2
    Site site;
    bool typicalYear = true; ///< false for a single modelled year, which is of lower quality
    std::string source;      ///< the data set, such as "IWEC"
    std::array<ClimateMonth, 12> months;
    double lowestC = 0; ///< the year's extremes; not design temperatures
    double highestC = 0;
    double degreeHoursKh = 0; ///< sum of 20 °C less the temperature, over the hours below 15 °C
};

/// The built-in climates, in the order of their names.
const std::vector<Climate>& climates();

/// Along the great circle.
double distanceKm(const Site& one, const Site& other);

/// North and south count double, since the climate changes faster that way.
const Climate& nearestClimate(double latitudeDeg, double longitudeDeg);

/// Null if no built-in climate has exactly this name.
const Climate* findClimate(std::string_view name);

} // namespace hearthplan
