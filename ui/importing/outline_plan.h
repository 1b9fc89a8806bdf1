#pragma once

#include "io/buildings/building_file.h"

#include <QPainterPath>
#include <QWidget>

namespace hearthplan::ui {

/// Outlines seen from above, fitted into the widget, with north up and a scale bar.
class OutlinePlan : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    void setBuildings(const std::vector<ImportedBuilding>& buildings);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Footprint {
        QPainterPath pathM; ///< east and south
        bool isHeated = true;
    };

    void drawScaleBar(QPainter& painter, double pixelsPerM) const;

    std::vector<Footprint> footprints_;
    QRectF extentM_;
};

} // namespace hearthplan::ui
