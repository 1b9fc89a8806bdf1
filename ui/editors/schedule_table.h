#pragma once

#include "model/series.h"

#include <QTableWidget>

namespace hearthplan::ui {

/// 24 hours by weekday and weekend. What is typed goes into every selected cell, and a spreadsheet's cells paste.
class ScheduleTable : public QTableWidget {
    Q_OBJECT

public:
    explicit ScheduleTable(QWidget* parent = nullptr);

    void setSchedule(const WeeklySchedule& schedule);
    /// Throws InputError where a cell holds no number.
    [[nodiscard]] WeeklySchedule schedule() const;

signals:
    void edited();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paste();
};

} // namespace hearthplan::ui
