#pragma once

#include "climate/sun.h"
#include "climate/weather_year.h"

#include <vector>

namespace hearthplan {

struct Orientation {
    double tiltDeg = 0;      ///< 0 is flat, 90 a wall
    double azimuthDeg = 180; ///< clockwise from north

    bool operator==(const Orientation&) const = default;
};

/// What falls on a plane at every step.
struct PlaneIrradiance {
    Profile beamWm2;
    Profile skyWm2;
    Profile groundWm2;
    Profile cosIncidence; ///< 0 while the sun is behind the plane

    [[nodiscard]] Profile totalWm2() const;
};

/// A year's sun and sky, prepared for any number of planes (Perez et al. 1990). It keeps no reference to the weather,
/// and threads may share it.
class Sky {
public:
    explicit Sky(const WeatherYear& weather);

    [[nodiscard]] PlaneIrradiance onPlane(Orientation orientation, double albedo = 0.2) const;
    [[nodiscard]] const std::vector<SunPosition>& sunPositions() const { return sun_; }

private:
    /// The light of one step, by where it comes from.
    struct Light {
        double beamNormalWm2 = 0;
        double circumsolarNormalWm2 = 0;
        double isotropicWm2 = 0;
        double horizonWm2 = 0;
        double globalWm2 = 0;
    };

    std::vector<SunPosition> sun_;
    std::vector<Light> light_;
};

} // namespace hearthplan
