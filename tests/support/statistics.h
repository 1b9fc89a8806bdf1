#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <vector>

namespace hearthplan::test {

inline double sumOf(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

inline double meanOf(std::span<const double> values) {
    return sumOf(values) / static_cast<double>(values.size());
}

/// The sum of products of deviations from the mean, `lag` places apart.
inline double laggedProducts(std::span<const double> values, std::size_t lag) {
    const double mean = meanOf(values);
    double sum = 0;
    for (std::size_t i = lag; i < values.size(); ++i)
        sum += (values[i] - mean) * (values[i - lag] - mean);
    return sum;
}

inline double spreadOf(std::span<const double> values) {
    return std::sqrt(laggedProducts(values, 0) / static_cast<double>(values.size() - 1));
}

inline double persistenceOf(std::span<const double> values) {
    return laggedProducts(values, 1) / laggedProducts(values, 0);
}

inline double rangeOf(std::span<const double> values) {
    const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
    return *highest - *lowest;
}

/// Keeps the largest magnitude, and a NaN for good.
inline void trackWorst(double& worst, double error) {
    if (!std::isnan(worst) && !(std::abs(error) <= worst))
        worst = std::abs(error);
}

/// One figure for each day of hourly values.
inline std::vector<double> byDay(std::span<const double> hours, double (*figure)(std::span<const double>)) {
    std::vector<double> days;
    for (std::size_t first = 0; first < hours.size(); first += 24)
        days.push_back(figure(hours.subspan(first, 24)));
    return days;
}

/// The sum of 20 °C less the temperature, over the hours below 15 °C.
inline double degreeHoursKh(std::span<const double> hourlyC) {
    double sum = 0;
    for (const double temperatureC : hourlyC)
        sum += temperatureC < 15 ? 20 - temperatureC : 0;
    return sum;
}

} // namespace hearthplan::test
