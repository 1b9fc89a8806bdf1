#pragma once

#include "geo/local_frame.h"

#include <QRectF>
#include <QTransform>

namespace hearthplan::ui {

/// The part of the ground that the map shows. On the map, a QPointF is metres east and north unless it says "screen".
struct Viewport {
    LocalFrame frame;
    QPointF centre;
    double pixelsPerM = 8;
    QSizeF size;

    [[nodiscard]] QTransform toScreen() const {
        return {pixelsPerM,
                0,
                0,
                -pixelsPerM,
                size.width() / 2 - centre.x() * pixelsPerM,
                size.height() / 2 + centre.y() * pixelsPerM};
    }

    [[nodiscard]] QPointF screenOf(QPointF metres) const { return toScreen().map(metres); }

    [[nodiscard]] QPointF metresOf(QPointF screen) const {
        return centre + QPointF(screen.x() - size.width() / 2, size.height() / 2 - screen.y()) / pixelsPerM;
    }

    [[nodiscard]] QPointF metresOf(GeoPoint place) const {
        const Point point = frame.toMetres(place);
        return {point.x, point.y};
    }

    [[nodiscard]] GeoPoint placeOf(QPointF metres) const { return frame.toDegrees({metres.x(), metres.y()}); }
    [[nodiscard]] QRectF visible() const {
        return QRectF(metresOf(QPointF(0, 0)), metresOf(QPointF(size.width(), size.height()))).normalized();
    }

    /// How near, in metres, the pointer must come to take hold of something.
    [[nodiscard]] double reachM() const { return 9 / pixelsPerM; }
};

} // namespace hearthplan::ui
