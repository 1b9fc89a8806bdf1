#pragma once

#include <vector>

namespace hearthplan {

/// WGS 84.
struct GeoPoint {
    double longitudeDeg = 0;
    double latitudeDeg = 0;

    bool operator==(const GeoPoint&) const = default;
};

/// Its first point is not repeated at the end, and it may run either way round.
using GeoRing = std::vector<GeoPoint>;

struct GeoPolygon {
    GeoRing outer;
    std::vector<GeoRing> courtyards;

    bool operator==(const GeoPolygon&) const = default;
};

/// A building seen from above, in one or more parts.
using Outline = std::vector<GeoPolygon>;

} // namespace hearthplan
