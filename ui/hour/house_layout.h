#pragma once

#include "study/hour/schematic.h"

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <map>

namespace hearthplan::ui {

/// Where the parts of a schematic go, on a canvas that is then scaled to fit. It depends only on which parts there
/// are, so nothing moves from step to step.
struct HouseLayout {
    static constexpr QSizeF canvas{640, 366};
    static constexpr double widestArrow = 14;
    static constexpr double busWidth = 6;

    struct Route {
        QLineF line; ///< from tail to tip
        QRectF label;
    };

    explicit HouseLayout(const Schematic& schematic);

    QRectF walls;
    QPolygonF roof;
    /// Wiring and pipes are among them, as upright bars.
    std::map<Node, QRectF> boxes;
    /// One for each arrow.
    std::vector<Route> routes;
};

} // namespace hearthplan::ui
