#include "calibration/readings.h"

#include "model/arithmetic.h"

#include <algorithm>

namespace hearthplan {
namespace {

constexpr int dayH = 24;

Period periodOf(const Profile& hourlyKwh, int firstHour, int hourCount) {
    Period period{firstHour, hourCount};
    period.kwh = period.totalOf(hourlyKwh);
    return period;
}

/// The stretches of equal values, which is what a longer reading becomes when it is laid on the year.
std::vector<Period> runsOf(const Profile& hourlyKwh) {
    std::vector<Period> runs;
    for (int hour = 0; hour < std::ssize(hourlyKwh); ++hour) {
        if (hour == 0 || std::abs(hourlyKwh[hour] - hourlyKwh[hour - 1]) > 1e-7 * hourlyKwh[hour])
            runs.push_back({hour});
        ++runs.back().hourCount;
        runs.back().kwh += hourlyKwh[hour];
    }
    return runs;
}

Resolution resolutionOf(const std::vector<Period>& runs) {
    const auto kwhInRunsOf = [&](int leastHours) {
        double kwh = 0;
        for (const Period& run : runs)
            kwh += run.hourCount >= leastHours ? run.kwh : 0;
        return kwh;
    };
    const auto mostlyLast = [&](int hours) { return kwhInRunsOf(hours) >= 0.8 * kwhInRunsOf(1); };
    if (mostlyLast(300 * dayH))
        return Resolution::Annual;
    if (mostlyLast(6 * dayH))
        return Resolution::Monthly;
    // A day of the change to summer time has 23 hours, and a zone half an hour off takes one more.
    return mostlyLast(dayH - 2) ? Resolution::Daily : Resolution::Hourly;
}

/// A scrap, such as the hour in which two bills meet, goes with the bill before it.
std::vector<Period> billsOf(const std::vector<Period>& runs) {
    std::vector<Period> bills;
    for (const Period& run : runs) {
        if (bills.empty() || (run.hourCount > 3 * dayH && bills.back().hourCount > 3 * dayH))
            bills.push_back({run.firstHour});
        bills.back().hourCount += run.hourCount;
        bills.back().kwh += run.kwh;
    }
    return bills;
}

Period monthOf(int month, const TimeAxis& axis) {
    return {dayH * axis.firstDayOfMonth(month), dayH * (axis.firstDayOfMonth(month + 1) - axis.firstDayOfMonth(month))};
}

std::vector<Period> periodsOf(const Profile& hourlyKwh, Resolution finest, Resolution wanted, const TimeAxis& axis) {
    std::vector<Period> periods;
    if (wanted == Resolution::Annual)
        return {periodOf(hourlyKwh, 0, axis.stepCount())};
    if (finest == Resolution::Monthly)
        return billsOf(runsOf(hourlyKwh));
    for (int month = 0; wanted == Resolution::Monthly && month < 12; ++month)
        periods.push_back(periodOf(hourlyKwh, monthOf(month, axis).firstHour, monthOf(month, axis).hourCount));
    for (int day = 0; wanted != Resolution::Monthly && day < axis.dayCount(); ++day)
        periods.push_back(periodOf(hourlyKwh, day * dayH, dayH));
    return periods;
}

/// Cuts a period at its days without use, which are left out.
std::vector<Period> withoutIdleDays(const std::vector<Period>& periods, const Profile& hourlyKwh) {
    std::vector<Period> kept;
    for (const Period& period : periods) {
        bool continues = false;
        for (int hour = period.firstHour, end = hour + period.hourCount; hour < end; hour += dayH) {
            const Period day = periodOf(hourlyKwh, hour, std::min(dayH, end - hour));
            if (day.kwh > 0 && continues) {
                kept.back().hourCount += day.hourCount;
                kept.back().kwh += day.kwh;
            } else if (day.kwh > 0) {
                kept.push_back(day);
            }
            continues = day.kwh > 0;
        }
    }
    return kept;
}

Readings fromBills(const CalibrationSettings& settings, const TimeAxis& axis) {
    Readings readings{Resolution::Monthly, Resolution::Monthly};
    for (int month = 0; month < 12; ++month) {
        if (const std::optional<double> kwh = settings.monthlyKwh.*MonthlyBills::all()[month])
            readings.periods.emplace_back(monthOf(month, axis)).kwh = *kwh;
    }
    if (readings.periods.empty() && settings.annualKwh)
        return {Resolution::Annual, Resolution::Annual, {{0, axis.stepCount(), *settings.annualKwh}}};
    return readings;
}

} // namespace

double Period::totalOf(const Profile& hourly) const {
    return sumOf(std::span(hourly).subspan(firstHour, hourCount));
}

double Readings::meanKw() const {
    double kwh = 0;
    int hours = 0;
    for (const Period& period : periods) {
        kwh += period.kwh;
        hours += period.hourCount;
    }
    return hours > 0 ? kwh / hours : 0;
}

Readings readingsOf(const CalibrationSettings& settings, const TimeAxis& axis, bool isWeatherMeasured) {
    Readings readings = fromBills(settings, axis);
    if (settings.readingsKwh) {
        readings.hourlyKwh = settings.readingsKwh->on(axis, Quantity::Amount);
        readings.finest = resolutionOf(runsOf(readings.hourlyKwh));
        const bool onlySeasonsAgree = settings.resolution == Resolution::Automatic && !isWeatherMeasured;
        readings.resolution = std::max(readings.finest, onlySeasonsAgree ? Resolution::Monthly : settings.resolution);
        readings.periods = periodsOf(readings.hourlyKwh, readings.finest, readings.resolution, axis);
        if (settings.zeroIsMissing)
            readings.periods = withoutIdleDays(readings.periods, readings.hourlyKwh);
    }

    constexpr int fewestToHoldOut = 8;
    const bool areDays = readings.resolution <= Resolution::Daily;
    readings.hourlyKwh.resize(axis.stepCount());
    for (int index = 0; index < std::ssize(readings.periods); ++index) {
        Period& period = readings.periods[index];
        // Counting the days that there are leaves some to fit, however the gaps lie.
        period.isHeldOut =
            areDays ? index / 7 % 4 == 3 : index % 4 == 2 && std::ssize(readings.periods) >= fewestToHoldOut;
        if (readings.resolution != Resolution::Hourly)
            std::fill_n(readings.hourlyKwh.begin() + period.firstHour, period.hourCount, period.kwh / period.hourCount);
    }
    return readings;
}

std::vector<std::vector<Period>> byMonth(const std::vector<Period>& days, const TimeAxis& axis) {
    std::vector<std::vector<Period>> months(12);
    for (const Period& day : days)
        months[axis.monthOfDay(day.firstHour / dayH)].push_back(day);
    std::erase_if(months, [](const std::vector<Period>& month) { return month.empty(); });
    return months;
}

} // namespace hearthplan
