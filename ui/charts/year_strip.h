#pragma once

#include <QWidget>

namespace hearthplan::ui {

class TimeWindow;

/// The twelve months, with the time window as a handle that can be dragged along them.
class YearStrip : public QWidget {
    Q_OBJECT

public:
    explicit YearStrip(TimeWindow* window, QWidget* parent = nullptr);

    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] double pixelsPerDay() const;

    TimeWindow* window_;
    double gripFromMiddleDays_ = 0;
};

} // namespace hearthplan::ui
