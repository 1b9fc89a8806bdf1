#include "ui/charts/value_scale.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {

void Extent::include(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
}

std::vector<double> ValueScale::ticks() const {
    std::vector<double> result;
    for (long long i = std::llround(low / step), last = std::llround(high / step); i <= last; ++i)
        result.push_back(static_cast<double>(i) * step);
    return result;
}

QString ValueScale::label(double tick) const {
    return numberText(tick, std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9))));
}

ValueScale niceScale(Extent extent, int maxSteps) {
    if (extent.empty() || !std::isfinite(extent.high - extent.low))
        return {};
    // A constant, give or take a solver's noise, gets room around it instead of a microscope.
    const double size = std::max(std::abs(extent.low), std::abs(extent.high));
    if (size < 1e-6)
        return {};
    if (extent.high - extent.low < 1e-5 * size)
        extent = {extent.low - 0.05 * size, extent.high + 0.05 * size};

    maxSteps = std::max(2, maxSteps);
    constexpr double noise = 1e-4;
    double power = std::pow(10.0, std::floor(std::log10((extent.high - extent.low) / maxSteps)));
    while (true) {
        for (const double step : {power, 2 * power, 5 * power}) {
            const double first = std::floor(extent.low / step + noise);
            const double last = std::ceil(extent.high / step - noise);
            if (last - first <= maxSteps)
                return {first * step, last * step, step};
        }
        power *= 10;
    }
}

QString numberText(double value, int decimals) {
    return QLocale().toString(value, 'f', decimals).replace('-', u'−');
}

QString figureText(double value, const QString& unit) {
    if (std::abs(value) < solverNoise)
        return (numberText(0, 0) + ' ' + unit).trimmed();
    const int magnitude = static_cast<int>(std::floor(std::log10(std::abs(value))));
    const int decimals = magnitude < 0 ? std::max(2, -magnitude) : std::max(0, 2 - magnitude);
    return (numberText(value, decimals) + ' ' + unit).trimmed();
}

} // namespace hearthplan::ui
