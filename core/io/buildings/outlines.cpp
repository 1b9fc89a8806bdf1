#include "io/buildings/outlines.h"

#include "geo/local_frame.h"
#include "io/buildings/city_model.h"
#include "io/buildings/geo_library.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::geodata {
namespace {

constexpr double samePointDeg = 5e-9; // half a millimetre
constexpr double noAreaM2 = 0.001;
constexpr double sliverM2 = 0.1;
constexpr double smallestM2 = 1;
constexpr double markerM2 = 1.01; // still the smallest or more after rounding
constexpr double longestM = 5000;
constexpr double lengthPerDepth = 1.5;

/// The height of a shape in which one corner stands well above another; none for one that only lies on a slope.
std::optional<double> heightOfSolid(const Shape& shape) {
    std::vector<Vertex> corners;
    for (const Face& face : shape) {
        for (const Ring& ring : face)
            std::ranges::copy_if(ring, std::back_inserter(corners),
                                 [](const Vertex& v) { return std::isfinite(v.x + v.y + v.z); });
    }
    std::ranges::sort(corners, {}, [](const Vertex& v) { return std::tuple(v.x, v.y, v.z); });
    const auto isEdge = [](const Vertex& low, const Vertex& high) {
        return low.x == high.x && low.y == high.y && high.z - low.z > 1;
    };
    if (std::ranges::adjacent_find(corners, isEdge) == corners.end())
        return std::nullopt;
    const auto [low, high] = std::ranges::minmax(corners, {}, &Vertex::z);
    return high.z - low.z;
}

Ring withoutRepeats(Ring ring) {
    const auto isSame = [](const Vertex& a, const Vertex& b) {
        return std::abs(a.x - b.x) < samePointDeg && std::abs(a.y - b.y) < samePointDeg;
    };
    ring.erase(std::unique(ring.begin(), ring.end(), isSame), ring.end());
    while (ring.size() > 1 && isSame(ring.front(), ring.back()))
        ring.pop_back();
    return ring;
}

/// Only the rings that have three corners.
Shape tidied(const Shape& shape) {
    Shape tidy;
    for (const Face& face : shape) {
        Face kept;
        for (const Ring& ring : face) {
            if (Ring corners = withoutRepeats(ring); corners.size() >= 3)
                kept.push_back(std::move(corners));
            else if (kept.empty())
                break;
        }
        if (!kept.empty())
            tidy.push_back(std::move(kept));
    }
    return tidy;
}

bool isTooLong(const Shape& shape) {
    const LocalFrame frame({shape[0][0][0].x, shape[0][0][0].y});
    return std::ranges::any_of(shape, [&](const Face& face) {
        return std::ranges::any_of(face[0], [&](const Vertex& vertex) {
            const Point point = frame.toMetres({vertex.x, vertex.y});
            return std::hypot(point.x, point.y) > longestM || std::abs(vertex.x - frame.origin().longitudeDeg) > 180;
        });
    });
}

void dropSlivers(Outline& outline) {
    const auto isSliver = [](const GeoRing& ring) { return areaM2({{ring}}) < sliverM2; };
    std::erase_if(outline, [&](const GeoPolygon& part) { return isSliver(part.outer); });
    for (GeoPolygon& part : outline)
        std::erase_if(part.courtyards, isSliver);
}

} // namespace

void recogniseSolids(RawLayer& layer) {
    for (RawFeature& feature : layer.features) {
        if (feature.assembly != Assembly::Parts || feature.shape.size() < 2)
            continue;
        if (const std::optional<double> heightM = heightOfSolid(feature.shape)) {
            feature.assembly = Assembly::Surfaces;
            layer.set(feature, modelHeightColumn, QString::number(*heightM, 'f', 2));
        }
    }
}

CheckedOutline outlineOf(const RawFeature& feature) {
    const Shape shape = tidied(feature.shape);
    if (shape.empty())
        return {{}, Text::tr("it has fewer than three corners")};
    if (isTooLong(shape))
        return {{}, Text::tr("it is more than %1 km long").arg(longestM / 1000)};
    const GeoLibrary& library = geoLibrary();
    MendedShape mended;
    try {
        mended = library.mend(shape, feature.assembly);
    } catch (const std::runtime_error&) {
        return {{}, Text::tr("its outline cannot be repaired")};
    }
    if (areaM2(mended.outline) < noAreaM2)
        return {{}, Text::tr("it has no area")};
    const GeoPoint centre = centreOf(mended.outline);
    dropSlivers(mended.outline);
    // Mostly the corner of a building that an extract cuts. It is kept, so that the count is that of the source.
    if (areaM2(mended.outline) < smallestM2) {
        return {rectangleAt(centre, markerM2),
                Text::tr("it covers less than %1 m², and became an unheated marker of that size").arg(smallestM2),
                true};
    }
    if (mended.flaw == Flaw::BadRings)
        return {std::move(mended.outline), Text::tr("its outline crossed or touched itself, and was untangled")};
    if (mended.flaw == Flaw::OverlappingParts)
        return {std::move(mended.outline), Text::tr("its parts overlapped or shared a side, and were merged")};
    return {std::move(mended.outline)};
}

Outline rectangleAt(GeoPoint centre, double areaM2) {
    const LocalFrame frame(centre);
    const double y = std::sqrt(areaM2 / lengthPerDepth) / 2;
    const double x = y * lengthPerDepth;
    return {{{frame.toDegrees({-x, -y}), frame.toDegrees({x, -y}), frame.toDegrees({x, y}), frame.toDegrees({-x, y})}}};
}

std::vector<GeoPoint> gridAround(GeoPoint origin, std::span<const double> areasM2) {
    constexpr double gapM = 30;
    const auto perRow = static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(areasM2.size()))));
    std::vector<Point> centres;
    Point extent;
    for (std::size_t first = 0; first < areasM2.size(); first += perRow) {
        const std::span<const double> row = areasM2.subspan(first, std::min(perRow, areasM2.size() - first));
        const double depthM = std::sqrt(std::ranges::max(row) / lengthPerDepth) + gapM;
        double x = 0;
        for (const double areaM2 : row) {
            const double lengthM = std::sqrt(areaM2 * lengthPerDepth) + gapM;
            centres.push_back({x + lengthM / 2, extent.y + depthM / 2});
            x += lengthM;
        }
        extent = {std::max(extent.x, x), extent.y + depthM};
    }
    const LocalFrame frame(origin);
    std::vector<GeoPoint> places(centres.size());
    std::ranges::transform(centres, places.begin(), [&](Point centre) {
        return frame.toDegrees({centre.x - extent.x / 2, extent.y / 2 - centre.y});
    });
    return places;
}

} // namespace hearthplan::geodata
