#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;
class QToolButton;

namespace hearthplan::ui {

class Computation;

/// For the status bar: whether the results are up to date, how far the work is, and a way to stop it.
class WorkStatus : public QWidget {
    Q_OBJECT

public:
    explicit WorkStatus(Computation& computation, QWidget* parent = nullptr);

private:
    void refresh();

    Computation& computation_;
    QLabel* label_;
    QProgressBar* progress_;
    QToolButton* button_;
};

} // namespace hearthplan::ui
