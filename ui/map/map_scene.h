#pragma once

#include "household/study.h"
#include "ui/document.h"
#include "ui/map/viewport.h"

#include <QPainterPath>

namespace hearthplan::ui {

/// The study's outlines in the map's metres, by household.
class MapScene {
public:
    struct Shape {
        std::uint64_t digest = 0;
        std::vector<QPolygonF> rings; ///< none for a household that is not on the map
        QRectF bounds;

        [[nodiscard]] QPainterPath path() const;
    };

    /// Other `buildings` take the place of the study's.
    void update(const Study& study, const Viewport& viewport, const std::vector<Footprint>* buildings = nullptr);

    [[nodiscard]] const std::vector<Shape>& shapes() const { return shapes_; }
    /// The smallest building there, or -1.
    [[nodiscard]] int at(QPointF point) const;
    [[nodiscard]] Selection touching(const QRectF& box) const;
    /// Null if none of them is on the map.
    [[nodiscard]] QRectF boundsOf(const Selection& selection) const;
    [[nodiscard]] QRectF bounds() const;

private:
    std::vector<Shape> shapes_;
    GeoPoint origin_;
};

} // namespace hearthplan::ui
