#pragma once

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

/// Never gives "-0".
inline double rounded(double value, int decimals) {
    const double scale = std::pow(10, decimals);
    return std::round(value * scale) / scale + 0.0;
}

} // namespace hearthplan
