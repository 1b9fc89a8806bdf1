#pragma once

#include "ui/charts/diagrams/sketch.h"

namespace hearthplan::ui {

/// Turns values into pixels along one direction.
struct Axis {
    double low = 0;
    double high = 1;
    double lowPx = 0;
    double highPx = 1;

    /// What lies beyond the ends is held at them.
    [[nodiscard]] double px(double value) const;
};

/// From end to end of `extent`, or around it if it is a single value.
Axis axisOver(Extent extent, double lowPx, double highPx);

/// The room that `drawXAxis` takes beneath a plot.
double xAxisHeight(const Sketch& sketch, const QString& title);

/// Upright grid lines in `plot`, and beneath it the numbers and the title, within the width of `area`.
void drawXAxis(Sketch& sketch, const QRectF& area, const QRectF& plot, const Axis& x, const QString& title,
               bool isWhole);

struct FrameRequest {
    QString xLabel;
    Extent x;
    Extent y;
    bool hasWholeX = false;
    double insetPx = 0; ///< between the ends of x and the sides of the plot
};

/// A plot with a number along each side.
struct Frame {
    QRectF plot;
    Axis x;
    Axis y;

    [[nodiscard]] QPointF at(double xValue, double yValue) const { return {x.px(xValue), y.px(yValue)}; }
};

Frame drawFrame(Sketch& sketch, const QRectF& area, const FrameRequest& request);

} // namespace hearthplan::ui
