#pragma once

#include "study/presentation.h"
#include "ui/charts/day_range.h"

class QPainter;
class QPalette;
class QRectF;

namespace hearthplan::ui {

/// Paints the title, charts and legend as vectors, without a background. Text, lines and gaps take their size from the
/// painter's font, at any resolution; a height of about 22 times the font's size suits a row.
/// Qt Charts needs a QApplication (the offscreen platform will do) and its thread.
void paintChartRow(QPainter& painter, const QRectF& bounds, const ChartRow& row, DayRange days,
                   const QPalette& palette);

} // namespace hearthplan::ui
