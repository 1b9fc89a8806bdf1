#include "model/time_axis.h"

#include <chrono>
#include <numeric>
#include <stdexcept>

namespace hearthplan {
namespace {

constexpr int leapDay = 59;

std::chrono::sys_days newYear(int year) {
    return std::chrono::year(year) / std::chrono::January / 1;
}

} // namespace

int TimeAxis::dayCount() const {
    return std::chrono::year(year).is_leap() ? 366 : 365;
}

int TimeAxis::firstDayOfMonth(int month) const {
    const std::chrono::sys_days first =
        (std::chrono::year(year) / std::chrono::January + std::chrono::months(month)) / 1;
    return static_cast<int>((first - newYear(year)).count());
}

int TimeAxis::monthOfDay(int day) const {
    const std::chrono::year_month_day date(newYear(year) + std::chrono::days(day));
    return static_cast<int>(static_cast<unsigned>(date.month())) - 1;
}

int TimeAxis::weekdayOfDay(int day) const {
    return static_cast<int>(std::chrono::weekday(newYear(year) + std::chrono::days(day)).iso_encoding()) - 1;
}

std::optional<TimeAxis> axisWithStepCount(std::size_t stepCount) {
    for (const int year : {2019, 2020}) {
        for (const int stepMinutes : {60, 30, 15}) {
            const TimeAxis axis{year, stepMinutes};
            if (static_cast<std::size_t>(axis.stepCount()) == stepCount)
                return axis;
        }
    }
    return std::nullopt;
}

Profile monthlySums(std::span<const double> amounts, const TimeAxis& axis) {
    Profile sums(12);
    for (int month = 0, step = 0; month < 12; ++month) {
        for (const int end = axis.firstDayOfMonth(month + 1) * axis.stepsPerDay(); step < end; ++step)
            sums[month] += amounts[step];
    }
    return sums;
}

Profile resample(std::span<const double> values, Quantity quantity, const TimeAxis& axis) {
    const std::optional<TimeAxis> source = axisWithStepCount(values.size());
    if (!source)
        throw std::invalid_argument("resample: the values do not span a year");
    if (std::ssize(values) == axis.stepCount())
        return {values.begin(), values.end()};

    const int from = source->stepsPerDay();
    const int to = axis.stepsPerDay();
    const int joined = from > to ? from / to : 1;
    const double factor = quantity == Quantity::Amount ? static_cast<double>(from) / to / joined : 1.0 / joined;
    const int shiftAfterFebruary = source->dayCount() - axis.dayCount();

    Profile result;
    result.reserve(axis.stepCount());
    for (int day = 0, days = axis.dayCount(); day < days; ++day) {
        const int sourceDay = day < leapDay ? day : day + shiftAfterFebruary;
        for (int step = 0; step < to; ++step) {
            const auto part = values.subspan(sourceDay * from + step * from / to, joined);
            result.push_back(factor * std::accumulate(part.begin(), part.end(), 0.0));
        }
    }
    return result;
}

} // namespace hearthplan
