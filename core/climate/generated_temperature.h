#pragma once

#include "model/climate_catalogue.h"
#include "model/random.h"
#include "model/time_axis.h"

#include <vector>

namespace hearthplan {

struct DailyTemperatures {
    std::vector<double> meanC;
    std::vector<double> anomaly; ///< above the month's mean, in standard deviations
};

/// Days with each month's exact mean and spread, and nearly its persistence.
DailyTemperatures generateDailyTemperatures(const Climate& climate, const TimeAxis& axis, Random& random);

/// Continuous hours with the given daily means and each month's mean daily range. Sunny days swing more than dull ones.
Profile hourlyTemperaturesC(const Climate& climate, const TimeAxis& axis, const std::vector<double>& dailyMeanC,
                            const Profile& ghiWm2);

} // namespace hearthplan
