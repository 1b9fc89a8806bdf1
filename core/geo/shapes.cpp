#include "geo/shapes.h"

#include "geo/boost_shapes.h"
#include "model/footprint.h"

#include <boost/geometry/algorithms/difference.hpp>
#include <boost/geometry/algorithms/is_valid.hpp>

namespace hearthplan {

Text faultOfOutline(const Outline& outline) {
    constexpr double farthestM = 5000;
    const LocalFrame frame(centreOf(outline));
    const Polygons polygons = inMetres(outline, frame);
    bool isTooWide = false;
    forEachEdge(polygons,
                [&](Point corner, Point) { isTooWide = isTooWide || std::hypot(corner.x, corner.y) > farthestM; });
    if (isTooWide)
        return Text::tr("is more than %1 km across; corners are in degrees, not metres").arg(2 * farthestM / 1000);

    // Parts may touch one another, as the wings of an imported building often do.
    for (const auto& polygon : polygons) {
        bg::validity_failure_type failure{};
        if (bg::is_valid(polygon, failure))
            continue;
        return failure == bg::failure_interior_rings_outside || failure == bg::failure_nested_interior_rings
                   ? Text::tr("has a courtyard outside its walls")
                   : Text::tr("crosses or touches itself");
    }
    return areaM2(outline) < 0.99 ? Text::tr("must cover at least 1 m²") : Text();
}

Outline without(const Outline& outline, const Outline& cut) {
    const LocalFrame frame(centreOf(outline));
    const auto inDegrees = [&](const auto& ring) {
        GeoRing corners;
        for (std::size_t i = 1; i < ring.size(); ++i)
            corners.push_back(frame.toDegrees(ring[i - 1]));
        return corners;
    };
    const Polygons hole = inMetres(cut, frame);
    Outline result;
    for (const auto& whole : inMetres(outline, frame)) {
        Polygons rest;
        bg::difference(whole, hole, rest);
        for (const auto& polygon : rest) {
            constexpr double sliverM2 = 0.05;
            if (bg::area(polygon) < sliverM2)
                continue;
            GeoPolygon& part = result.emplace_back(GeoPolygon{inDegrees(polygon.outer())});
            for (const auto& courtyard : polygon.inners())
                part.courtyards.push_back(inDegrees(courtyard));
        }
    }
    return result;
}

Outline transformed(Outline outline, const LocalFrame& frame, const std::function<Point(Point)>& move) {
    forEachRing(outline, [&](GeoRing& ring) {
        for (GeoPoint& corner : ring)
            corner = frame.toDegrees(move(frame.toMetres(corner)));
    });
    return outline;
}

} // namespace hearthplan
