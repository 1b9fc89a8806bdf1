#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace hearthplan {

/// For each patch of sky, the share of a surface that sees it past the buildings around.
struct SkyMask {
    static constexpr int azimuthCount = 36;
    static constexpr int elevationCount = 18;
    static constexpr double azimuthStepDeg = 360.0 / azimuthCount;
    static constexpr double elevationStepDeg = 90.0 / elevationCount;

    std::array<float, azimuthCount * elevationCount> open{};

    /// The patch that holds a direction; the lowest for one below the horizon.
    static int patchAt(double azimuthDeg, double elevationDeg) {
        const int around = static_cast<int>(std::floor(azimuthDeg / azimuthStepDeg + azimuthCount)) % azimuthCount;
        return around * elevationCount +
               std::clamp(static_cast<int>(elevationDeg / elevationStepDeg), 0, elevationCount - 1);
    }
};

/// The outdoor walls of a building that face about the same way.
struct Facade {
    double azimuthDeg = 0;
    double areaM2 = 0;
    SkyMask mask;
};

/// How a building stands to the sun.
struct Exposure {
    std::vector<Facade> facades;
    SkyMask roof;
};

/// 0 to 3 for north, east, south and west, as in Faces::all().
inline int faceOfAzimuth(double azimuthDeg) {
    return static_cast<int>(std::floor(azimuthDeg / 90 + 4.5)) % 4;
}

} // namespace hearthplan
