#include "geo/neighbourhood.h"

#include "geo/boost_shapes.h"
#include "geo/shading.h"
#include "model/angles.h"
#include "model/digest.h"

#include <boost/geometry/algorithms/envelope.hpp>
#include <boost/geometry/algorithms/intersection.hpp>
#include <boost/geometry/algorithms/length.hpp>
#include <boost/geometry/index/rtree.hpp>

namespace hearthplan {
namespace {

/// Surveyed outlines of attached buildings are rarely closer than a few decimetres.
constexpr double touchingM = 0.5;
constexpr double shadingM = 80;
constexpr int facadeCount = 8;
constexpr std::size_t samplesPerFacade = 4;
constexpr double sampleSpacingM = 12;
constexpr double radiansPerDegree = radians(1);

using Line = bg::model::linestring<Point>;

/// In degrees of longitude and latitude.
Box boundsOf(const Outline& outline) {
    Box box;
    bg::assign_inverse(box);
    for (const GeoPolygon& part : outline) {
        for (const GeoPoint corner : part.outer)
            bg::expand(box, Point{corner.longitudeDeg, corner.latitudeDeg});
    }
    return box;
}

LocalFrame frameOf(const Solid& solid) {
    return LocalFrame(solid.footprint.outline().front().outer.front());
}

} // namespace

struct Neighbourhood::Index {
    using Entry = std::pair<Box, int>;
    bg::index::rtree<Entry, bg::index::quadratic<16>> tree;
    std::vector<std::uint64_t> digests;
};

struct Neighbourhood::Wall {
    Point from;
    Point to;
    Point outward; ///< of length 1
    double lengthM = 0;
    double outdoorM2 = 0;
    double sharedM2 = 0;

    [[nodiscard]] Point outside(double share, double distanceM) const {
        return {std::lerp(from.x, to.x, share) + distanceM * outward.x,
                std::lerp(from.y, to.y, share) + distanceM * outward.y};
    }
};

Neighbourhood::Neighbourhood(std::vector<Solid> solids)
    : solids_(std::move(solids)), index_(std::make_unique<Index>()) {
    std::vector<Index::Entry> entries;
    for (int index = 0; index < std::ssize(solids_); ++index) {
        const Solid& solid = solids_[index];
        index_->digests.push_back(Digest()
                                      .addBits(solid.footprint.digest())
                                      .add(solid.eavesM)
                                      .add(solid.shadeHeightM)
                                      .addBits(solid.isHeated ? 1 : 0)
                                      .value());
        if (!solid.footprint.outline().empty())
            entries.emplace_back(boundsOf(solid.footprint.outline()), index);
    }
    index_->tree = {entries.begin(), entries.end()};
}

Neighbourhood::~Neighbourhood() = default;

std::vector<int> Neighbourhood::neighboursOf(int index, double withinM) const {
    const Box own = boundsOf(solids_[index].footprint.outline());
    const GeoPoint margin = LocalFrame({0, own.min_corner().y}).toDegrees({withinM, withinM});
    const double northDeg = margin.latitudeDeg - own.min_corner().y;
    const Box reach{{own.min_corner().x - margin.longitudeDeg, own.min_corner().y - northDeg},
                    {own.max_corner().x + margin.longitudeDeg, own.max_corner().y + northDeg}};
    std::vector<Index::Entry> found;
    index_->tree.query(bg::index::intersects(reach), std::back_inserter(found));
    std::vector<int> neighbours;
    for (const Index::Entry& entry : found) {
        if (entry.second != index)
            neighbours.push_back(entry.second);
    }
    return neighbours;
}

std::uint64_t Neighbourhood::digestAround(int index) const {
    // A sum, so that the order of the buildings does not matter.
    std::uint64_t sum = 0;
    if (!solids_[index].footprint.outline().empty()) {
        for (const int neighbour : neighboursOf(index, shadingM))
            sum += index_->digests[neighbour];
    }
    return sum;
}

std::vector<Neighbourhood::Wall> Neighbourhood::measureWalls(int index) const {
    const Solid& own = solids_[index];
    const LocalFrame frame = frameOf(own);
    const Polygons shape = inMetres(own.footprint.outline(), frame);

    struct Cover {
        bg::model::polygon<Point> shape;
        Box bounds;
        double heightM;
    };
    std::vector<Cover> covers;
    const auto addCovers = [&](const Polygons& parts, double heightM) {
        for (const auto& part : parts)
            covers.push_back({part, bg::return_envelope<Box>(part), heightM});
    };
    for (const int neighbour : neighboursOf(index, touchingM)) {
        if (const Solid& other = solids_[neighbour]; other.isHeated)
            addCovers(inMetres(other.footprint.outline(), frame), std::min(own.eavesM, other.eavesM));
    }
    if (shape.size() > 1)
        addCovers(shape, own.eavesM);

    std::vector<Wall> walls;
    forEachEdge(shape, [&](Point from, Point to) {
        const double lengthM = std::hypot(to.x - from.x, to.y - from.y);
        if (lengthM < 1e-6)
            return;
        Wall wall{from, to, {(from.y - to.y) / lengthM, (to.x - from.x) / lengthM}, lengthM};
        const Line probe{wall.outside(0, touchingM), wall.outside(1, touchingM)};
        for (const Cover& cover : covers) {
            if (bg::disjoint(bg::return_envelope<Box>(probe), cover.bounds))
                continue;
            bg::model::multi_linestring<Line> covered;
            bg::intersection(probe, cover.shape, covered);
            wall.sharedM2 += static_cast<double>(bg::length(covered)) * cover.heightM;
        }
        wall.sharedM2 = std::min(wall.sharedM2, lengthM * own.eavesM);
        wall.outdoorM2 = lengthM * own.eavesM - wall.sharedM2;
        walls.push_back(wall);
    });
    return walls;
}

Walls Neighbourhood::wallsOf(int index) const {
    Walls walls;
    // Doubling the angles makes opposite walls agree. In a row of houses the ridge follows the fronts, so shared
    // walls vote against.
    Point doubled;
    for (const Wall& wall : measureWalls(index)) {
        const double azimuthDeg = azimuthDegOf(wall.outward);
        walls.outdoorM2.*Faces<double>::all()[faceOfAzimuth(azimuthDeg)] += wall.outdoorM2;
        walls.sharedM2 += wall.sharedM2;
        const double weight = (wall.outdoorM2 - wall.sharedM2) * wall.lengthM;
        doubled.x += weight * std::sin(2 * azimuthDeg * radiansPerDegree);
        doubled.y += weight * std::cos(2 * azimuthDeg * radiansPerDegree);
    }
    walls.crossAzimuthDeg = std::hypot(doubled.x, doubled.y) < 1 ? 0 : azimuthDegOf(doubled) / 2;
    return walls;
}

Exposure Neighbourhood::exposureOf(int index) const {
    const Solid& own = solids_[index];
    const LocalFrame frame = frameOf(own);
    std::vector<Obstacle> obstacles;
    const auto addObstacles = [&](const Solid& solid) {
        forEachEdge(inMetres(solid.footprint.outline(), frame), [&](Point from, Point to) {
            obstacles.push_back({from, to, solid.shadeHeightM});
        });
    };
    for (const int neighbour : neighboursOf(index, shadingM))
        addObstacles(solids_[neighbour]);

    Exposure exposure;
    const Point middle = frame.toMetres(centreOf(own.footprint.outline()));
    addOpenSky(exposure.roof, 1, middle, own.shadeHeightM, own.shadeHeightM, obstacles);
    addObstacles(own);

    struct Sample {
        const Wall* wall;
        double share;
        double areaM2;
    };
    const std::vector<Wall> walls = measureWalls(index);
    std::array<std::vector<Sample>, facadeCount> sectors;
    for (const Wall& wall : walls) {
        // Sectors end where the four faces do, so that a façade belongs to one face alone.
        auto& samples = sectors[static_cast<int>(azimuthDegOf(wall.outward) * facadeCount / 360) % facadeCount];
        const double count = std::clamp<double>(std::round(wall.lengthM / sampleSpacingM), 1, samplesPerFacade);
        for (int sample = 0; sample < count && wall.outdoorM2 > 1e-3; ++sample)
            samples.push_back({&wall, (sample + 0.5) / count, wall.outdoorM2 / count});
    }
    for (std::vector<Sample>& samples : sectors) {
        if (samples.empty())
            continue;
        Facade& facade = exposure.facades.emplace_back();
        Point outward;
        for (const Sample& sample : samples) {
            facade.areaM2 += sample.areaM2;
            outward = {outward.x + sample.areaM2 * sample.wall->outward.x,
                       outward.y + sample.areaM2 * sample.wall->outward.y};
        }
        facade.azimuthDeg = azimuthDegOf(outward);

        std::ranges::stable_sort(samples, std::greater<>(), &Sample::areaM2);
        samples.resize(std::min(samples.size(), samplesPerFacade));
        double sampledM2 = 0;
        for (const Sample& sample : samples)
            sampledM2 += sample.areaM2;
        for (const Sample& sample : samples) {
            // What a wall shares is its lower part.
            const double lowM = sample.wall->sharedM2 / sample.wall->lengthM;
            addOpenSky(facade.mask, sample.areaM2 / sampledM2, sample.wall->outside(sample.share, 0.01), lowM,
                       own.eavesM, obstacles);
        }
    }
    return exposure;
}

} // namespace hearthplan
