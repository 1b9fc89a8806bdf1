#include "ui/rail.h"

#include <QAction>
#include <QToolButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

Rail::Rail(const QList<QAction*>& pages, QWidget* parent) : QFrame(parent) {
    setProperty("role", "panel");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 8, 6, 8);
    layout->setSpacing(2);
    for (QAction* page : pages) {
        auto* button = new QToolButton(this);
        button->setProperty("role", "rail");
        button->setDefaultAction(page);
        button->setObjectName(QLatin1String("rail.") + page->objectName());
        button->setIconSize({22, 22});
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
        layout->addWidget(button);
    }
    layout->addStretch();
}

} // namespace hearthplan::ui
