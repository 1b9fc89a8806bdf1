#include "ui/map/map_scene.h"

namespace hearthplan::ui {

QPainterPath MapScene::Shape::path() const {
    QPainterPath result;
    for (const QPolygonF& ring : rings) {
        result.addPolygon(ring);
        result.closeSubpath();
    }
    return result;
}

void MapScene::update(const Study& study, const Viewport& viewport, const std::vector<Footprint>* buildings) {
    if (std::exchange(origin_, viewport.frame.origin()) != viewport.frame.origin())
        shapes_.clear();
    shapes_.resize(buildings ? buildings->size() : householdCount(study));
    for (int index = 0; index < std::ssize(shapes_); ++index) {
        const Footprint& footprint = buildings ? (*buildings)[index] : study.footprint(index);
        if (shapes_[index].digest == footprint.digest())
            continue;
        Shape shape{footprint.digest()};
        forEachRing(footprint.outline(), [&](const GeoRing& ring) {
            QPolygonF& corners = shape.rings.emplace_back();
            for (const GeoPoint corner : ring)
                corners += viewport.metresOf(corner);
            shape.bounds |= corners.boundingRect();
        });
        shapes_[index] = std::move(shape);
    }
}

int MapScene::at(QPointF point) const {
    const auto areaOf = [this](int index) { return shapes_[index].bounds.width() * shapes_[index].bounds.height(); };
    int found = -1;
    for (int index = 0; index < std::ssize(shapes_); ++index) {
        if (shapes_[index].bounds.contains(point) && shapes_[index].path().contains(point) &&
            (found < 0 || areaOf(index) <= areaOf(found)))
            found = index;
    }
    return found;
}

Selection MapScene::touching(const QRectF& box) const {
    Selection found;
    for (int index = 0; index < std::ssize(shapes_); ++index) {
        const Shape& shape = shapes_[index];
        if (box.intersects(shape.bounds) && (box.contains(shape.bounds) || shape.path().intersects(box)))
            found.insert(found.end(), index);
    }
    return found;
}

QRectF MapScene::boundsOf(const Selection& selection) const {
    QRectF all;
    for (const int index : selection)
        all |= index < std::ssize(shapes_) ? shapes_[index].bounds : QRectF();
    return all;
}

QRectF MapScene::bounds() const {
    QRectF all;
    for (const Shape& shape : shapes_)
        all |= shape.bounds;
    return all;
}

} // namespace hearthplan::ui
