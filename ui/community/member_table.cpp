#include "ui/community/member_table.h"

#include "study/community/roster.h"
#include "study/value_text.h"
#include "study/wording.h"
#include "ui/community/member_edits.h"
#include "ui/document.h"

#include <QHeaderView>

namespace hearthplan::ui {
namespace {

enum Column { NameColumn, SemsColumn, ShareColumn };

} // namespace

MemberTable::MemberTable(Document& document, QWidget* parent) : QTreeWidget(parent), document_(document) {
    setObjectName("memberTable");
    setAccessibleName(tr("Members"));
    setHeaderLabels({tr("Member"), tr("SEMS"), tr("Share (%)")});
    headerItem()->setToolTip(ShareColumn, tr("Double-click to enter one. The others divide what is left."));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setEditTriggers(NoEditTriggers);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    connect(this, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) { editItem(item, ShareColumn); });
    connect(this, &QTreeWidget::itemChanged, this, &MemberTable::commit);
}

void MemberTable::refresh() {
    std::vector<Candidate> candidates;
    try {
        candidates = candidatesOf(document_.study());
    } catch (const InputError&) {
        // The page says what is wrong.
        candidates.clear();
    }
    const QSignalBlocker quiet(this);
    const int count = static_cast<int>(candidates.size());
    while (topLevelItemCount() > count)
        delete takeTopLevelItem(topLevelItemCount() - 1);
    identities_.clear();
    for (const Candidate& candidate : candidates) {
        QTreeWidgetItem* item = std::ssize(identities_) < topLevelItemCount()
                                    ? topLevelItem(static_cast<int>(identities_.size()))
                                    : new QTreeWidgetItem(this);
        identities_.push_back(candidate.row ? Record{{"row", 1.0 * *candidate.row}}
                                            : Record{{"household", candidate.name}});
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(NameColumn, QString::fromStdString(candidate.name));
        item->setCheckState(NameColumn, candidate.isMember ? Qt::Checked : Qt::Unchecked);
        item->setCheckState(SemsColumn, candidate.variant.control == Control::Sems ? Qt::Checked : Qt::Unchecked);
        item->setText(ShareColumn, candidate.share ? editableNumber(100 * *candidate.share, 6) : QString());
    }
    setVisible(count > 0);
    setFixedHeight(header()->sizeHint().height() + std::min(count, 9) * std::max(sizeHintForRow(0), 1) +
                   2 * frameWidth());
}

void MemberTable::commit(QTreeWidgetItem* item, int column) {
    const Study& study = document_.study();
    const int index = indexOfTopLevelItem(item);
    const Record member = identities_[index];
    const bool isTicked = item->checkState(column) == Qt::Checked;
    Record changed;
    if (column == NameColumn) {
        changed = member.find("row") ? withMemberSetting(study, member, "member",
                                                         isTicked ? std::nullopt : std::optional<Value>(false))
                                     : withMembers(study, {index}, isTicked);
    } else if (column == SemsColumn) {
        changed =
            withMemberSetting(study, member, "sems",
                              isTicked == communityOf(study).haveSems ? std::nullopt : std::optional<Value>(isTicked));
    } else {
        const QString text = item->text(column).remove(u'%').trimmed();
        const std::optional<double> percent = typedNumber(text);
        if (!text.isEmpty() && !(percent >= 0 && percent <= 100)) {
            refresh();
            emit refused(tr("A share must be a number from 0 to 100."));
            return;
        }
        changed =
            withMemberSetting(study, member, "share", percent ? std::optional<Value>(*percent / 100) : std::nullopt);
    }
    document_.apply({changed, tr("Change a member")});
}

} // namespace hearthplan::ui
