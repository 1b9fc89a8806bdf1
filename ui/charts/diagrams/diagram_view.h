#pragma once

#include "ui/charts/chart_export.h"
#include "ui/charts/diagrams/drawing.h"

#include <QPixmap>
#include <QWidget>

class QMenu;
class QToolButton;

namespace hearthplan::ui {

/// A row of diagrams that can be read with the pointer and exported. It has no background of its own.
class DiagramView : public QWidget {
    Q_OBJECT

public:
    explicit DiagramView(QWidget* parent = nullptr);

    void setRow(DiagramRow row);
    [[nodiscard]] const DiagramRow& row() const { return row_; }

    [[nodiscard]] const Drawing& drawing() const;
    [[nodiscard]] ChartExport exported() const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// A click on a cell of a heat map. `diagram` is its position in the row.
    void stepClicked(int step, int diagram);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void invalidate();
    void paintReading(QPainter& painter, Reading reading, QPointF pointer) const;

    QMenu* menu_;
    QToolButton* menuButton_;
    DiagramRow row_;
    mutable std::optional<Drawing> drawing_;
    QPixmap picture_; ///< all but the hover; null when out of date
    int preferredHeight_ = 0;
    std::optional<QPointF> pointer_;
    std::optional<QPointF> pressedAt_;
};

} // namespace hearthplan::ui
