#pragma once

#include "study/presentation.h"
#include "ui/charts/day_range.h"

class QFont;
class QPainter;
class QPalette;
class QRectF;

namespace hearthplan::ui {

/// Paints the title, charts and legend as vectors, without a background. Text, lines and gaps take their size from the
/// painter's font, at any resolution; a height of about 22 times the font's size suits a row.
/// Qt Charts needs a QApplication (the offscreen platform will do) and its thread.
void paintChartRow(QPainter& painter, const QRectF& bounds, const ChartRow& row, DayRange days,
                   const QPalette& palette);

/// Pictures are laid out as on a screen, in this size of `font`, and then scaled to their device.
QFont screenFont(QFont font);
/// The painter's font in units of the screen font.
double screenScale(const QPainter& painter);

} // namespace hearthplan::ui
