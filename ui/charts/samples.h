#pragma once

#include "study/presentation.h"
#include "ui/charts/day_range.h"

#include <optional>
#include <vector>

namespace hearthplan::ui {

/// A chart's values in bins that are wide enough to draw. Positions are days of the year, or categories from zero.
struct Samples {
    double from = 0; ///< the position at the left of the plot
    double to = 1;
    /// One more than there are bins. Over time they reach a bin past each side, so that lines run to the border.
    std::vector<double> edges;
    /// By trace and bin, signed as drawn. NaN is a gap.
    std::vector<std::vector<double>> values;

    [[nodiscard]] int binCount() const { return edges.empty() ? 0 : static_cast<int>(edges.size()) - 1; }
    [[nodiscard]] std::optional<int> binAt(double position) const;
};

/// Negative for `Mark::StackDown`; NaN where the trace has no finite value.
double drawnValue(const Trace& trace, int index);

/// The axis's own step if `days` of it fit into `widthPx`, else whole hours, a day or a week.
int binMinutesFor(const TimeAxis& axis, DayRange days, double widthPx);

/// Means over bins that start at midnight (weeks on Monday), whichever days are shown. Gaps do not count in a mean.
/// Categories are taken as they are.
Samples sample(const Chart& chart, DayRange days, int binMinutes);

} // namespace hearthplan::ui
