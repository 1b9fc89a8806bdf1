#pragma once

#include "ui/charts/legend.h"
#include "ui/charts/shapes.h"

#include <QFont>

#include <vector>

namespace hearthplan::ui {

/// The fonts of a row. They are sized in pixels, so that they measure the same on every paint device.
struct RowFonts {
    explicit RowFonts(const QFont& base);

    QFont title;
    QFont chartTitle;
    QFont label;
};

/// Where everything in a row goes. `plots`, `samples` and `shapes` have one element per chart.
struct RowLayout {
    QRectF title;
    QRectF caption; ///< the line of the unit and the charts' titles
    QString unit;   ///< "kW, daily mean"
    DayRange days;
    ValueScale scale;
    std::vector<QRectF> plots;
    std::vector<Samples> samples;
    std::vector<Shapes> shapes;
    std::vector<LegendEntry> legend;
};

RowLayout layOutRow(const ChartRow& row, DayRange days, const HiddenTraces& hidden, QSizeF size, const RowFonts& fonts);

/// The same for every row of up to two lines of legend, so that a page does not jump when results arrive.
int preferredRowHeight(const ChartRow& row, double width, const RowFonts& fonts);

} // namespace hearthplan::ui
