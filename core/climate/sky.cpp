#include "climate/sky.h"

#include "climate/atmosphere.h"
#include "model/angles.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

namespace hearthplan {
namespace {

/// How much brighter than an even sky the sun's surroundings and the horizon are.
struct Brightening {
    double circumsolar = 0;
    double horizon = 0;
};

/// Perez et al. 1990, the composite of all sites.
Brightening perezBrightening(double dniWm2, double dhiWm2, double cosZenith, double aboveWm2) {
    constexpr std::array<double, 7> clearnessLimits{1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2};
    constexpr std::array<std::array<double, 6>, 8> coefficients{{
        {-0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
        {0.130, 0.683, -0.151, -0.019, 0.066, -0.029},
        {0.330, 0.487, -0.221, 0.055, -0.064, -0.026},
        {0.568, 0.187, -0.295, 0.109, -0.152, -0.014},
        {0.873, -0.392, -0.362, 0.226, -0.462, 0.001},
        {1.132, -1.237, -0.412, 0.288, -0.823, 0.056},
        {1.060, -1.600, -0.359, 0.264, -1.127, 0.131},
        {0.678, -0.327, -0.250, 0.156, -1.377, 0.251},
    }};
    const double zenith = std::acos(std::min(cosZenith, 1.0));
    const double clearness = 1 + dniWm2 / dhiWm2 / (1 + 1.041 * zenith * zenith * zenith);
    const double brightness = dhiWm2 * airMass(cosZenith) / aboveWm2;
    const auto& f = coefficients[std::upper_bound(clearnessLimits.begin(), clearnessLimits.end(), clearness) -
                                 clearnessLimits.begin()];
    return {std::max(f[0] + f[1] * brightness + f[2] * zenith, 0.0), f[3] + f[4] * brightness + f[5] * zenith};
}

} // namespace

Profile PlaneIrradiance::totalWm2() const {
    Profile total(beamWm2.size());
    for (std::size_t step = 0; step < total.size(); ++step)
        total[step] = beamWm2[step] + skyWm2[step] + groundWm2[step];
    return total;
}

Sky::Sky(const WeatherYear& weather) : sun_(sunPath(weather.site, weather.axis, weather.sunOffsetH)) {
    for (const Profile* irradiance : {&weather.ghiWm2, &weather.dniWm2, &weather.dhiWm2}) {
        if (irradiance->size() != sun_.size())
            throw std::invalid_argument("Sky: the irradiance does not span the year");
    }
    const double cosOfLowestSun = std::cos(radians(85));
    light_.reserve(sun_.size());
    for (int day = 0, days = weather.axis.dayCount(), steps = weather.axis.stepsPerDay(); day < days; ++day) {
        const double aboveWm2 = extraterrestrialWm2(day);
        for (int step = day * steps; step < (day + 1) * steps; ++step) {
            const double dniWm2 = weather.dniWm2[step];
            const double dhiWm2 = weather.dhiWm2[step];
            // The model does not cover twilight, which is taken as an even sky.
            const Brightening extra = sun_[step].isUp() && dhiWm2 > 0
                                          ? perezBrightening(dniWm2, dhiWm2, sun_[step].up, aboveWm2)
                                          : Brightening{};
            light_.push_back({dniWm2, dhiWm2 * extra.circumsolar / std::max(sun_[step].up, cosOfLowestSun),
                              dhiWm2 * (1 - extra.circumsolar), dhiWm2 * extra.horizon, weather.ghiWm2[step]});
        }
    }
}

PlaneIrradiance Sky::onPlane(Orientation orientation, double albedo) const {
    const double sinTilt = std::sin(radians(orientation.tiltDeg));
    const double up = std::cos(radians(orientation.tiltDeg));
    const double east = sinTilt * std::sin(radians(orientation.azimuthDeg));
    const double north = sinTilt * std::cos(radians(orientation.azimuthDeg));
    const double skyView = (1 + up) / 2;
    const double reflected = albedo * (1 - skyView);

    const std::size_t steps = sun_.size();
    PlaneIrradiance plane{Profile(steps), Profile(steps), Profile(steps), Profile(steps)};
    for (std::size_t step = 0; step < steps; ++step) {
        const SunPosition& sun = sun_[step];
        const Light& light = light_[step];
        const double cosIncidence = std::clamp(sun.east * east + sun.north * north + sun.up * up, 0.0, 1.0);
        plane.cosIncidence[step] = cosIncidence;
        plane.beamWm2[step] = light.beamNormalWm2 * cosIncidence;
        plane.skyWm2[step] = std::max(
            light.isotropicWm2 * skyView + light.circumsolarNormalWm2 * cosIncidence + light.horizonWm2 * sinTilt, 0.0);
        plane.groundWm2[step] = light.globalWm2 * reflected;
    }
    return plane;
}

} // namespace hearthplan
