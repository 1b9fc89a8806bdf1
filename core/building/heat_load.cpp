#include "building/heat_load.h"

#include "model/arithmetic.h"

#include <algorithm>
#include <cmath>

namespace hearthplan {
namespace {

using Months = std::array<ClimateMonth, 12>;

/// Fills in the temperature figures only.
ClimateMonth monthOf(std::span<const double> outdoorC, std::size_t stepsPerDay) {
    const std::size_t dayCount = outdoorC.size() / stepsPerDay;
    const auto days = static_cast<double>(dayCount);
    ClimateMonth month{.meanC = meanOf(outdoorC)};
    double squaresK2 = 0;
    for (std::size_t day = 0; day < dayCount; ++day) {
        const auto stepsC = outdoorC.subspan(day * stepsPerDay, stepsPerDay);
        const auto [lowest, highest] = std::minmax_element(stepsC.begin(), stepsC.end());
        month.dailyRangeK += (*highest - *lowest) / days;
        squaresK2 += std::pow(meanOf(stepsC) - month.meanC, 2);
    }
    month.dailySpreadK = std::sqrt(squaresK2 / (days - 1));
    return month;
}

/// A typical year lacks the rare cold spell that a design is for, so its own lowest hour would be too mild and a matter
/// of chance. Three standard deviations are about one winter day in eight years.
double coldNightC(Months months) {
    constexpr int winterMonths = 3;
    constexpr double deviations = 3;
    std::ranges::sort(months, {}, &ClimateMonth::meanC);
    const auto winter = std::span(months).first(winterMonths);

    double meanC = 0;
    for (const ClimateMonth& month : winter)
        meanC += month.meanC / winterMonths;
    double varianceK2 = 0;
    double rangeK = 0;
    for (const ClimateMonth& month : winter) {
        varianceK2 += (std::pow(month.dailySpreadK, 2) + std::pow(month.meanC - meanC, 2)) / winterMonths;
        rangeK += month.dailyRangeK / winterMonths;
    }
    return meanC - deviations * std::sqrt(varianceK2) - rangeK / 2;
}

/// Whole kilowatts up to 20, then steps of 5 up to 100, of 10 up to 200, of 50 up to 1,000, and so on.
double plainSizeKw(double powerKw) {
    double decade = 1;
    while (powerKw > 100 * decade)
        decade *= 10;
    const double stepKw = powerKw > 20 * decade ? 5 * decade : decade;
    return std::ceil(powerKw / stepKw) * stepKw;
}

} // namespace

double designHeatLoadKw(const Building& building, double indoorC, double designOutdoorC) {
    const double lossWK = building.hOpaqueWK + building.hWindowWK + building.hVentilationWK;
    return lossWK * std::max(indoorC - designOutdoorC, 0.0) / 1000;
}

double designOutdoorC(std::span<const double> outdoorC, const TimeAxis& axis) {
    Months months;
    for (int month = 0; month < 12; ++month) {
        const int first = axis.firstDayOfMonth(month) * axis.stepsPerDay();
        const int end = axis.firstDayOfMonth(month + 1) * axis.stepsPerDay();
        months[month] = monthOf(outdoorC.subspan(first, end - first), axis.stepsPerDay());
    }
    return coldNightC(months);
}

double designOutdoorC(const Climate& climate) {
    return coldNightC(climate.months);
}

double reheatingKw(const Building& building, const WeeklySchedule& minC) {
    constexpr double reheatingWM2K = 4;
    const double highestC = std::max(std::ranges::max(minC.weekday), std::ranges::max(minC.weekend));
    const double lowestC = std::min(std::ranges::min(minC.weekday), std::ranges::min(minC.weekend));
    return reheatingWM2K * (highestC - lowestC) * building.floorAreaM2 / 1000;
}

double generatorSizeKw(double heatLoadKw, double hotWaterKwhPerYear) {
    constexpr double reserveFactor = 1.1;
    constexpr double dailyPeakPerMean = 4;
    // A large draw seldom falls on the coldest night, so the two add like independent deviations.
    const double largeDrawKw = hotWaterKwhPerYear > 0 ? 6 : 0;
    return plainSizeKw(std::hypot(reserveFactor * heatLoadKw, largeDrawKw) +
                       dailyPeakPerMean * hotWaterKwhPerYear / 8760);
}

} // namespace hearthplan
