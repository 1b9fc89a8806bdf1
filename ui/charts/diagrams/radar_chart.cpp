#include "study/diagram_data.h"
#include "ui/charts/diagrams/kinds.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr int ringCount = 4;
/// The lowest value of a spoke lies on the innermost ring, so that no shape collapses to a point.
constexpr double innermost = 1.0 / ringCount;

QPointF directionOf(int spoke, qsizetype count) {
    const QLineF line = QLineF::fromPolar(1, 90 - 360.0 * spoke / static_cast<double>(count));
    return line.p2();
}

/// As a share of the radius.
double reachOf(double value, int spoke, const Setting<RadarChart>& setting) {
    Extent extent;
    for (const RadarChart* chart : setting.onScale) {
        for (const RadarChart::Shape& shape : chart->shapes) {
            if (std::isfinite(valueAt(shape.values, spoke)))
                extent.include(shape.values[spoke]);
        }
    }
    if (!std::isfinite(value) || extent.high <= extent.low)
        return innermost;
    return std::lerp(innermost, 1.0, (value - extent.low) / (extent.high - extent.low));
}

QPainterPath closedPath(const QPolygonF& corners) {
    QPainterPath path;
    path.addPolygon(corners);
    path.closeSubpath();
    return path;
}

void drawName(Sketch& sketch, const QString& name, QPointF tip, QPointF direction, const QRectF& area) {
    const bool isAside = std::abs(direction.x()) > 0.3;
    const double width = !isAside ? area.width() : direction.x() > 0 ? area.right() - tip.x() : tip.x() - area.left();
    const QStringList lines = sketch.wrapped(name, width - 6, isAside ? 3 : 1);
    const double height = sketch.line() * static_cast<double>(lines.size());
    const double top = tip.y() + (direction.y() - 1) * height / 2 + 3 * direction.y();
    const double left = !isAside ? area.left() : direction.x() > 0 ? tip.x() + 5 : area.left();
    for (int index = 0; index < lines.size(); ++index) {
        sketch.write(lines[index], {left, top + index * sketch.line(), width - 5, sketch.line()},
                     !isAside            ? Qt::AlignHCenter
                     : direction.x() > 0 ? Qt::AlignLeft
                                         : Qt::AlignRight,
                     sketch.grey(nameInk));
    }
}

} // namespace

void addKeys(std::vector<Key>& keys, const RadarChart& chart) {
    for (const RadarChart::Shape& shape : chart.shapes)
        addKey(keys, {shape.name, shape.hue, Key::Swatch::Line});
}

Reader draw(Sketch& sketch, const RadarChart& chart, const Setting<RadarChart>& setting) {
    const qsizetype count = chart.spokes.size();
    if (count < 3 || chart.shapes.empty())
        return {};
    const QRectF area = sketch.caption(setting.area, {}, chart.title);
    const QPointF centre = area.center() + QPointF(0, count % 2 == 1 ? sketch.line() / 2 : 0);
    const double radius =
        std::max(10.0, std::min(area.height() / 2 - 1.5 * sketch.line(), area.width() / 2 - 4.5 * sketch.line()));
    const auto cornersAt = [&](const auto& reach) {
        QPolygonF corners;
        for (int spoke = 0; spoke < count; ++spoke)
            corners += centre + radius * reach(spoke) * directionOf(spoke, count);
        return corners;
    };

    for (int ring = 1; ring <= ringCount; ++ring)
        sketch.stroke(closedPath(cornersAt([ring](int) { return ring * innermost; })), sketch.grey(0.14), 1);
    const QPolygonF tips = cornersAt([](int) { return 1.0; });
    for (int spoke = 0; spoke < count; ++spoke) {
        sketch.stroke(closedPath(QPolygonF({centre, tips[spoke]})), sketch.grey(0.25), 1);
        drawName(sketch, chart.spokes[spoke], tips[spoke], directionOf(spoke, count), area);
    }
    for (const RadarChart::Shape& shape : chart.shapes) {
        const QPolygonF corners =
            cornersAt([&](int spoke) { return reachOf(valueAt(shape.values, spoke), spoke, setting); });
        QColor wash = sketch.colour(shape.hue);
        wash.setAlphaF(0.08F);
        sketch.fill(closedPath(corners), wash);
        sketch.stroke(closedPath(corners), sketch.colour(shape.hue), 1.8);
        for (const QPointF corner : corners)
            sketch.fill(discAt(corner, 2.8), sketch.colour(shape.hue));
    }

    return [&chart, centre, radius, tips](QPointF pointer) -> std::optional<Reading> {
        if (QLineF(centre, pointer).length() > 1.2 * radius)
            return std::nullopt;
        const auto tip = std::ranges::min_element(tips, {}, [&](QPointF at) { return QLineF(at, pointer).length(); });
        const int spoke = static_cast<int>(tip - tips.begin());
        Reading reading(chart.spokes[spoke], closedPath(QPolygonF({centre, *tip})));
        for (const RadarChart::Shape& shape : chart.shapes)
            reading.add(shape.name, shape.hue, figureText(valueAt(shape.values, spoke), {}), Mark::Line);
        return reading;
    };
}

} // namespace hearthplan::ui
