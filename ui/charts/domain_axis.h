#pragma once

#include "study/presentation.h"
#include "ui/charts/day_range.h"

#include <vector>

class QFontMetricsF;

namespace hearthplan::ui {

struct AxisLabel {
    QString text;
    double leftPx = 0;
    double widthPx = 0;
};

/// An x axis, in pixels from the left of its plot. Labels are whole, apart from each other and inside the plot.
struct DomainAxis {
    std::vector<double> gridLinesPx;
    std::vector<AxisLabel> labels;
};

/// The finest of hours, days, weeks and months that fits; or as many of the categories as fit.
DomainAxis layOutDomainAxis(const Chart& chart, DayRange days, double widthPx, const QFontMetricsF& metrics);

} // namespace hearthplan::ui
