#include "ui/charts/row_renderer.h"

#include "ui/charts/domain_axis.h"
#include "ui/charts/hues.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr int oneLine = Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip;

double yOf(double value, const ValueScale& scale, const QRectF& plot) {
    return std::round(plot.bottom() - (value - scale.low) / (scale.high - scale.low) * plot.height());
}

void paintRule(QPainter& painter, const QRectF& plot, double y, const QColor& colour) {
    painter.fillRect(QRectF(plot.left(), y, plot.width(), ruleWidth(painter)), colour);
}

void paintHeadings(QPainter& painter, const ChartRow& row, const RowLayout& layout, const RowFonts& fonts,
                   const QPalette& palette) {
    const auto paintFitted = [&](const QFont& font, const QRectF& box, const QString& text) {
        painter.setFont(font);
        painter.drawText(box, oneLine, QFontMetricsF(font).elidedText(text, Qt::ElideRight, box.width()));
    };
    painter.setPen(ink(1, palette));
    const double menuButtonWidth = 1.5 * layout.title.height();
    paintFitted(fonts.title, layout.title.adjusted(0, 0, -menuButtonWidth, 0), row.title);
    painter.setPen(ink(labelInk, palette));
    paintFitted(fonts.label, layout.caption, layout.unit);

    painter.setPen(ink(0.85, palette));
    const double afterUnit = QFontMetricsF(fonts.label).horizontalAdvance(layout.unit) + 12;
    for (std::size_t i = 0; i < row.charts.size(); ++i) {
        const QRectF& plot = layout.plots[i];
        const double width = QFontMetricsF(fonts.chartTitle).horizontalAdvance(row.charts[i].title);
        const double left = std::max({plot.center().x() - width / 2, plot.left(), afterUnit});
        paintFitted(fonts.chartTitle, {left, layout.caption.top(), plot.right() - left, layout.caption.height()},
                    row.charts[i].title);
    }
}

void paintValueLabels(QPainter& painter, const QRectF& plot, const ValueScale& scale, const QPalette& palette) {
    painter.setPen(ink(labelInk, palette));
    for (const double tick : scale.ticks()) {
        painter.drawText(QRectF(0, yOf(tick, scale, plot) - 10, plot.left() - 7, 21), oneLine | Qt::AlignRight,
                         scale.label(tick));
    }
}

void paintGrid(QPainter& painter, const QRectF& plot, const ValueScale& scale, const DomainAxis& axis,
               const QPalette& palette) {
    const QColor grid = ink(gridInk, palette);
    for (const double tick : scale.ticks())
        paintRule(painter, plot, yOf(tick, scale, plot), grid);
    for (const double x : axis.gridLinesPx)
        painter.fillRect(QRectF(std::round(plot.left() + x), plot.top(), ruleWidth(painter), plot.height() + 4), grid);

    painter.setPen(ink(labelInk, palette));
    const double height = QFontMetricsF(painter.font()).height();
    for (const AxisLabel& label : axis.labels)
        painter.drawText(QRectF(plot.left() + label.leftPx, plot.bottom() + 5, label.widthPx, height), oneLine,
                         label.text);
}

} // namespace

void RowRenderer::paint(QPainter& painter, const ChartRow& row, const RowLayout& layout, const HiddenTraces& hidden,
                        const RowFonts& fonts, const QPalette& palette) {
    painter.save();
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.setRenderHint(QPainter::Antialiasing, false);
    paintHeadings(painter, row, layout, fonts, palette);
    painter.setFont(fonts.label);
    if (std::any_of(row.charts.begin(), row.charts.end(), [](const Chart& chart) { return !chart.traces.empty(); }))
        paintValueLabels(painter, layout.plots.front(), layout.scale, palette);

    canvases_.resize(std::max(canvases_.size(), row.charts.size()));
    for (std::size_t i = 0; i < row.charts.size(); ++i) {
        const Chart& chart = row.charts[i];
        const QRectF& plot = layout.plots[i];
        if (chart.traces.empty()) {
            painter.fillRect(plot, ink(0.03, palette));
            painter.setPen(ink(labelInk, palette));
            painter.drawText(plot, Qt::AlignCenter, tr("Calculating…"));
            continue;
        }
        const DomainAxis axis = layOutDomainAxis(chart, layout.days, plot.width(), QFontMetricsF(fonts.label));
        paintGrid(painter, plot, layout.scale, axis, palette);
        const bool hasAreas = !layout.shapes[i].areas.empty();
        const double zeroY = yOf(0, layout.scale, plot);
        if (!hasAreas && layout.scale.low <= 0 && layout.scale.high >= 0)
            paintRule(painter, plot, zeroY, ink(ruleInk, palette));
        canvases_[i].paint(painter, plot, layout.shapes[i], layout.scale, palette);
        if (hasAreas)
            paintRule(painter, plot, zeroY, ink(0.75, palette));
    }
    paintLegend(painter, layout.legend, hidden, palette);
    painter.restore();
}

} // namespace hearthplan::ui
