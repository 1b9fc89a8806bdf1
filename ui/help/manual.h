#pragma once

#include <QDialog>

class QTextBrowser;

namespace hearthplan::ui {

/// The manual's pages, which are compiled in. It follows no link that leads out of them.
class Manual : public QDialog {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent);

    /// Such as "docs/window.md", or "README.md#manual".
    void showPage(const QString& page);

private:
    QTextBrowser* browser_;
};

/// For the name of a page of the window.
QString manualPageOf(const QString& name);

/// Shows the tooltip of the widget that has the focus, or of the nearest around it, for those without a mouse.
void explainFocusedWidget();

} // namespace hearthplan::ui
