#pragma once

#include "ui/charts/legend.h"
#include "ui/charts/samples.h"

#include <vector>

namespace hearthplan::ui {

/// The values under the pointer: a line per trace, a column per chart.
struct Readout {
    struct Line {
        TraceKey key;
        Mark mark = Mark::Line;
        QStringList values;
    };

    QString heading;
    QStringList columns;
    std::vector<Line> lines;

    /// The same with tabs and line breaks, for screen readers.
    [[nodiscard]] QString text() const;
};

/// Reads each chart's `samples` at `share` of the plot's width. Bars and stacks of zero height are left out; a line
/// at zero is not, as 0 °C is a temperature like any other.
Readout readOut(const ChartRow& row, const std::vector<Samples>& samples, const HiddenTraces& hidden, double share);

/// Paints a card inside `bounds`, beside `pointer`.
void paintReadout(QPainter& painter, const Readout& readout, QPointF pointer, const QRectF& bounds,
                  const QPalette& palette);

} // namespace hearthplan::ui
