#include "ui/community/member_tool.h"

#include "study/community/roster.h"
#include "ui/community/member_edits.h"

namespace hearthplan::ui {

void MemberTool::release(const Pointer& pointer) {
    if (!pressed_)
        return;
    pointed_ = pointer;
    Selection found =
        pointer.hasLeft(*pressed_) ? view().scene().touching(box()) : Selection{view().scene().at(pointer.metres)};
    found.erase(-1);
    pressed_.reset();
    const Study& study = document().study();
    if (found.empty() || communityOf(study).source != MemberSource::Households)
        return;
    const std::vector<Candidate> candidates = candidatesOf(study);
    const bool areAllMembers = std::ranges::all_of(found, [&](int index) { return candidates[index].isMember; });
    view().apply({withMembers(study, found, !areAllMembers),
                  areAllMembers ? tr("Leave the community") : tr("Join the community")});
}

void MemberTool::paint(QPainter& painter) const {
    if (!pressed_ || !pointed_->hasLeft(*pressed_))
        return;
    QPainterPath path;
    path.addRect(box());
    paintGhost(painter, path);
}

QString MemberTool::hint() const {
    return tr("Click a building, or drag a box, to let it join or leave. A giver gives more than it receives.");
}

} // namespace hearthplan::ui
