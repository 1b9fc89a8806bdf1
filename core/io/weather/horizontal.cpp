#include "io/weather/horizontal.h"

#include "climate/atmosphere.h"
#include "climate/decomposition.h"
#include "io/weather/gaps.h"
#include "model/angles.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::weather_io {
namespace {

constexpr double pvgisAlbedo = 0.2;
/// On a flatter plane the reflection is too small for the file's two decimals.
constexpr double leastTiltForReflectionDeg = 10;
constexpr double largestMisfit = 0.05;

/// The ground reflects a fixed share of GHI onto the plane, and the beam on it is DNI times the cosine of incidence.
void fromComponents(WeatherYear& weather, const WeatherSeries& onPlane, Orientation plane) {
    constexpr double leastCosIncidence = 0.1;
    const double reflectedShare = pvgisAlbedo * (1 - std::cos(radians(plane.tiltDeg))) / 2;
    for (const double groundWm2 : onPlane.planeGroundWm2)
        weather.ghiWm2.push_back(std::min(groundWm2 / reflectedShare, ghiMeasure().highest));
    splitGlobalIrradiance(weather);

    const Sky sky(weather);
    const Profile cosIncidence = sky.onPlane(plane).cosIncidence;
    for (std::size_t step = 0; step < cosIncidence.size(); ++step) {
        if (cosIncidence[step] >= leastCosIncidence) {
            const double beamWm2 = onPlane.planeBeamWm2[step] / cosIncidence[step] * sky.sunPositions()[step].up;
            weather.dhiWm2[step] = weather.ghiWm2[step] - beamWm2;
        }
    }
    splitGlobalIrradiance(weather);
}

/// Bisects every step's GHI at once, until our own sky model gives the file's irradiance on the plane.
void fromTotal(WeatherYear& weather, const Profile& planeWm2, Orientation plane) {
    constexpr double highestClearness = 0.85;
    constexpr double twilightWm2 = 20;
    const std::vector<SunPosition> sun = sunPath(weather.site, weather.axis, weather.sunOffsetH);
    Profile lowWm2(sun.size());
    Profile highWm2(sun.size());
    for (int step = 0; step < std::ssize(sun); ++step) {
        const double aboveWm2 = extraterrestrialWm2(step / weather.axis.stepsPerDay()) * std::max(sun[step].up, 0.0);
        highWm2[step] = planeWm2[step] > 0 ? highestClearness * aboveWm2 + twilightWm2 : 0;
    }
    weather.ghiWm2.resize(sun.size());
    for (int round = 0; round < 14; ++round) {
        for (std::size_t step = 0; step < sun.size(); ++step)
            weather.ghiWm2[step] = (lowWm2[step] + highWm2[step]) / 2;
        weather.dhiWm2.clear();
        splitGlobalIrradiance(weather);
        const Profile modelledWm2 = Sky(weather).onPlane(plane, pvgisAlbedo).totalWm2();
        for (std::size_t step = 0; step < sun.size(); ++step)
            (modelledWm2[step] < planeWm2[step] ? lowWm2 : highWm2)[step] = weather.ghiWm2[step];
    }
}

/// A plane that is often in its own shade says little about the beam.
bool seesMostOfTheSun(Orientation plane, double latitudeDeg) {
    const double offEquator = radians(plane.azimuthDeg - (latitudeDeg >= 0 ? 180 : 0));
    const double sidewaysTiltDeg = degrees(std::asin(std::sin(radians(plane.tiltDeg)) * std::sin(offEquator)));
    return plane.tiltDeg <= 10 || (plane.tiltDeg <= 50 && std::cos(offEquator) > 0 && std::abs(sidewaysTiltDeg) <= 15);
}

/// The share of the file's irradiance that the recovered weather does not give back.
double misfit(const WeatherYear& weather, const Profile& planeWm2, Orientation plane) {
    const Profile modelledWm2 = Sky(weather).onPlane(plane, pvgisAlbedo).totalWm2();
    double difference = 0;
    double total = 0;
    for (std::size_t step = 0; step < planeWm2.size(); ++step) {
        difference += std::abs(modelledWm2[step] - planeWm2[step]);
        total += planeWm2[step];
    }
    return total > 0 ? difference / total : 0;
}

} // namespace

Text recoverHorizontal(WeatherYear& weather, const WeatherSeries& onPlane, std::optional<Orientation> plane) {
    const Text lacking = Text::tr("The horizontal irradiance cannot be told from that on %1. For it, download a "
                                  "typical year, or hourly data for a slope of 0.");
    if (!plane)
        return lacking.arg(Text::tr("an array that tracks the sun or has no stated orientation"));

    Text note;
    if (!onPlane.planeBeamWm2.empty() && !onPlane.planeGroundWm2.empty() &&
        plane->tiltDeg >= leastTiltForReflectionDeg) {
        fromComponents(weather, onPlane, *plane);
        note = Text::tr("The file has irradiance on the array only. The horizontal irradiance is recovered from its "
                        "direct and reflected parts, for a ground reflectance of 0.2.");
    } else if (seesMostOfTheSun(*plane, weather.site.latitudeDeg)) {
        fromTotal(weather, onPlane.planeWm2, *plane);
        note = Text::tr("The file has irradiance on the array only. The horizontal irradiance is an estimate: that "
                        "which gives the same on the array.");
    } else {
        return lacking.arg(Text::tr("an array that is steep or turned from the sun"));
    }
    if (misfit(weather, onPlane.planeWm2, *plane) <= largestMisfit)
        return note;
    weather.ghiWm2 = weather.dniWm2 = weather.dhiWm2 = {};
    return lacking.arg(Text::tr("an array whose irradiance does not fit its stated orientation"));
}

} // namespace hearthplan::weather_io
