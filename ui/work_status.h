#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;
class QToolButton;

namespace hearthplan::ui {

class Computation;
class Document;

/// For the status bar: whether the results are up to date, how far the work is, and a way to stop it.
class WorkStatus : public QWidget {
    Q_OBJECT

public:
    WorkStatus(const Document& document, Computation& computation, QWidget* parent = nullptr);

private:
    void refresh();

    const Document& document_;
    Computation& computation_;
    QLabel* label_;
    QProgressBar* progress_;
    QToolButton* button_;
};

} // namespace hearthplan::ui
