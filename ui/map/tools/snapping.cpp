#include "ui/map/tools/snapping.h"

#include "ui/map/map_painting.h"

#include <QPainter>

#include <cmath>

namespace hearthplan::ui {
namespace {

double distance(QPointF from, QPointF to) {
    return QLineF(from, to).length();
}

/// The corners and walls within reach.
void addBuildings(const MapScene& scene, QPointF point, double reachM, const Selection& ignored,
                  std::vector<QPointF>& corners, std::vector<QLineF>& walls) {
    for (int index = 0; index < std::ssize(scene.shapes()); ++index) {
        const MapScene::Shape& shape = scene.shapes()[index];
        if (!shape.bounds.adjusted(-reachM, -reachM, reachM, reachM).contains(point) || ignored.contains(index))
            continue;
        for (const QPolygonF& ring : shape.rings) {
            for (qsizetype corner = 0; corner < ring.size(); ++corner) {
                corners.push_back(ring[corner]);
                const QLineF wall(ring[corner], ring[(corner + 1) % ring.size()]);
                if (distance(nearestOn(wall, point, true), point) <= reachM)
                    walls.push_back(wall);
            }
        }
    }
}

} // namespace

void Guides::addCross(QPointF through, QPointF direction) {
    if (direction.manhattanLength() > 1e-9) {
        lines.emplace_back(through, through + direction);
        lines.push_back(lines.back().normalVector());
    }
}

QPointF nearestOn(const QLineF& line, QPointF point, bool withinSegment) {
    const QPointF along = line.p2() - line.p1();
    const double share =
        QPointF::dotProduct(point - line.p1(), along) / std::max(QPointF::dotProduct(along, along), 1e-12);
    return line.pointAt(withinSegment ? std::clamp(share, 0.0, 1.0) : share);
}

Snap snap(const MapView& view, const Pointer& pointer, const Guides& guides) {
    const QPointF point = pointer.metres;
    if (pointer.modifiers.testFlag(Qt::AltModifier))
        return {point};
    const double reachM = view.viewport().reachM();
    std::vector<QPointF> corners = guides.points;
    std::vector<QLineF> lines;
    addBuildings(view.scene(), point, reachM, guides.ignored, corners, lines);
    const auto nearest = std::ranges::min_element(corners, {}, [&](QPointF corner) { return distance(corner, point); });
    if (nearest != corners.end() && distance(*nearest, point) <= reachM)
        return {*nearest, true};

    std::ranges::copy_if(guides.lines, std::back_inserter(lines),
                         [&](const QLineF& line) { return distance(nearestOn(line, point, false), point) <= reachM; });
    const double gridM = roundLengthM(view.viewport(), 3);
    const auto rounded = [gridM](double metres) { return std::round(metres / gridM) * gridM; };
    if (lines.empty())
        return {{rounded(point.x()), rounded(point.y())}};
    for (const QLineF& other : lines) {
        QPointF crossing;
        const bool isSteep = std::abs(std::sin(lines[0].angleTo(other) * std::numbers::pi / 180)) > 0.1;
        if (isSteep && lines[0].intersects(other, &crossing) != QLineF::NoIntersection &&
            distance(crossing, point) <= 1.5 * reachM)
            return {crossing, false, {lines[0], other}};
    }
    // A round distance along the line.
    const QLineF unit = lines[0].unitVector();
    return {unit.pointAt(rounded(QPointF::dotProduct(point - unit.p1(), unit.p2() - unit.p1()))), false, {lines[0]}};
}

void paintSnap(QPainter& painter, const MapView& view, const Snap& snapped) {
    const QColor accent = view.palette().color(QPalette::Highlight);
    const QPointF screen = view.viewport().screenOf(snapped.metres);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(accent, 1, Qt::DotLine));
    for (const QLineF& line : snapped.lines) {
        const QLineF unit = line.unitVector();
        const QPointF far = QPointF(unit.dx(), -unit.dy()) * (view.width() + view.height());
        painter.drawLine(screen - far, screen + far);
    }
    painter.setPen(QPen(accent, 2));
    const double half = snapped.isOnPoint ? 6 : 2;
    painter.drawRect(QRectF(screen - QPointF(half, half), QSizeF(2 * half, 2 * half)));
}

} // namespace hearthplan::ui
