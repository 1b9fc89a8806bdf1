#include "climate/decomposition.h"

#include "climate/atmosphere.h"
#include "climate/sun.h"

#include <algorithm>
#include <stdexcept>

namespace hearthplan {
namespace {

constexpr double sinOfLowestBeam = 0.0523;
constexpr double cleanestTurbidity = 1.5;

} // namespace

void splitGlobalIrradiance(WeatherYear& weather) {
    const int steps = weather.axis.stepCount();
    const bool diffuseKnown = !weather.dhiWm2.empty();
    if (std::ssize(weather.ghiWm2) != steps || (diffuseKnown && std::ssize(weather.dhiWm2) != steps))
        throw std::invalid_argument("splitGlobalIrradiance: the irradiance does not span the year");

    const std::vector<SunPosition> sun = sunPath(weather.site, weather.axis, weather.sunOffsetH);
    weather.dniWm2.assign(steps, 0.0);
    weather.dhiWm2.resize(steps);
    for (int step = 0; step < steps; ++step) {
        const double ghiWm2 = std::max(weather.ghiWm2[step], 0.0);
        const double cosZenith = sun[step].up;
        if (cosZenith >= sinOfLowestBeam) {
            const double aboveWm2 = extraterrestrialWm2(step / weather.axis.stepsPerDay());
            const double dhiWm2 = diffuseKnown ? std::clamp(weather.dhiWm2[step], 0.0, ghiWm2)
                                               : ghiWm2 * erbsDiffuseFraction(ghiWm2 / (aboveWm2 * cosZenith));
            weather.dniWm2[step] = std::min((ghiWm2 - dhiWm2) / cosZenith,
                                            aboveWm2 * beamTransmittance(airMass(cosZenith), cleanestTurbidity));
        }
        weather.dhiWm2[step] = std::max(ghiWm2 - weather.dniWm2[step] * cosZenith, 0.0);
    }
}

} // namespace hearthplan
