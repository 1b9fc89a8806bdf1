#include "io/buildings/city_model.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::geodata {
namespace {

/// As long as the ring's area (Newell's method).
Vertex normalOf(const Face& face) {
    Vertex normal;
    for (std::size_t i = 1; !face.empty() && i + 1 < face[0].size(); ++i) {
        const Ring& ring = face[0];
        const Vertex a{ring[i].x - ring[0].x, ring[i].y - ring[0].y, ring[i].z - ring[0].z};
        const Vertex b{ring[i + 1].x - ring[0].x, ring[i + 1].y - ring[0].y, ring[i + 1].z - ring[0].z};
        normal = {normal.x + (a.y * b.z - a.z * b.y) / 2, normal.y + (a.z * b.x - a.x * b.z) / 2,
                  normal.z + (a.x * b.y - a.y * b.x) / 2};
    }
    return normal;
}

/// Flat if most of the roof, seen from above, slopes by less than 10°.
QString roofOf(const std::vector<ModelFace>& faces) {
    constexpr double steepestFlatSlope = 0.176;
    double flatArea = 0;
    double pitchedArea = 0;
    double finest = 0;
    for (const ModelFace& face : faces)
        finest = std::max(finest, face.surface == Surface::Roof ? face.levelOfDetail : 0);
    for (const ModelFace& face : faces) {
        // Below level 2 every roof is drawn flat.
        if (face.surface != Surface::Roof || face.levelOfDetail < std::max(finest, 2.0))
            continue;
        const Vertex normal = normalOf(face.face);
        const double area = std::abs(normal.z);
        (std::hypot(normal.x, normal.y) < steepestFlatSlope * area ? flatArea : pitchedArea) += area;
    }
    // Slopes mean nothing where x and y are degrees, and there the areas are tiny.
    return flatArea + pitchedArea < 0.01 ? "" : flatArea > pitchedArea ? "flat" : "pitched";
}

QString heightOf(const std::vector<ModelFace>& faces) {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const ModelFace& face : faces) {
        // A footprint may be drawn at sea level.
        if (face.levelOfDetail < 1 || face.face.empty())
            continue;
        for (const Vertex& vertex : face.face[0]) {
            low = std::min(low, vertex.z);
            high = std::max(high, vertex.z);
        }
    }
    return high > low ? QString::number(high - low, 'f', 2) : QString();
}

/// The faces of one part that give its outline: its ground, at the finest level that has one, or else all of the
/// coarsest level, where roofs overhang least.
Shape outlineFaces(const std::vector<const ModelFace*>& faces, bool buildingHasGround) {
    const auto rank = [](const ModelFace* face) {
        return face->surface == Surface::Ground ? 100 + face->levelOfDetail : -face->levelOfDetail;
    };
    Shape shape;
    if (faces.empty())
        return shape;
    const ModelFace* best = std::ranges::max(faces, {}, rank);
    // Dormers and chimneys are parts without a ground.
    if (buildingHasGround && best->surface != Surface::Ground && best->surface != Surface::Unnamed)
        return shape;
    for (const ModelFace* face : faces) {
        if (rank(face) == rank(best))
            shape.push_back(face->face);
    }
    return shape;
}

} // namespace

Surface surfaceNamed(QStringView name) {
    if (name == u"GroundSurface")
        return Surface::Ground;
    if (name == u"RoofSurface")
        return Surface::Roof;
    const bool isOther = name == u"WallSurface" || name == u"ClosureSurface" || name == u"OuterCeilingSurface" ||
                         name == u"OuterFloorSurface";
    return isOther ? Surface::Other : Surface::Unnamed;
}

void addModel(RawLayer& layer, std::vector<RawFeature> parts, const std::vector<ModelFace>& faces) {
    std::vector<std::vector<const ModelFace*>> facesOfPart(parts.size());
    bool hasGround = false;
    for (const ModelFace& face : faces) {
        facesOfPart[face.part].push_back(&face);
        hasGround = hasGround || face.surface == Surface::Ground;
    }
    RawFeature& building = parts[0];
    building.assembly = Assembly::Surfaces;
    std::vector<double> areas(parts.size());
    for (std::size_t part = 0; part < parts.size(); ++part) {
        for (Face& face : outlineFaces(facesOfPart[part], hasGround)) {
            if (const double area = std::abs(normalOf(face).z); std::isfinite(area))
                areas[part] += area;
            building.shape.push_back(std::move(face));
        }
    }
    if (building.shape.empty())
        building.fault = Text::tr("it has no surfaces that can be read");
    if (parts.size() > 1) {
        const auto largest = std::max_element(areas.begin() + 1, areas.end()) - areas.begin();
        for (const auto& value : parts[largest].values) {
            if (building.value(value.first).isEmpty())
                building.values.push_back(value);
        }
    }
    layer.set(building, modelHeightColumn, heightOf(faces));
    layer.set(building, modelRoofColumn, roofOf(faces));
    layer.features.push_back(std::move(building));
}

} // namespace hearthplan::geodata
