#pragma once

#include "ui/charts/chart_export.h"
#include "ui/charts/row_renderer.h"

#include <QPixmap>
#include <QTimer>
#include <QWidget>

#include <optional>

class QMenu;
class QToolButton;

namespace hearthplan::ui {

class TimeWindow;

/// A row of charts that can be read with the pointer, zoomed, panned and exported. It has no background of its own,
/// and works only when it is painted. The time window must outlive it.
class ChartRowView : public QWidget {
    Q_OBJECT

public:
    explicit ChartRowView(TimeWindow* window, QWidget* parent = nullptr);

    /// Traces that the user has hidden stay hidden.
    void setRow(const ChartRow& row);
    [[nodiscard]] const ChartRow& row() const { return row_; }

    [[nodiscard]] const RowLayout& rowLayout() const;
    /// What the pointer reads out at `position`; empty outside the plots.
    [[nodiscard]] QString readoutAt(QPointF position) const;
    /// The days and traces that are shown.
    [[nodiscard]] ChartExport exported() const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// A click on a chart over time that neither dragged it nor began a double click; or Enter, for the step under the
    /// pointer or else in the middle. `chart` is its position in the row.
    void stepClicked(int step, int chart);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void invalidate();
    void fitHeight();
    void fillMenu();
    void toggle(const TraceKey& key);
    void zoomAt(QPointF position, double factor);
    void announceStepAt(QPointF position, int delayMs);
    void paintHover(QPainter& painter, QPointF pointer) const;
    [[nodiscard]] bool isOverTime() const;
    [[nodiscard]] std::optional<double> shareAt(QPointF position) const;
    [[nodiscard]] std::optional<TraceKey> legendKeyAt(QPointF position) const;

    TimeWindow* window_;
    QToolButton* menuButton_ = nullptr;
    QMenu* menu_ = nullptr;
    ChartRow row_;
    HiddenTraces hidden_;
    RowRenderer renderer_;
    mutable std::optional<RowLayout> layout_;
    QPixmap picture_; ///< all but the hover; null when out of date
    int preferredHeight_ = 0;
    std::optional<QPointF> pointer_;
    std::optional<double> dragX_;
    std::optional<QPointF> press_; ///< until it turns into a drag
    QTimer click_;                 ///< waits for a second click
    int clickedStep_ = 0;
    int clickedChart_ = 0;
};

} // namespace hearthplan::ui
