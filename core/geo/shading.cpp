#include "geo/shading.h"

#include "model/angles.h"

namespace hearthplan {
namespace {

constexpr double radiansPerDegree = radians(1);

struct Directions {
    std::array<Point, SkyMask::azimuthCount> around;
    std::array<double, SkyMask::elevationCount> slopes;
};

/// Through the middle of each patch.
const Directions& directions() {
    static const Directions table = [] {
        Directions made{};
        for (int i = 0; i < SkyMask::azimuthCount; ++i) {
            const double angle = (i + 0.5) * SkyMask::azimuthStepDeg * radiansPerDegree;
            made.around[i] = {std::sin(angle), std::cos(angle)};
        }
        for (int i = 0; i < SkyMask::elevationCount; ++i)
            made.slopes[i] = std::tan((i + 0.5) * SkyMask::elevationStepDeg * radiansPerDegree);
        return made;
    }();
    return table;
}

double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

} // namespace

double azimuthDegOf(Point direction) {
    const double angleDeg = std::atan2(direction.x, direction.y) / radiansPerDegree;
    return angleDeg < 0 ? angleDeg + 360 : angleDeg;
}

void addOpenSky(SkyMask& mask, double weight, Point place, double lowM, double highM,
                std::span<const Obstacle> obstacles) {
    const Directions& rays = directions();
    // The slope to the skyline, from the foot of the line and from its top.
    std::array<double, SkyMask::azimuthCount> fromLow{};
    std::array<double, SkyMask::azimuthCount> fromHigh{};
    fromHigh.fill(-1e9);
    for (const Obstacle& obstacle : obstacles) {
        const Point from{obstacle.from.x - place.x, obstacle.from.y - place.y};
        const Point to{obstacle.to.x - place.x, obstacle.to.y - place.y};
        // With the outdoors to its left, an edge that faces away is hidden behind another of its building.
        const double facing = cross(from, to);
        if (facing <= 0 || obstacle.heightM <= lowM)
            continue;
        const double firstDeg = azimuthDegOf(to);
        const double lastDeg = firstDeg + std::fmod(azimuthDegOf(from) - firstDeg + 360, 360);
        for (int ray = static_cast<int>(std::ceil(firstDeg / SkyMask::azimuthStepDeg - 0.5));
             (ray + 0.5) * SkyMask::azimuthStepDeg < lastDeg; ++ray) {
            const int around = ray % SkyMask::azimuthCount;
            const double perDistance = cross(rays.around[around], {to.x - from.x, to.y - from.y}) / facing;
            fromLow[around] = std::max(fromLow[around], (obstacle.heightM - lowM) * perDistance);
            fromHigh[around] = std::max(fromHigh[around], (obstacle.heightM - highM) * perDistance);
        }
    }

    // The edge of the shadow climbs the line as the sun sinks from the one slope to the other.
    for (int around = 0; around < SkyMask::azimuthCount; ++around) {
        const double perSlope = 1 / std::max(fromLow[around] - fromHigh[around], 1e-9);
        for (int up = 0; up < SkyMask::elevationCount; ++up) {
            const double shaded = std::clamp((fromLow[around] - rays.slopes[up]) * perSlope, 0.0, 1.0);
            mask.open[around * SkyMask::elevationCount + up] += static_cast<float>(weight * (1 - shaded));
        }
    }
}

} // namespace hearthplan
