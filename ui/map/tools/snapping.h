#pragma once

#include "ui/map/tools/map_tool.h"

namespace hearthplan::ui {

/// What a point is drawn to besides other buildings.
struct Guides {
    std::vector<QPointF> points;
    /// Infinite lines, such as the right angle to the last side. Where two cross counts as a point.
    std::vector<QLineF> lines;
    Selection ignored; ///< buildings that are themselves being changed

    /// Along `direction` and across it.
    void addCross(QPointF through, QPointF direction);
};

struct Snap {
    QPointF metres;
    bool isOnPoint = false;
    std::vector<QLineF> lines; ///< those that it lies on
};

/// The nearest corner, else wall or guide, else a round position. Alt turns all of it off.
Snap snap(const MapView& view, const Pointer& pointer, const Guides& guides = {});

void paintSnap(QPainter& painter, const MapView& view, const Snap& snapped);

/// The point of the line, or only of its segment, that is nearest to `point`.
QPointF nearestOn(const QLineF& line, QPointF point, bool withinSegment);

} // namespace hearthplan::ui
