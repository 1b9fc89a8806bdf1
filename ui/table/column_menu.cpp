#include "ui/table/column_menu.h"

#include <QMenu>

namespace hearthplan::ui {

void fillColumnMenu(QMenu& menu, const std::vector<BuildingColumn>& columns,
                    const std::function<bool(const std::string&)>& isChecked,
                    const std::function<void(const std::string&)>& choose) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    QMenu* group = nullptr;
    for (const BuildingColumn& column : columns) {
        if (column.group.isEmpty())
            continue;
        if (!group || group->title() != column.group)
            group = menu.addMenu(column.group);
        QAction* action = group->addAction(column.heading(), [choose, key = column.key] { choose(key); });
        action->setObjectName(QString::fromStdString(column.key));
        action->setCheckable(true);
        action->setChecked(isChecked(column.key));
    }
}

} // namespace hearthplan::ui
