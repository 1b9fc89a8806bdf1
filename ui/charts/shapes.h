#pragma once

#include "ui/charts/legend.h"
#include "ui/charts/samples.h"
#include "ui/charts/value_scale.h"

#include <QList>
#include <QPointF>

#include <vector>

namespace hearthplan::ui {

/// Points from left to right: x is the share of the plot's width, y the value.
struct Shape {
    Hue hue = Hue::Neutral;
    Mark mark = Mark::Line;
    QList<QPointF> points;
};

/// What a chart draws. It is cut to the plot here, because Qt 6.4 writes no clipping into SVG.
struct Shapes {
    /// Each is filled down or up to zero, outermost first, so that no seam shows between the layers of a stack.
    std::vector<Shape> areas;
    /// One for each run of values between gaps.
    std::vector<Shape> lines;
    Extent extent;
};

Shapes shapesOf(const Chart& chart, const Samples& samples, const HiddenTraces& hidden);

} // namespace hearthplan::ui
