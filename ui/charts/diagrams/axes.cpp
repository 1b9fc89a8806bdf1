#include "ui/charts/diagrams/axes.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr double tickLength = 4;

ValueScale scaleWithRoomForLabels(const Sketch& sketch, const Axis& x, bool isWhole) {
    const double width = x.highPx - x.lowPx;
    for (int steps = std::clamp(static_cast<int>(width / (3 * sketch.line())), 4, 12);; --steps) {
        ValueScale scale = niceScale({x.low, x.high}, steps);
        if (isWhole && scale.step < 1)
            return {std::floor(x.low), std::ceil(x.high), 1};
        const double widest = std::max(sketch.widthOf(scale.label(scale.low)), sketch.widthOf(scale.label(scale.high)));
        if (steps == 2 || scale.step / (x.high - x.low) * width > widest + sketch.line())
            return scale;
    }
}

} // namespace

double Axis::px(double value) const {
    const double share = (value - low) / (high - low);
    return std::lerp(lowPx, highPx, share > 0 ? std::min(share, 1.0) : 0.0);
}

Axis axisOver(Extent extent, double lowPx, double highPx) {
    const double span = extent.high - extent.low;
    if (std::isfinite(span) && span > std::max(1e-6, 1e-5 * std::abs(extent.high)))
        return {extent.low, extent.high, lowPx, highPx};
    const ValueScale around = niceScale(extent, 2);
    return {around.low, around.high, lowPx, highPx};
}

double xAxisHeight(const Sketch& sketch, const QString& title) {
    return tickLength + 1 + (title.isEmpty() ? 1 : 2) * (sketch.line() + 1);
}

void drawXAxis(Sketch& sketch, const QRectF& area, const QRectF& plot, const Axis& x, const QString& title,
               bool isWhole) {
    const ValueScale scale = scaleWithRoomForLabels(sketch, x, isWhole);
    const double top = plot.bottom() + tickLength + 1;
    const double noise = 1e-4 * scale.step;
    for (const double tick : scale.ticks()) {
        if (tick < x.low - noise || tick > x.high + noise)
            continue;
        sketch.rule({x.px(tick), plot.top()}, {x.px(tick), plot.bottom() + tickLength}, gridInk);
        QString text = scale.label(tick);
        if (isWhole && x.high < 10'000) // as years are written
            text.remove(QLocale().groupSeparator());
        QRectF box = sketch.boxOf(text, {x.px(tick), top}, Qt::AlignHCenter | Qt::AlignTop);
        box.moveRight(std::min(box.right(), area.right()));
        sketch.writeIfFree(text, box, area, sketch.grey(labelInk));
    }
    const bool fitsPlot = sketch.widthOf(title) <= plot.width();
    const QRectF& span = fitsPlot ? plot : area;
    sketch.write(title, {span.left(), top + sketch.line() + 1, span.width(), sketch.line()}, Qt::AlignHCenter,
                 sketch.grey(labelInk));
}

Frame drawFrame(Sketch& sketch, const QRectF& area, const FrameRequest& request) {
    const double line = sketch.line();
    QRectF plot = area.adjusted(0, std::ceil(line / 2), -2, -xAxisHeight(sketch, request.xLabel));
    const ValueScale scale = niceScale(request.y, std::min(8, static_cast<int>(plot.height() / (1.5 * line))));
    double gutter = sketch.widthOf("0,000");
    for (const double tick : scale.ticks())
        gutter = std::max(gutter, sketch.widthOf(scale.label(tick)));
    gutter = std::min(gutter, area.width() / 3);
    plot.setLeft(std::ceil(area.left() + gutter + 8));

    const Frame frame{plot,
                      axisOver(request.x, plot.left() + request.insetPx, plot.right() - request.insetPx),
                      {scale.low, scale.high, plot.bottom(), plot.top()}};
    for (const double tick : scale.ticks())
        sketch.write(scale.label(tick), {area.left(), frame.y.px(tick) - line / 2, gutter, line}, Qt::AlignRight,
                     sketch.grey(labelInk));
    drawXAxis(sketch, area, plot, frame.x, request.xLabel, request.hasWholeX);
    for (const double tick : scale.ticks())
        sketch.rule({plot.left(), frame.y.px(tick)}, {plot.right(), frame.y.px(tick)}, tick == 0 ? ruleInk : gridInk);
    return frame;
}

} // namespace hearthplan::ui
