#pragma once

#include "study/presentation.h"

#include <QRectF>

#include <set>
#include <utility>
#include <vector>

class QColor;
class QFontMetricsF;
class QPainter;
class QPalette;

namespace hearthplan::ui {

/// Traces with the same name and hue are shown and hidden together.
using TraceKey = std::pair<QString, Hue>;
using HiddenTraces = std::set<TraceKey>;

inline TraceKey keyOf(const Trace& trace) {
    return {trace.name, trace.hue};
}

inline bool isLine(Mark mark) {
    return mark == Mark::Line || mark == Mark::Steps || mark == Mark::EndLine || mark == Mark::DashedLine;
}

struct LegendEntry {
    TraceKey key;
    Mark mark = Mark::Line;
    QRectF box; ///< swatch and name
};

/// One entry per key, wrapped into lines of `width` from the origin.
std::vector<LegendEntry> layOutLegend(const ChartRow& row, const QFontMetricsF& metrics, double width);
double legendHeight(const std::vector<LegendEntry>& entries);
void paintLegend(QPainter& painter, const std::vector<LegendEntry>& entries, const HiddenTraces& hidden,
                 const QPalette& palette);

/// The room that a swatch takes before a name.
inline constexpr double swatchAdvance = 18;
void paintSwatch(QPainter& painter, QPointF leftMiddle, Mark mark, const QColor& colour);

} // namespace hearthplan::ui
