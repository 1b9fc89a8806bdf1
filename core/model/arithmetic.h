#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace hearthplan {

inline double sumOf(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

inline double meanOf(std::span<const double> values) {
    return sumOf(values) / static_cast<double>(values.size());
}

/// Adds `factor` times `part`, which is at least as long, value by value.
inline void addInto(std::span<double> sum, std::span<const double> part, double factor = 1) {
    for (std::size_t index = 0; index < sum.size(); ++index)
        sum[index] += factor * part[index];
}

/// The least of 1, 2 or 5 times a power of ten that is at least `length`.
inline double roundStep(double length) {
    const double power = std::pow(10.0, std::floor(std::log10(length)));
    const double ratio = length / power;
    return power * (ratio > 5 ? 10 : ratio > 2 ? 5 : ratio > 1 ? 2 : 1);
}

/// Between the figures for 2020, 2030, 2040 and 2050, or as at the nearer end.
inline double betweenDecades(std::span<const double> figures, double year) {
    const double position = std::clamp((year - 2020) / 10, 0.0, 3.0);
    const int decade = std::min(2, static_cast<int>(position));
    return std::lerp(figures[decade], figures[decade + 1], position - decade);
}

/// Never gives "-0".
inline double rounded(double value, int decimals) {
    const double scale = std::pow(10, decimals);
    return std::round(value * scale) / scale + 0.0;
}

} // namespace hearthplan
