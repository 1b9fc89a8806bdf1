#include "ui/importing/outline_plan.h"

#include "geo/local_frame.h"
#include "ui/charts/hues.h"

#include <QPainter>

#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr int margin = 6;

void addRing(QPainterPath& path, const GeoRing& ring, const LocalFrame& frame) {
    QPolygonF corners;
    for (const GeoPoint corner : ring) {
        const Point point = frame.toMetres(corner);
        corners.append({point.x, -point.y});
    }
    path.addPolygon(corners);
    path.closeSubpath();
}

} // namespace

void OutlinePlan::setBuildings(const std::vector<ImportedBuilding>& buildings) {
    footprints_.clear();
    extentM_ = {};
    const LocalFrame frame(buildings.empty() ? GeoPoint() : centreOf(buildings.front().outline));
    for (const ImportedBuilding& building : buildings) {
        QPainterPath path;
        for (const GeoPolygon& part : building.outline) {
            addRing(path, part.outer, frame);
            for (const GeoRing& courtyard : part.courtyards)
                addRing(path, courtyard, frame);
        }
        extentM_ |= path.boundingRect();
        footprints_.push_back({path, building.use != Use::Unheated});
    }
    update();
}

void OutlinePlan::paintEvent(QPaintEvent* /*event*/) {
    const QRectF room = rect().adjusted(margin, margin, -margin, -margin - fontMetrics().height());
    if (extentM_.isEmpty() || room.isEmpty())
        return;
    const double pixelsPerM = std::min(room.width() / extentM_.width(), room.height() / extentM_.height());
    QTransform toPixels = QTransform::fromTranslate(room.center().x(), room.center().y());
    toPixels.scale(pixelsPerM, pixelsPerM).translate(-extentM_.center().x(), -extentM_.center().y());

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Footprint& footprint : footprints_) {
        const QColor edge = footprint.isHeated ? palette().color(QPalette::Highlight) : ink(labelInk, palette());
        const QRectF box = toPixels.mapRect(footprint.pathM.boundingRect());
        if (box.width() + box.height() < 6) {
            painter.fillRect(QRectF(box.center() - QPointF(1.25, 1.25), QSizeF(2.5, 2.5)), edge);
            continue;
        }
        QColor fill = edge;
        fill.setAlphaF(0.35F);
        painter.setPen(QPen(edge, 0.8));
        painter.setBrush(fill);
        painter.drawPath(toPixels.map(footprint.pathM));
    }
    drawScaleBar(painter, pixelsPerM);
}

void OutlinePlan::drawScaleBar(QPainter& painter, double pixelsPerM) const {
    const double longestM = width() / 4.0 / pixelsPerM;
    const double decadeM = std::pow(10, std::floor(std::log10(longestM)));
    const double lengthM = decadeM * (longestM >= 5 * decadeM ? 5 : longestM >= 2 * decadeM ? 2 : 1);
    const double y = height() - margin;
    const double end = margin + lengthM * pixelsPerM;
    painter.setPen(ink(labelInk, palette()));
    painter.drawPolyline(QPolygonF({{margin, y - 4}, {margin, y}, {end, y}, {end, y - 4}}));
    painter.drawText(QPointF(end + margin, y),
                     lengthM < 1000 ? tr("%L1 m").arg(lengthM) : tr("%L1 km").arg(lengthM / 1000));
}

} // namespace hearthplan::ui
