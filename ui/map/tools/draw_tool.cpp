#include "ui/map/tools/draw_tool.h"

#include "geo/shapes.h"
#include "study/edits.h"
#include "study/value_text.h"
#include "study/wording.h"

#include <QKeyEvent>
#include <QPainter>

namespace hearthplan::ui {

void DrawTool::press(const Pointer& pointer) {
    move(pointer);
    addCorner();
}

void DrawTool::move(const Pointer& pointer) {
    Guides guides;
    if (const qsizetype count = corners_.size(); count > 0)
        guides.addCross(corners_.last(), count > 1 ? corners_.last() - corners_[count - 2] : QPointF(1, 0));
    if (corners_.size() > 2) {
        guides.points.push_back(corners_.first());
        guides.addCross(corners_.first(), corners_[1] - corners_[0]);
    }
    snapped_ = snap(view(), pointer, guides);
}

QPointF DrawTool::next() const {
    const QPointF pointed = constrained(snapped_ ? snapped_->metres : QPointF());
    const std::optional<double> lengthM = typedNumber(typed_);
    if (!lengthM || corners_.isEmpty())
        return pointed;
    // The pointer gives the direction. If it has not moved yet: east, then turning left.
    const qsizetype count = corners_.size();
    QLineF side(corners_.last(), pointed);
    if (side.length() < 1e-6) {
        const QPointF before = count > 1 ? corners_.last() - corners_[count - 2] : QPointF(0, -1);
        side.setP2(corners_.last() + QPointF(-before.y(), before.x()));
    }
    return side.unitVector().pointAt(*lengthM);
}

void DrawTool::addCorner() {
    const QPointF corner = next();
    typed_.clear();
    if (corners_.isEmpty() || QLineF(corner, corners_.last()).length() > 0.01) {
        corners_ += corner;
        snapped_ = Snap{corner};
        cornerAdded();
    }
}

bool DrawTool::key(const QKeyEvent& event) {
    const QString text = event.text();
    if (!isBusy())
        return false;
    if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
        if (typed_.isEmpty())
            enterPressed();
        else if (typedNumber(typed_))
            addCorner();
    } else if (event.key() == Qt::Key_Backspace) {
        if (typed_.isEmpty())
            corners_.removeLast();
        typed_.chop(1);
    } else if (text.size() == 1 && (text[0].isDigit() || text == u"." || text == u",")) {
        typed_ += text;
    } else {
        return false;
    }
    return true;
}

void DrawTool::abandon() {
    corners_.clear();
    typed_.clear();
}

void DrawTool::paint(QPainter& painter) const {
    if (snapped_)
        paintSnap(painter, view(), *snapped_);
    if (!isBusy())
        return;
    const QPolygonF figure = preview();
    QPainterPath path;
    path.addPolygon(figure);
    path.closeSubpath();
    paintGhost(painter, path);
    for (qsizetype index = 0; index < corners_.size(); ++index) {
        paintHandle(painter, corners_[index], false);
        const bool isNext = index + 1 == corners_.size();
        paintLength(painter, figure[index], figure[index + 1], isNext ? typed_ : QString());
    }
    if (figure.size() > corners_.size() + 1)
        paintLength(painter, figure[1], figure[2]);
}

Outline DrawTool::outlineOf(const QPolygonF& ring) const {
    Outline outline(1);
    for (const QPointF corner : ring)
        outline[0].outer.push_back(viewport().placeOf(corner));
    return outline;
}

void DrawTool::addBuilding(const QPolygonF& ring) {
    Record entries;
    entries.addPart("geometry", {{"outline", Footprint(outlineOf(ring))}});
    HouseholdAdder adder(document().study());
    adder.addNew(tr("Building").toStdString(), entries);
    view().apply({adder.study(), tr("Draw a building"), Selection{householdCount(adder.study()) - 1}});
    abandon();
}

void RectangleTool::press(const Pointer& pointer) {
    pressed_ = isBusy() ? std::nullopt : std::optional(pointer);
    isDragging_ = false;
    DrawTool::press(pointer);
}

void RectangleTool::move(const Pointer& pointer) {
    isDragging_ = isDragging_ || (pressed_ && pointer.hasLeft(*pressed_));
    DrawTool::move(pointer);
}

void RectangleTool::release(const Pointer& pointer) {
    move(pointer);
    if (isDragging_ && isBusy())
        addBuilding(preview());
    pressed_.reset();
    isDragging_ = false;
}

QPointF RectangleTool::constrained(QPointF point) const {
    return corners().size() == 2 ? nearestOn(QLineF(corners()[1], corners()[0]).normalVector(), point, false) : point;
}

QPolygonF RectangleTool::preview() const {
    const QPointF first = corners()[0];
    if (isDragging_)
        return {{first, {next().x(), first.y()}, next(), {first.x(), next().y()}}};
    if (corners().size() == 1)
        return {{first, next()}};
    return {{first, corners()[1], next(), first + next() - corners()[1]}};
}

void RectangleTool::cornerAdded() {
    if (corners().size() == 3)
        addBuilding(preview());
}

QString RectangleTool::hint() const {
    if (!isBusy())
        return tr("Drag a rectangle, or click its first corner to draw it at an angle.");
    return corners().size() == 1
               ? tr("Click the end of the first side, or point along it, type its length and press Enter.")
               : tr("Click to set the depth, or point that way, type it and press Enter.");
}

QPolygonF PolygonTool::preview() const {
    return corners() + QPolygonF({next()});
}

void PolygonTool::cornerAdded() {
    if (corners().size() > 3 && QLineF(corners().first(), corners().last()).length() < 0.01)
        use(corners().first(corners().size() - 1));
}

void PolygonTool::enterPressed() {
    if (corners().size() >= 3)
        use(QPolygonF(corners()));
}

bool PolygonTool::doubleClick(const Pointer& /*pointer*/) {
    enterPressed();
    return true;
}

QString PolygonTool::hint() const {
    return isBusy()
               ? tr("Click the next corner, or type a length. Enter closes, Backspace steps back, Alt stops snapping.")
               : tr("Click the first corner.");
}

QString CutTool::hint() const {
    return isBusy() ? PolygonTool::hint() : tr("Draw a courtyard inside a building, or a notch across its wall.");
}

void CutTool::use(const QPolygonF& ring) {
    const Outline cut = outlineOf(ring);
    const Selection touched = view().scene().touching(ring.boundingRect());
    abandon();
    if (const Text fault = faultOfOutline(cut); !fault.empty()) {
        view().complain(tr("Not changed: the cut %1.").arg(translated(fault)));
        return;
    }
    Record study = document().study();
    Selection changed;
    for (const int index : touched) {
        const Outline& whole = document().study().footprint(index).outline();
        if (Outline rest = without(whole, cut); areaM2(rest) < areaM2(whole) - 0.01) {
            study = withOutline(study, index, std::move(rest));
            changed.insert(index);
        }
    }
    if (changed.empty())
        view().complain(tr("There is no building under the cut."));
    else
        view().apply({study, tr("Cut a building"), changed});
}

} // namespace hearthplan::ui
