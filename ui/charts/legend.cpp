#include "ui/charts/legend.h"

#include "ui/charts/hues.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr double entryGap = 14;
constexpr double lineGap = 4;

} // namespace

std::vector<LegendEntry> layOutLegend(const ChartRow& row, const QFontMetricsF& metrics, double width) {
    std::vector<LegendEntry> entries;
    std::set<TraceKey> listed;
    const QRectF room(0, 0, std::max(1.0, width - swatchAdvance - 1), 0);
    QPointF next;
    for (const Chart& chart : row.charts) {
        for (const Trace& trace : chart.traces) {
            if (!listed.insert(keyOf(trace)).second)
                continue;
            const QSizeF name = metrics.boundingRect(room, Qt::TextWordWrap, trace.name).size();
            const QSizeF size(swatchAdvance + std::ceil(name.width()) + 1, std::ceil(name.height()) + lineGap);
            if (next.x() > 0 && next.x() + size.width() > width)
                next = {0, legendHeight(entries)};
            entries.push_back({keyOf(trace), trace.mark, {next, size}});
            next.rx() += size.width() + entryGap;
        }
    }
    return entries;
}

double legendHeight(const std::vector<LegendEntry>& entries) {
    double height = 0;
    for (const LegendEntry& entry : entries)
        height = std::max(height, entry.box.bottom());
    return height;
}

void paintLegend(QPainter& painter, const std::vector<LegendEntry>& entries, const HiddenTraces& hidden,
                 const QPalette& palette) {
    QFont font = painter.font();
    for (const LegendEntry& entry : entries) {
        const bool off = hidden.contains(entry.key);
        paintSwatch(painter, {entry.box.left(), entry.box.center().y()}, entry.mark,
                    off ? ink(ruleInk, palette) : colourOf(entry.key.second, palette));
        font.setStrikeOut(off);
        painter.setFont(font);
        painter.setPen(ink(off ? 0.45 : 0.85, palette));
        painter.drawText(entry.box.adjusted(swatchAdvance, 0, 0, 0),
                         Qt::AlignVCenter | Qt::TextWordWrap | Qt::TextDontClip, entry.key.first);
    }
}

void paintSwatch(QPainter& painter, QPointF leftMiddle, Mark mark, const QColor& colour) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(std::round(leftMiddle.x()), std::round(leftMiddle.y()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    if (mark == Mark::DashedLine) {
        painter.drawRect(QRectF(0, -1, 5, 2));
        painter.drawRect(QRectF(8, -1, 5, 2));
    } else if (isLine(mark)) {
        painter.drawRect(QRectF(0, -1, 13, 2));
    } else {
        painter.drawRoundedRect(QRectF(2, -5, 10, 10), 2, 2);
    }
    painter.restore();
}

} // namespace hearthplan::ui
