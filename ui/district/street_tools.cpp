#include "ui/district/street_tools.h"

#include "study/district/district_map.h"
#include "study/district/street_edits.h"

#include <QKeyEvent>
#include <QPainter>

namespace hearthplan::ui {
namespace {

struct Hit {
    std::size_t street;
    QPointF metres;
};

/// The nearest point of a street, if the pointer is near enough to take hold of it.
std::optional<Hit> streetNear(QPointF metres, const Lines& streets, const Viewport& viewport) {
    const Point pointer{metres.x(), metres.y()};
    std::optional<Hit> hit;
    double nearestM = viewport.reachM();
    for (std::size_t street = 0; street < streets.all().size(); ++street) {
        const GeoLine& line = streets.all()[street];
        for (std::size_t index = 1; index < line.size(); ++index) {
            const Point near =
                nearestOn(viewport.frame.toMetres(line[index - 1]), viewport.frame.toMetres(line[index]), pointer);
            if (distanceM(near, pointer) < nearestM) {
                nearestM = distanceM(near, pointer);
                hit = {street, {near.x, near.y}};
            }
        }
    }
    return hit;
}

bool touches(const GeoLine& street, const QRectF& box, const Viewport& viewport) {
    for (std::size_t index = 1; index < street.size(); ++index) {
        QPainterPath piece(viewport.metresOf(street[index - 1]));
        piece.lineTo(viewport.metresOf(street[index]));
        if (piece.intersects(box))
            return true;
    }
    return false;
}

} // namespace

void StreetTool::press(const Pointer& pointer) {
    move(pointer);
    if (points_.isEmpty() || QLineF(points_.back(), *next_).length() > viewport().reachM() / 2)
        points_ += *next_;
}

void StreetTool::move(const Pointer& pointer) {
    const std::optional<Hit> hit = streetNear(pointer.metres, districtOf(document().study()).streets, viewport());
    next_ = hit ? hit->metres : pointer.metres;
}

bool StreetTool::doubleClick(const Pointer& /*pointer*/) {
    finish();
    return true;
}

bool StreetTool::key(const QKeyEvent& event) {
    const bool ends = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    if (!isBusy() || (!ends && event.key() != Qt::Key_Backspace))
        return false;
    if (ends)
        finish();
    else
        points_.removeLast();
    return true;
}

void StreetTool::finish() {
    if (points_.size() < 2)
        return;
    std::vector<GeoLine> streets = districtOf(document().study()).streets.all();
    GeoLine& street = streets.emplace_back();
    for (const QPointF point : std::exchange(points_, {}))
        street.push_back(viewport().placeOf(point));
    view().apply({withStreets(document().study(), std::move(streets)), tr("Draw a street")});
}

void StreetTool::paint(QPainter& painter) const {
    if (!next_)
        return;
    if (isBusy()) {
        painter.setPen(QPen(view().palette().color(QPalette::Highlight), 2));
        painter.drawPolyline(viewport().toScreen().map(QPolygonF(points_) << *next_));
        paintLength(painter, points_.back(), *next_);
    }
    paintHandle(painter, *next_, false);
}

QString StreetTool::hint() const {
    return isBusy()
               ? tr("Click the next point. A double click or Enter ends the street, Backspace takes a point back, and "
                    "Esc drops it.")
               : tr("Click to start a street. Streets join where they cross or nearly meet. The right button pans.");
}

void StreetEraser::release(const Pointer& pointer) {
    if (!pressed_)
        return;
    const Pointer pressed = *std::exchange(pressed_, std::nullopt);
    const Lines before = districtOf(document().study()).streets;
    std::vector<GeoLine> streets = before.all();
    if (pointer.hasLeft(pressed))
        std::erase_if(streets, [&](const GeoLine& street) {
            return touches(street, QRectF(pressed.metres, pointer.metres).normalized(), viewport());
        });
    else if (const std::optional<Hit> hit = streetNear(pointer.metres, before, viewport()))
        streets.erase(streets.begin() + static_cast<std::ptrdiff_t>(hit->street));
    if (streets.size() < before.all().size())
        view().apply({withStreets(document().study(), std::move(streets)), tr("Erase streets")});
}

void StreetEraser::paint(QPainter& painter) const {
    if (!pressed_ || !pointed_->hasLeft(*pressed_))
        return;
    QPainterPath path;
    path.addRect(QRectF(pressed_->metres, pointed_->metres).normalized());
    paintGhost(painter, path);
}

QString StreetEraser::hint() const {
    return tr("Click a street to erase it, or drag a box over several.");
}

void PlantTool::press(const Pointer& pointer) {
    view().apply({withPlantAt(document().study(), viewport().placeOf(pointer.metres)), tr("Place the plant")});
}

QString PlantTool::hint() const {
    return tr("Click where the central plant is to stand. It is joined to the largest network of streets nearby.");
}

} // namespace hearthplan::ui
