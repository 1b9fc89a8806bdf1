#include "geo/local_frame.h"

#include "model/angles.h"
#include <algorithm>
#include <cmath>

namespace hearthplan {
namespace {

constexpr double semiMajorAxisM = 6'378'137;
constexpr double eccentricitySquared = 0.00669437999014;
constexpr double radiansPerDegree = radians(1);

/// The short way round, for places on the date line.
double wrapped(double longitudeDeg) {
    return std::abs(longitudeDeg) <= 180 ? longitudeDeg : std::remainder(longitudeDeg, 360.0);
}

double ringAreaM2(const GeoRing& ring, const LocalFrame& frame) {
    double twice = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point from = frame.toMetres(ring[i]);
        const Point to = frame.toMetres(ring[(i + 1) % ring.size()]);
        twice += from.x * to.y - to.x * from.y;
    }
    return std::abs(twice) / 2;
}

} // namespace

LocalFrame::LocalFrame(GeoPoint origin) : origin_(origin) {
    const double latitude = std::clamp(origin.latitudeDeg, -89.9, 89.9) * radiansPerDegree;
    const double flattening = 1 - eccentricitySquared * std::sin(latitude) * std::sin(latitude);
    const double primeVerticalM = semiMajorAxisM / std::sqrt(flattening);
    metresPerDegreeEast_ = primeVerticalM * std::cos(latitude) * radiansPerDegree;
    metresPerDegreeNorth_ = primeVerticalM * (1 - eccentricitySquared) / flattening * radiansPerDegree;
}

Point LocalFrame::toMetres(GeoPoint point) const {
    return {wrapped(point.longitudeDeg - origin_.longitudeDeg) * metresPerDegreeEast_,
            (point.latitudeDeg - origin_.latitudeDeg) * metresPerDegreeNorth_};
}

GeoPoint LocalFrame::toDegrees(Point point) const {
    return {wrapped(origin_.longitudeDeg + point.x / metresPerDegreeEast_),
            origin_.latitudeDeg + point.y / metresPerDegreeNorth_};
}

double areaM2(const Outline& outline) {
    const LocalFrame frame(centreOf(outline));
    double area = 0;
    for (const GeoPolygon& part : outline) {
        area += ringAreaM2(part.outer, frame);
        for (const GeoRing& courtyard : part.courtyards)
            area -= ringAreaM2(courtyard, frame);
    }
    return area;
}

GeoPoint centreOf(const Outline& outline) {
    if (outline.empty() || outline.front().outer.empty())
        return {};
    const LocalFrame frame(outline.front().outer.front());
    Point low;
    Point high;
    for (const GeoPolygon& part : outline) {
        for (const GeoPoint corner : part.outer) {
            const Point point = frame.toMetres(corner);
            low = {std::min(low.x, point.x), std::min(low.y, point.y)};
            high = {std::max(high.x, point.x), std::max(high.y, point.y)};
        }
    }
    return frame.toDegrees({(low.x + high.x) / 2, (low.y + high.y) / 2});
}

} // namespace hearthplan
