#pragma once

#include "model/calibration.h"

namespace hearthplan {

/// The hours that one reading or bill covers.
struct Period {
    int firstHour = 0;
    int hourCount = 0;
    double kwh = 0;
    bool isHeldOut = false; ///< of the fit that is made to test the model

    [[nodiscard]] double totalOf(const Profile& hourly) const;
    [[nodiscard]] double dayCount() const { return hourCount / 24.0; }
};

/// What a meter tells of a year.
struct Readings {
    Resolution resolution = Resolution::Annual; ///< at which they are compared
    Resolution finest = Resolution::Annual;     ///< at which they could be
    std::vector<Period> periods;                ///< days, or longer where they are bills; gaps are left out
    Profile hourlyKwh;                          ///< even within each period, unless they are hourly

    [[nodiscard]] double meanKw() const;
    /// From fewer bills, only the heat loss can be had.
    [[nodiscard]] bool showsSeasons() const { return periods.size() >= 6; }
};

/// From the readings, or else the monthly bills, or else the annual one. No periods if there are none of these.
/// Every fourth week or bill is held out. `axis` is hourly.
Readings readingsOf(const CalibrationSettings& settings, const TimeAxis& axis, bool isWeatherMeasured);

/// Days joined into their calendar months.
std::vector<std::vector<Period>> byMonth(const std::vector<Period>& days, const TimeAxis& axis);

} // namespace hearthplan
