#include "ui/charts/date_text.h"
#include "ui/charts/diagrams/axes.h"
#include "ui/charts/diagrams/kinds.h"
#include "ui/charts/domain_axis.h"

#include "study/diagram_data.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr int mostBands = 32;
constexpr int noBand = -1;
constexpr double barWidth = 9;

/// The values in bands of one colour each.
struct Bands {
    ValueScale scale;
    Extent all; ///< may reach past the scale

    [[nodiscard]] int count() const { return static_cast<int>(std::lround((scale.high - scale.low) / scale.step)); }
    [[nodiscard]] int bandOf(double value) const {
        constexpr double noise = 1e-4;
        const double band = std::clamp((value - scale.low) / scale.step + noise, 0.0, count() - 1.0);
        return std::isnan(value) ? noBand : static_cast<int>(band);
    }
    /// The faintest band, from which the colours deepen.
    [[nodiscard]] int faintest() const { return bandOf(0); }
};

/// A few extreme steps would wash out the rest, so the scale ends before them.
Bands bandsOf(const std::vector<const HeatMap*>& maps) {
    std::vector<double> values;
    for (const HeatMap* map : maps)
        std::ranges::copy_if(map->values, std::back_inserter(values), [](double v) { return std::isfinite(v); });
    const auto ranked = [&values](std::size_t rank) {
        std::ranges::nth_element(values, values.begin() + static_cast<std::ptrdiff_t>(rank));
        return values[rank];
    };
    const std::size_t outliers = values.size() / 200;
    const Extent all{std::ranges::min(values), std::ranges::max(values)};
    const Extent usual{ranked(outliers), ranked(values.size() - 1 - outliers)};
    return {niceScale(usual.high - usual.low > 0.02 * (all.high - all.low) ? usual : all, mostBands), all};
}

QColor colourOfBand(const Sketch& sketch, const HeatMap& map, const Bands& bands, int band) {
    const int origin = bands.scale.high <= 0 ? bands.count() : bands.faintest();
    const double depth = (std::abs(band + 0.5 - origin) - 0.3) / std::max(origin, bands.count() - origin);
    const QColor hue = sketch.colour(band < origin ? map.negativeHue : map.hue);
    // Past the hue itself and on towards the ink, for more steps that the eye can tell apart.
    const double strength = 1.4 * std::pow(depth, 0.8);
    return strength < 1 ? mixed(sketch.grey(0), hue, strength) : mixed(hue, sketch.grey(1), strength - 1);
}

/// The cells whose band is from `first` to `last`, as few rectangles. The units are days and steps of the day.
QPainterPath cellsIn(const std::vector<int>& cells, int perDay, int first, int last) {
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    std::vector<QRect> open;
    const int days = static_cast<int>(cells.size()) / perDay;
    for (int day = 0; day <= days; ++day) {
        const auto isIn = [&](int step) {
            return day < days && step < perDay && cells[day * perDay + step] >= first &&
                   cells[day * perDay + step] <= last;
        };
        std::vector<QRect> continued;
        for (int step = 0; step < perDay; ++step) {
            QRect run(day, step, 1, 0);
            for (; isIn(step); ++step)
                run.setBottom(step);
            if (run.isEmpty())
                continue;
            const auto same = std::ranges::find_if(open, [&run](const QRect& other) {
                return other.top() == run.top() && other.bottom() == run.bottom();
            });
            if (same != open.end()) {
                run.setLeft(same->left());
                open.erase(same);
            }
            continued.push_back(run);
        }
        for (const QRect& ended : open)
            path.addRect(ended);
        open = std::move(continued);
    }
    return path;
}

/// Each colour also lies beneath all deeper ones, as on a relief map, so that no seam can show between cells.
void drawCells(Sketch& sketch, const HeatMap& map, const Bands& bands, const QTransform& toPlot) {
    std::vector<int> cells(map.axis.stepCount());
    for (int step = 0; step < std::ssize(cells); ++step)
        cells[step] = bands.bandOf(valueAt(map.values, step));
    const auto layer = [&](int band, int first, int last) {
        sketch.fill(toPlot.map(cellsIn(cells, map.axis.stepsPerDay(), first, last)),
                    colourOfBand(sketch, map, bands, band));
    };
    layer(bands.faintest(), 0, bands.count());
    for (int band = bands.faintest() + 1; band < bands.count(); ++band)
        layer(band, band, bands.count());
    for (int band = bands.faintest() - 1; band >= 0; --band)
        layer(band, 0, band);
}

struct BarLabel {
    double value;
    QString text;
};

/// The ends first, then round values between them.
std::vector<BarLabel> barLabelsOf(const Bands& bands) {
    const ValueScale& scale = bands.scale;
    const double noise = 0.01 * scale.step;
    std::vector<BarLabel> labels{
        {scale.high,
         (bands.all.high > scale.high + noise ? QStringLiteral("≥ ") : QString()) + scale.label(scale.high)},
        {scale.low, (bands.all.low < scale.low - noise ? QStringLiteral("≤ ") : QString()) + scale.label(scale.low)}};
    for (const double tick : niceScale({scale.low, scale.high}, 7).ticks()) {
        if (tick > scale.low && tick < scale.high)
            labels.push_back({tick, scale.label(tick)});
    }
    return labels;
}

void drawColourBar(Sketch& sketch, const HeatMap& map, const Bands& bands, const QRectF& bar, const QRectF& area) {
    const Axis y{bands.scale.low, bands.scale.high, bar.bottom(), bar.top()};
    for (int band = 0; band < bands.count(); ++band) {
        sketch.fill(pathOf({bar.topLeft(), QPointF(bar.right(), y.px(bands.scale.low + band * bands.scale.step))}),
                    colourOfBand(sketch, map, bands, band));
    }
    for (const BarLabel& label : barLabelsOf(bands)) {
        const QPointF tick(bar.right() + 3, y.px(label.value));
        if (sketch.writeIfFree(label.text, sketch.boxOf(label.text, tick + QPointF(2, 0), Qt::AlignLeft), area,
                               sketch.grey(labelInk)))
            sketch.rule({bar.right(), tick.y()}, tick, 0.4);
    }
}

void drawCalendar(Sketch& sketch, const TimeAxis& axis, const QRectF& plot, const QRectF& area) {
    const DateText dates(axis.year);
    for (int hour = 0; hour < 24; hour += 6) {
        const QPointF tick(plot.left() - 3, plot.top() + plot.height() * hour / 24);
        const QString text = dates.time(hour * 60);
        sketch.writeIfFree(text, sketch.boxOf(text, tick - QPointF(3, 0), Qt::AlignRight), area, sketch.grey(labelInk));
        sketch.rule(tick, {plot.left(), tick.y()}, 0.4);
    }
    const DomainAxis months =
        layOutDomainAxis({{}, {}, axis}, {0, static_cast<double>(axis.dayCount())}, plot.width(), sketch.metrics());
    for (const double x : months.gridLinesPx)
        sketch.rule({plot.left() + x, plot.bottom()}, {plot.left() + x, plot.bottom() + 4}, 0.4);
    for (const AxisLabel& label : months.labels)
        sketch.writeIfFree(label.text, {plot.left() + label.leftPx, plot.bottom() + 5, label.widthPx, sketch.line()},
                           area, sketch.grey(labelInk));
}

} // namespace

Reader draw(Sketch& sketch, const HeatMap& map, const Setting<HeatMap>& setting) {
    if (std::ranges::none_of(map.values, [](double value) { return std::isfinite(value); }))
        return {};
    const Bands bands = bandsOf(setting.onScale);
    const QRectF area = setting.area;
    double labelWidth = 0;
    for (const BarLabel& label : barLabelsOf(bands))
        labelWidth = std::max(labelWidth, sketch.widthOf(label.text));
    const double barRoom = std::min(std::max(barWidth + 6 + labelWidth, sketch.widthOf(map.unit)), area.width() / 4);
    const DateText dates(map.axis.year);
    const double gutter = std::max(sketch.widthOf(dates.time(0)), sketch.widthOf(dates.time(12 * 60))) + 7;
    const double line = sketch.line();
    const QRectF plot = area.adjusted(std::ceil(gutter), std::ceil(1.5 * line) + 4, -std::ceil(barRoom) - 8, -line - 6);
    if (plot.isEmpty())
        return {};
    sketch.caption({plot.left(), area.top(), plot.width(), area.height()}, {}, map.title);
    sketch.write(map.unit, {plot.right() + 8, area.top(), barRoom, line + 2}, Qt::AlignLeft, sketch.grey(labelInk));

    const int perDay = map.axis.stepsPerDay();
    const QTransform toPlot = QTransform::fromTranslate(plot.left(), plot.top())
                                  .scale(plot.width() / map.axis.dayCount(), plot.height() / perDay);
    drawCells(sketch, map, bands, toPlot);
    drawColourBar(sketch, map, bands, {plot.right() + 8, plot.top(), barWidth, plot.height()}, area);
    drawCalendar(sketch, map.axis, plot, area);

    return [&map, toPlot, perDay, dates](QPointF pointer) -> std::optional<Reading> {
        const QPointF place = toPlot.inverted().map(pointer);
        const QPoint cell(qFloor(place.x()), qFloor(place.y()));
        if (!QRect(0, 0, map.axis.dayCount(), perDay).contains(cell))
            return std::nullopt;
        const int step = cell.x() * perDay + cell.y();
        const double value = valueAt(map.values, step);
        Reading reading(dates.interval({static_cast<double>(step) / perDay, 1.0 / perDay}),
                        pathOf(toPlot.mapRect(QRectF(cell, QSizeF(1, 1))).adjusted(-1, -1, 1, 1)));
        if (!std::isnan(value))
            reading.add(map.title, value < 0 ? map.negativeHue : map.hue, figureText(value, map.unit));
        reading.step = step;
        return reading;
    };
}

} // namespace hearthplan::ui
