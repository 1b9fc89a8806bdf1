#pragma once

#include <optional>
#include <span>
#include <vector>

namespace hearthplan {

/// One value per step of a time axis.
using Profile = std::vector<double>;

/// A calendar year in local standard time, cut into equal steps. Steps, days and months count from zero.
struct TimeAxis {
    int year = 2019;
    int stepMinutes = 60;

    [[nodiscard]] int dayCount() const;
    [[nodiscard]] int stepsPerHour() const { return 60 / stepMinutes; }
    [[nodiscard]] int stepsPerDay() const { return 24 * stepsPerHour(); }
    [[nodiscard]] int stepCount() const { return dayCount() * stepsPerDay(); }
    [[nodiscard]] double stepHours() const { return stepMinutes / 60.0; }

    /// Month 12 gives the day after the last.
    [[nodiscard]] int firstDayOfMonth(int month) const;
    [[nodiscard]] int monthOfDay(int day) const;
    /// 0 is Monday, 6 is Sunday.
    [[nodiscard]] int weekdayOfDay(int day) const;

    bool operator==(const TimeAxis&) const = default;
};

/// The axis that has `stepCount` steps, in 2019 or the leap year 2020; none if no year has that many.
std::optional<TimeAxis> axisWithStepCount(std::size_t stepCount);

/// The sum of an amount in each month.
Profile monthlySums(std::span<const double> amounts, const TimeAxis& axis);

/// How values behave when steps are split or joined.
enum class Quantity {
    Level,  ///< a temperature, price or power: repeated, or averaged
    Amount, ///< an energy or distance per step: divided, or summed
};

/// Lays a year of `values`, whose step follows from their number, on `axis`. Where only one of the two is a leap
/// year, 28 February is repeated or 29 February dropped.
Profile resample(std::span<const double> values, Quantity quantity, const TimeAxis& axis);

} // namespace hearthplan
