#pragma once

#include "ui/charts/time_window.h"

#include <QWidget>

#include <utility>
#include <vector>

class QLabel;
class QToolButton;

namespace hearthplan::ui {

/// One row of controls for a time window, which must outlive it.
class TimeNavigator : public QWidget {
    Q_OBJECT

public:
    explicit TimeNavigator(TimeWindow* window, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    QToolButton* addButton(const QString& text, const QString& description);
    void showWindow();

    TimeWindow* window_;
    std::vector<std::pair<TimeWindow::Period, QToolButton*>> periodButtons_;
    QToolButton* previous_ = nullptr;
    QToolButton* next_ = nullptr;
    QLabel* dates_;
};

} // namespace hearthplan::ui
