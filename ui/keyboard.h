#pragma once

#include <QObject>
#include <QPointer>
#include <QWidget>

namespace hearthplan::ui {

/// The widgets within `root` at which Tab stops, in the order of their layouts.
QWidgetList tabStopsIn(QWidget& root);

/// Works a window without a mouse. Qt's own order of tabs is that of creation, which forms that grow on demand break.
class Keyboard : public QObject {
public:
    /// F6 goes from each of the `areas` to the next.
    Keyboard(QWidget& window, QWidgetList areas);

    /// False if there is nowhere to go.
    bool moveFocus(bool forward);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void focusNextArea();
    void focus(QWidget& widget, Qt::FocusReason reason);

    QWidget& window_;
    QWidgetList areas_;
    QPointer<QWidget> ring_;
};

} // namespace hearthplan::ui
