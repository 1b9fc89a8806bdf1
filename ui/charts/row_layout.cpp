#include "ui/charts/row_layout.h"

#include "ui/charts/date_text.h"

#include <QFontInfo>
#include <QFontMetricsF>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr double plotGap = 18;

QFont sized(QFont font, double factor, QFont::Weight weight) {
    font.setPixelSize(std::max(1, qRound(QFontInfo(font).pixelSize() * factor)));
    font.setWeight(weight);
    return font;
}

QString unitText(const QString& unit, int binMinutes, int stepMinutes) {
    if (binMinutes <= stepMinutes)
        return unit;
    QString mean = QCoreApplication::translate("RowLayout", "%1-hour mean").arg(binMinutes / 60);
    if (binMinutes == 60)
        mean = QCoreApplication::translate("RowLayout", "hourly mean");
    else if (binMinutes == minutesPerDay)
        mean = QCoreApplication::translate("RowLayout", "daily mean");
    else if (binMinutes > minutesPerDay)
        mean = QCoreApplication::translate("RowLayout", "weekly mean");
    return unit.isEmpty() ? mean : unit + ", " + mean;
}

/// Samples all charts in the same bins, and finds their common scale.
void sampleCharts(RowLayout& layout, const ChartRow& row, const HiddenTraces& hidden, double plotWidth, int maxSteps) {
    int binMinutes = 0;
    int stepMinutes = minutesPerDay;
    for (const Chart& chart : row.charts) {
        if (chart.traces.empty())
            continue;
        if (layout.unit.isEmpty())
            layout.unit = chart.unit;
        if (const auto* axis = std::get_if<TimeAxis>(&chart.domain)) {
            binMinutes = std::max(binMinutes, binMinutesFor(*axis, layout.days, plotWidth));
            stepMinutes = std::min(stepMinutes, axis->stepMinutes);
        }
    }
    layout.unit = unitText(layout.unit, binMinutes, stepMinutes);

    Extent extent;
    for (const Chart& chart : row.charts) {
        layout.samples.push_back(chart.traces.empty() ? Samples() : sample(chart, layout.days, binMinutes));
        const Shapes& shapes = layout.shapes.emplace_back(shapesOf(chart, layout.samples.back(), hidden));
        if (!shapes.extent.empty()) {
            extent.include(shapes.extent.low);
            extent.include(shapes.extent.high);
        }
    }
    layout.scale = niceScale(extent, maxSteps);
}

} // namespace

RowFonts::RowFonts(const QFont& base)
    : title(sized(base, 1.08, QFont::DemiBold)), chartTitle(sized(base, 0.92, QFont::DemiBold)),
      label(sized(base, 0.88, QFont::Normal)) {}

RowLayout layOutRow(const ChartRow& row, DayRange days, const HiddenTraces& hidden, QSizeF size,
                    const RowFonts& fonts) {
    const QFontMetricsF metrics(fonts.label);
    const double line = std::ceil(metrics.height());
    RowLayout layout;
    layout.days = days;
    layout.title = {0, 0, size.width(), std::ceil(QFontMetricsF(fonts.title).height()) + 6};
    layout.caption = {0, layout.title.bottom(), size.width(), line + 2};

    layout.legend = layOutLegend(row, metrics, size.width());
    const double legendTop = std::floor(size.height() - legendHeight(layout.legend));
    for (LegendEntry& entry : layout.legend)
        entry.box.translate(0, legendTop);

    const double top = layout.caption.bottom() + std::round(line * 0.6);
    const double height = std::max(1.0, legendTop - line - 10 - top);
    const double count = std::max(1.0, static_cast<double>(row.charts.size()));
    // The same gutter for all usual numbers keeps the days of one row above those of the next.
    double gutter = std::ceil(metrics.horizontalAdvance("0,000")) + 8;
    const auto plotWidth = [&] {
        return std::max(1.0, std::floor((size.width() - gutter + plotGap) / count - plotGap));
    };
    sampleCharts(layout, row, hidden, plotWidth(), std::min(8, static_cast<int>(height / (1.5 * line))));
    for (const double tick : layout.scale.ticks())
        gutter = std::max(gutter, std::ceil(metrics.horizontalAdvance(layout.scale.label(tick))) + 8);
    for (int i = 0; i < std::ssize(row.charts); ++i)
        layout.plots.emplace_back(gutter + i * (plotWidth() + plotGap), top, plotWidth(), height);
    return layout;
}

int preferredRowHeight(const ChartRow& row, double width, const RowFonts& fonts) {
    const QFontMetricsF metrics(fonts.label);
    const double legend = legendHeight(layOutLegend(row, metrics, width));
    return qRound(std::max(270.0, 19 * metrics.height()) + std::max(0.0, legend - 3 * metrics.height()));
}

} // namespace hearthplan::ui
