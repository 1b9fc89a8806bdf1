#include "ui/map/tools/corner_tool.h"

#include "study/edits.h"

#include <QPainter>

namespace hearthplan::ui {
namespace {

QPointF cornerOf(const QPolygonF& ring, qsizetype index) {
    return ring[(index + 2 * ring.size()) % ring.size()];
}

} // namespace

const MapScene::Shape* CornerTool::shape() const {
    return document().selection().size() == 1 ? &view().scene().shapes()[document().currentHousehold()] : nullptr;
}

std::optional<CornerTool::Corner> CornerTool::cornerAt(QPointF point) const {
    for (const bool isNew : {false, true}) {
        for (std::size_t ring = 0; shape() && ring < shape()->rings.size(); ++ring) {
            const QPolygonF& corners = shape()->rings[ring];
            for (qsizetype index = 0; index < corners.size(); ++index) {
                const QPointF place = isNew ? (corners[index] + cornerOf(corners, index - 1)) / 2 : corners[index];
                if (QLineF(place, point).length() <= viewport().reachM())
                    return Corner{ring, index, isNew};
            }
        }
    }
    return std::nullopt;
}

void CornerTool::press(const Pointer& pointer) {
    pressed_ = pointer;
    snapped_.reset();
    held_ = cornerAt(pointer.metres);
    if (const int hit = view().scene().at(pointer.metres); !held_ && hit >= 0)
        document().setCurrentHousehold(hit);
}

void CornerTool::move(const Pointer& pointer) {
    if (!held_ || !shape() || (!snapped_ && !pointer.hasLeft(pressed_)))
        return;
    const QPolygonF& ring = shape()->rings[held_->ring];
    const qsizetype after = held_->index + (held_->isNew ? 0 : 1);
    Guides guides{.ignored = document().selection()};
    guides.addCross(cornerOf(ring, held_->index - 1),
                    cornerOf(ring, held_->index - 1) - cornerOf(ring, held_->index - 2));
    guides.addCross(cornerOf(ring, after), cornerOf(ring, after) - cornerOf(ring, after + 1));
    snapped_ = snap(view(), pointer, guides);
}

void CornerTool::release(const Pointer& pointer) {
    move(pointer);
    const std::optional<Corner> corner = std::exchange(held_, std::nullopt);
    if (!corner || !snapped_)
        return;
    const GeoPoint place = viewport().placeOf(snapped_->metres);
    if (corner->isNew)
        change(
            corner->ring, [&](GeoRing& ring) { ring.insert(ring.begin() + corner->index, place); }, tr("Add a corner"));
    else
        change(
            corner->ring, [&](GeoRing& ring) { ring[corner->index] = place; }, tr("Move a corner"));
}

bool CornerTool::doubleClick(const Pointer& pointer) {
    const std::optional<Corner> corner = cornerAt(pointer.metres);
    if (!corner || corner->isNew)
        return false;
    change(
        corner->ring, [&](GeoRing& ring) { ring.erase(ring.begin() + corner->index); }, tr("Delete a corner"));
    return true;
}

void CornerTool::change(std::size_t ring, const std::function<void(GeoRing&)>& edit, const QString& description) {
    const int index = document().currentHousehold();
    Outline outline = document().study().footprint(index).outline();
    std::size_t position = 0;
    forEachRing(outline, [&](GeoRing& corners) {
        if (position++ == ring)
            edit(corners);
    });
    std::erase_if(outline, [](const GeoPolygon& part) { return part.outer.size() < 3; });
    for (GeoPolygon& part : outline)
        std::erase_if(part.courtyards, [](const GeoRing& courtyard) { return courtyard.size() < 3; });
    view().apply({withOutline(document().study(), index, std::move(outline)), description});
}

void CornerTool::paint(QPainter& painter) const {
    if (!shape())
        return;
    if (held_ && snapped_) {
        MapScene::Shape changed = *shape();
        QPolygonF& ring = changed.rings[held_->ring];
        if (held_->isNew)
            ring.insert(held_->index, QPointF());
        ring[held_->index] = snapped_->metres;
        paintGhost(painter, changed.path());
        paintSnap(painter, view(), *snapped_);
        for (const int side : {-1, 1})
            paintLength(painter, cornerOf(ring, held_->index + side), snapped_->metres);
        return;
    }
    for (const QPolygonF& ring : shape()->rings) {
        for (qsizetype index = 0; index < ring.size(); ++index) {
            paintHandle(painter, ring[index], true);
            if (QLineF(ring[index], cornerOf(ring, index - 1)).length() > 3 * viewport().reachM())
                paintHandle(painter, (ring[index] + cornerOf(ring, index - 1)) / 2, false);
        }
    }
}

QString CornerTool::hint() const {
    return shape() ? tr("Drag a corner, or the middle of a wall to add one. Double-click a corner to delete it.")
                   : tr("Click a building to edit its corners.");
}

} // namespace hearthplan::ui
