#include "ui/keyboard.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLayout>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>
#include <QTabBar>
#include <QToolButton>

namespace hearthplan::ui {
namespace {

/// Lies on the widget that the keyboard has reached, until the focus leaves it.
class FocusRing : public QWidget {
public:
    explicit FocusRing(QWidget& focused) : QWidget(&focused) {
        setObjectName("focusRing");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        focused.installEventFilter(this);
        setGeometry(focused.rect());
        show();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize)
            setGeometry(parentWidget()->rect());
        else if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut)
            setVisible(event->type() == QEvent::FocusIn);
        else if (event->type() == QEvent::MouseButtonPress)
            hide();
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(QApplication::palette().color(QPalette::Highlight), 2));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 4, 4);
    }
};

void addLaidOut(const QLayout& layout, QWidgetList& widgets) {
    for (int index = 0; index < layout.count(); ++index) {
        if (QWidget* widget = layout.itemAt(index)->widget())
            widgets += widget;
        else if (const QLayout* inner = layout.itemAt(index)->layout())
            addLaidOut(*inner, widgets);
    }
}

/// Those that no layout holds come last, from the top down.
QWidgetList childrenInOrder(const QWidget& parent) {
    QWidgetList laidOut;
    if (parent.layout())
        addLaidOut(*parent.layout(), laidOut);
    QWidgetList others = parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    others.removeIf([&](QWidget* child) { return child->isWindow() || laidOut.contains(child); });
    std::ranges::stable_sort(others, {}, [](const QWidget* child) { return std::pair(child->y(), child->x()); });
    return laidOut + others;
}

bool isOneControl(const QWidget& widget) {
    return qobject_cast<const QAbstractItemView*>(&widget) || qobject_cast<const QComboBox*>(&widget) ||
           qobject_cast<const QTabBar*>(&widget) || widget.inherits("QAbstractSpinBox");
}

} // namespace

QWidgetList tabStopsIn(QWidget& root) {
    if (!root.isVisible() || !root.isEnabled())
        return {};
    const bool takesFocus = (root.focusPolicy() & Qt::TabFocus) != 0;
    if (takesFocus && isOneControl(root))
        return {&root};
    QWidgetList stops;
    for (QWidget* child : childrenInOrder(root))
        stops += tabStopsIn(*child);
    // What is inside a scroll area scrolls it as well.
    if (takesFocus && !root.focusProxy() && (stops.isEmpty() || !qobject_cast<QScrollArea*>(&root)))
        stops.prepend(&root);
    return stops;
}

Keyboard::Keyboard(QWidget& window, QWidgetList areas) : QObject(&window), window_(window), areas_(std::move(areas)) {
    window.installEventFilter(this);
    connect(new QShortcut(Qt::Key_F6, &window), &QShortcut::activated, this, &Keyboard::focusNextArea);
}

bool Keyboard::moveFocus(bool forward) {
    QWidgetList stops;
    for (QWidget* area : areas_)
        stops += tabStopsIn(*area);
    if (!forward)
        std::ranges::reverse(stops);
    if (stops.isEmpty())
        return false;
    auto next = stops.begin();
    // The focus may be on a whole page, or on a part of a control.
    for (QWidget* from = window_.focusWidget(); from; from = from->parentWidget()) {
        if (const auto own = std::ranges::find(stops, from); own != stops.end()) {
            next = std::next(own) == stops.end() ? stops.begin() : std::next(own);
            break;
        }
        if (const auto inside = std::ranges::find_if(stops, [from](QWidget* stop) { return from->isAncestorOf(stop); });
            inside != stops.end() && !isOneControl(*from)) {
            next = inside;
            break;
        }
    }
    focus(**next, forward ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return true;
}

void Keyboard::focusNextArea() {
    const QWidget* from = window_.focusWidget();
    const auto current = std::ranges::find_if(areas_, [from](QWidget* area) { return area->isAncestorOf(from); });
    for (qsizetype ahead = 1; ahead <= areas_.size(); ++ahead) {
        const QWidgetList stops = tabStopsIn(*areas_[(current - areas_.begin() + ahead) % areas_.size()]);
        if (!stops.isEmpty())
            return focus(*stops.first(), Qt::TabFocusReason);
    }
}

void Keyboard::focus(QWidget& widget, Qt::FocusReason reason) {
    // Leaving a field confirms it, and that may rebuild the form.
    const QPointer<QWidget> target(&widget);
    window_.setAttribute(Qt::WA_KeyboardFocusChange);
    widget.setFocus(reason);
    delete ring_;
    if (!target)
        return;
    if (!qobject_cast<QLineEdit*>(target))
        ring_ = new FocusRing(widget);
    for (QWidget* outer = widget.parentWidget(); outer; outer = outer->parentWidget()) {
        if (auto* scroll = qobject_cast<QScrollArea*>(outer))
            scroll->ensureWidgetVisible(&widget, 0, 30);
    }
}

/// Outside a dialog, Qt presses a button only by the space bar.
bool Keyboard::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    QWidget* focused = window_.focusWidget();
    if ((key != Qt::Key_Return && key != Qt::Key_Enter) ||
        (!qobject_cast<QPushButton*>(focused) && !qobject_cast<QToolButton*>(focused)))
        return false;
    QKeyEvent press(QEvent::KeyPress, Qt::Key_Space, {});
    QKeyEvent release(QEvent::KeyRelease, Qt::Key_Space, {});
    const QPointer<QWidget> button(focused);
    QApplication::sendEvent(button, &press);
    if (button)
        QApplication::sendEvent(button, &release);
    return true;
}

} // namespace hearthplan::ui
