#pragma once

#include "ui/charts/row_layout.h"
#include "ui/charts/series_canvas.h"

#include <QCoreApplication>

#include <vector>

namespace hearthplan::ui {

/// Paints a row for the screen, images and paper alike. Keep it between frames: it holds the series.
class RowRenderer {
    Q_DECLARE_TR_FUNCTIONS(RowRenderer)

public:
    void paint(QPainter& painter, const ChartRow& row, const RowLayout& layout, const HiddenTraces& hidden,
               const RowFonts& fonts, const QPalette& palette);

private:
    std::vector<SeriesCanvas> canvases_;
};

} // namespace hearthplan::ui
