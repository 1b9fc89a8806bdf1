#pragma once

#include "model/outline.h"

namespace hearthplan {

/// Metres east and north.
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

/// True metres on the WGS 84 ellipsoid around an origin. Lengths are off by about 0.02 % a kilometre north or south of
/// it, so each building is measured in a frame of its own.
class LocalFrame {
public:
    explicit LocalFrame(GeoPoint origin = {});

    [[nodiscard]] GeoPoint origin() const { return origin_; }
    [[nodiscard]] Point toMetres(GeoPoint point) const;
    [[nodiscard]] GeoPoint toDegrees(Point point) const;

private:
    GeoPoint origin_;
    double metresPerDegreeEast_;
    double metresPerDegreeNorth_;
};

/// Without the courtyards.
double areaM2(const Outline& outline);

/// The middle of the bounding box.
GeoPoint centreOf(const Outline& outline);

} // namespace hearthplan
