#pragma once

#include "geo/local_frame.h"

#include <boost/geometry/algorithms/correct.hpp>
#include <boost/geometry/geometries/geometries.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/strategies/strategies.hpp>

// Private to geo/: these headers are slow to compile.
BOOST_GEOMETRY_REGISTER_POINT_2D(hearthplan::Point, double, boost::geometry::cs::cartesian, x, y)

namespace hearthplan {

namespace bg = boost::geometry;

/// Closed rings; the outer run clockwise, so that the outdoors is always to the left.
using Polygons = bg::model::multi_polygon<bg::model::polygon<Point>>;
using Box = bg::model::box<Point>;

inline Polygons inMetres(const Outline& outline, const LocalFrame& frame) {
    const auto convert = [&](const GeoRing& ring, auto& target) {
        target.reserve(ring.size() + 1);
        for (const GeoPoint corner : ring)
            target.push_back(frame.toMetres(corner));
    };
    Polygons polygons;
    for (const GeoPolygon& part : outline) {
        auto& polygon = polygons.emplace_back();
        convert(part.outer, polygon.outer());
        for (const GeoRing& courtyard : part.courtyards)
            convert(courtyard, polygon.inners().emplace_back());
    }
    bg::correct(polygons);
    return polygons;
}

template <class Visit>
void forEachEdge(const Polygons& polygons, Visit visit) {
    const auto walk = [&](const auto& ring) {
        for (std::size_t i = 1; i < ring.size(); ++i)
            visit(ring[i - 1], ring[i]);
    };
    for (const auto& polygon : polygons) {
        walk(polygon.outer());
        for (const auto& courtyard : polygon.inners())
            walk(courtyard);
    }
}

} // namespace hearthplan
