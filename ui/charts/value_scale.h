#pragma once

#include <QString>

#include <limits>
#include <vector>

namespace hearthplan::ui {

/// The lowest and highest of some values. Empty until one is included.
struct Extent {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void include(double value);
    [[nodiscard]] bool empty() const { return low > high; }
};

/// A y axis that starts and ends on a tick.
struct ValueScale {
    double low = 0;
    double high = 1;
    double step = 1;

    [[nodiscard]] std::vector<double> ticks() const;
    [[nodiscard]] QString label(double tick) const;
};

/// The tightest scale around `extent` in steps of 1, 2 or 5 times a power of ten, with at most `maxSteps` (or two).
ValueScale niceScale(Extent extent, int maxSteps);

/// In the user's locale, with a typographic minus.
QString numberText(double value, int decimals);

/// Anything smaller reads as zero.
inline constexpr double solverNoise = 1e-6;

/// About three digits, and the unit if there is one.
QString figureText(double value, const QString& unit);

} // namespace hearthplan::ui
