#include "ui/map/tools/plan_tool.h"

#include "ui/map/backdrop.h"

#include <QInputDialog>
#include <QPainter>

namespace hearthplan::ui {

void PlanTool::press(const Pointer& pointer) {
    pressed_ = pointer;
    pointed_ = pointer.metres;
}

void PlanTool::release(const Pointer& pointer) {
    const std::optional<Pointer> pressed = std::exchange(pressed_, std::nullopt);
    if (!pressed || document().study().record().parts("site_plan").empty())
        return;
    if (pointer.hasLeft(*pressed))
        place({}, 1, pointer.metres - pressed->metres, tr("Move the site plan"));
    else if (const std::optional<QPointF> first = std::exchange(firstMark_, pointer.metres))
        askAndScale({*first, pointer.metres});
}

void PlanTool::askAndScale(const QLineF& marked) {
    abandon();
    if (marked.length() < viewport().reachM())
        return;
    bool isGiven = false;
    const double trueM = QInputDialog::getDouble(&view(), tr("Scale the site plan"),
                                                 tr("The true distance between the two points, in metres:"),
                                                 marked.length(), 0.01, 100'000, 2, &isGiven);
    if (!isGiven)
        return;
    const double factor = trueM / marked.length();
    place(marked.p1(), factor, {}, tr("Scale the site plan"));
    view().zoom(1 / factor, viewport().screenOf(marked.p1()));
}

void PlanTool::place(QPointF fixed, double factor, QPointF shift, const QString& description) {
    Record study = document().study();
    Record plan = study.part("site_plan");
    const QPointF centre = viewport().metresOf(GeoPoint{numberIn(plan, "longitude", 0), numberIn(plan, "latitude", 0)});
    const GeoPoint moved = viewport().placeOf(fixed + (centre - fixed) * factor + shift);
    plan.set("longitude", moved.longitudeDeg);
    plan.set("latitude", moved.latitudeDeg);
    plan.set("width_m", numberIn(plan, "width_m", 100) * factor);
    study.setParts("site_plan", {plan});
    view().apply({study, description});
}

void PlanTool::abandon() {
    pressed_.reset();
    firstMark_.reset();
}

void PlanTool::paint(QPainter& painter) const {
    QPainterPath ghost;
    if (firstMark_) {
        ghost.moveTo(*firstMark_);
        ghost.lineTo(pointed_);
    } else if (pressed_) {
        ghost.addRect(view().backdrop().planBounds(viewport()).translated(pointed_ - pressed_->metres));
    }
    paintGhost(painter, ghost);
    if (firstMark_)
        paintHandle(painter, *firstMark_, true);
}

QString PlanTool::hint() const {
    return firstMark_ ? tr("Click the other end.")
                      : tr("Click both ends of a known distance to scale the plan, or drag to move it.");
}

} // namespace hearthplan::ui
