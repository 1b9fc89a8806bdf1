#include "climate/shaded_sky.h"

#include "model/angles.h"

namespace hearthplan {
namespace {

/// Of an evenly bright sky, the share of the light on the plane that the mask lets through.
double skyViewOf(Orientation orientation, const SkyMask& mask) {
    std::array<std::pair<double, double>, SkyMask::elevationCount> sinCos;
    for (int up = 0; up < SkyMask::elevationCount; ++up) {
        const double elevation = radians((up + 0.5) * SkyMask::elevationStepDeg);
        sinCos[up] = {std::sin(elevation), std::cos(elevation)};
    }
    const double cosTilt = std::cos(radians(orientation.tiltDeg));
    const double sinTilt = std::sin(radians(orientation.tiltDeg));
    double seen = 0;
    double all = 0;
    for (int around = 0; around < SkyMask::azimuthCount; ++around) {
        const double facing = std::cos(radians((around + 0.5) * SkyMask::azimuthStepDeg - orientation.azimuthDeg));
        for (int up = 0; up < SkyMask::elevationCount; ++up) {
            const auto [sine, cosine] = sinCos[up];
            const double weight = std::max(0.0, cosTilt * sine + sinTilt * cosine * facing) * cosine;
            seen += weight * mask.open[around * SkyMask::elevationCount + up];
            all += weight;
        }
    }
    return seen / all;
}

} // namespace

ShadedSky::ShadedSky(const Sky& sky) : sky_(sky) {
    for (const SunPosition& sun : sky.sunPositions())
        sunPatches_.push_back(SkyMask::patchAt(sun.azimuthDeg(), 90 - sun.zenithDeg()));
}

PlaneIrradiance ShadedSky::onPlane(Orientation orientation, const SkyMask& mask, double albedo) const {
    PlaneIrradiance plane = sky_.onPlane(orientation, albedo);
    const double view = skyViewOf(orientation, mask);
    const double diffuseShare = view + albedo * (1 - view);
    for (std::size_t step = 0; step < sunPatches_.size(); ++step) {
        plane.beamWm2[step] *= mask.open[sunPatches_[step]];
        plane.skyWm2[step] *= diffuseShare;
        plane.groundWm2[step] *= diffuseShare;
    }
    return plane;
}

} // namespace hearthplan
