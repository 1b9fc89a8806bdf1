#include "ui/map/tools/select_tool.h"

#include "geo/shapes.h"
#include "study/edits.h"
#include "study/wording.h"
#include "ui/map/map_painting.h"

#include <QPainter>

#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr double handleAbovePixels = 22;
constexpr std::size_t mostGhosts = 300;

bool adds(const Pointer& pointer) {
    return pointer.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

} // namespace

Record withMovedOutlines(const Study& study, const Selection& selection, const Viewport& viewport,
                         const QTransform& transform) {
    const auto move = [&](Point point) {
        const QPointF moved = transform.map(QPointF(point.x, point.y));
        return Point{moved.x(), moved.y()};
    };
    Record changed = study;
    for (const int index : selection) {
        if (study.isOnMap(index))
            changed = withOutline(std::move(changed), index,
                                  transformed(study.footprint(index).outline(), viewport.frame, move));
    }
    return changed;
}

std::optional<QPointF> SelectTool::turningHandle() const {
    const QRectF bounds = view().scene().boundsOf(document().selection());
    if (bounds.width() * viewport().pixelsPerM < 12)
        return std::nullopt;
    return QPointF(bounds.center().x(), bounds.bottom() + handleAbovePixels / viewport().pixelsPerM);
}

void SelectTool::press(const Pointer& pointer) {
    pressed_ = pointer;
    pointed_ = pointer.metres;
    transform_.reset();
    angleDeg_ = 0;
    hit_ = view().scene().at(pointer.metres);
    const std::optional<QPointF> handle = turningHandle();
    gesture_ =
        handle && QLineF(*handle, pointer.metres).length() <= viewport().reachM() ? Gesture::Turn : Gesture::Click;
}

void SelectTool::move(const Pointer& pointer) {
    pointed_ = pointer.metres;
    // Only what is already selected moves, so that a box can start anywhere in a dense town.
    if (gesture_ == Gesture::Click && pointer.hasLeft(pressed_))
        gesture_ = document().selection().contains(hit_) && !adds(pressed_) ? Gesture::Move : Gesture::Box;
    if (gesture_ == Gesture::Move)
        followMove(pointer);
    else if (gesture_ == Gesture::Turn)
        followTurn(pointer);
}

/// Whichever corner of the held building comes nearest to another's corner or wall clicks into place.
void SelectTool::followMove(const Pointer& pointer) {
    const QPointF shift = pointer.metres - pressed_.metres;
    QPointF correction;
    double bestMiss = HUGE_VAL;
    const Guides guides{.ignored = document().selection()};
    for (const QPointF corner : view().scene().shapes()[hit_].rings[0].mid(0, 24)) {
        const Snap snapped = snap(view(), {corner + shift, {}, pointer.modifiers}, guides);
        const QPointF offset = snapped.metres - (corner + shift);
        const double miss = offset.manhattanLength() + (snapped.isOnPoint ? 0 : 2 * viewport().reachM());
        if ((snapped.isOnPoint || !snapped.lines.empty()) && miss < bestMiss) {
            bestMiss = miss;
            correction = offset;
        }
    }
    transform_ = QTransform::fromTranslate(shift.x() + correction.x(), shift.y() + correction.y());
}

void SelectTool::followTurn(const Pointer& pointer) {
    const QPointF centre = view().scene().boundsOf(document().selection()).center();
    const double stepDeg = pointer.modifiers.testFlag(Qt::ShiftModifier) ? 15 : 1;
    const double turnedDeg = QLineF(centre, pressed_.metres).angleTo(QLineF(centre, pointer.metres));
    angleDeg_ = std::round(std::remainder(turnedDeg, 360) / stepDeg) * stepDeg;
    transform_ =
        QTransform::fromTranslate(centre.x(), centre.y()).rotate(-angleDeg_).translate(-centre.x(), -centre.y());
}

void SelectTool::release(const Pointer& pointer) {
    move(pointer);
    const Gesture gesture = std::exchange(gesture_, Gesture::None);
    if (gesture == Gesture::Click) {
        pick(hit_ < 0 ? Selection() : Selection{hit_}, adds(pointer));
    } else if (gesture == Gesture::Box) {
        pick(view().scene().touching(QRectF(pressed_.metres, pointer.metres).normalized()), adds(pointer));
    } else if (gesture == Gesture::Move || (gesture == Gesture::Turn && angleDeg_ != 0)) {
        view().apply({withMovedOutlines(document().study(), document().selection(), viewport(), transform_),
                      gesture == Gesture::Move ? tr("Move") : tr("Rotate")});
    }
}

void SelectTool::pick(const Selection& found, bool addsToSelection) {
    Selection selection = addsToSelection ? document().selection() : Selection();
    if (found.size() == 1 && selection.contains(*found.begin()))
        selection.erase(*found.begin());
    else
        selection.insert(found.begin(), found.end());
    document().select(selection);
}

bool SelectTool::doubleClick(const Pointer& pointer) {
    if (view().scene().at(pointer.metres) < 0 || adds(pointer))
        return false;
    emit view().opened();
    return true;
}

void SelectTool::paint(QPainter& painter) const {
    QPainterPath ghost;
    if (gesture_ == Gesture::Box) {
        ghost.addRect(QRectF(pressed_.metres, pointed_));
    } else if (gesture_ == Gesture::Move || gesture_ == Gesture::Turn) {
        if (document().selection().size() > mostGhosts) {
            ghost.addRect(view().scene().boundsOf(document().selection()));
        } else {
            for (const int index : document().selection())
                ghost.addPath(view().scene().shapes()[index].path());
        }
        ghost = transform_.map(ghost);
    } else if (const std::optional<QPointF> handle = turningHandle()) {
        const QPointF screen = viewport().screenOf(*handle);
        painter.setPen(QPen(view().palette().color(QPalette::Highlight), 1.5));
        painter.drawLine(screen, screen + QPointF(0, handleAbovePixels));
        paintHandle(painter, *handle, false);
    }
    paintGhost(painter, ghost);
    if (gesture_ == Gesture::Turn)
        paintTag(painter, viewport().screenOf(pointed_) + QPointF(14, 0), Qt::AlignVCenter,
                 formatted(Number{angleDeg_}) + u'°', view().palette());
}

QString SelectTool::hint() const {
    if (view().scene().bounds().isNull())
        return tr("Draw a building with the rectangle or polygon tool, or import some.");
    return tr("Click or drag a box to select; Shift adds. Drag the selection to move it. Right-drag pans.");
}

} // namespace hearthplan::ui
