#include "ui/pages/page.h"

namespace hearthplan::ui {

void Page::invalidate() {
    isDue_ = true;
    QMetaObject::invokeMethod(this, &Page::refreshIfDue, Qt::QueuedConnection);
}

void Page::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refreshIfDue();
}

void Page::refreshIfDue() {
    if (isVisible() && std::exchange(isDue_, false))
        refresh();
}

} // namespace hearthplan::ui
