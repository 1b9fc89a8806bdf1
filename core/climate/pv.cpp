#include "climate/pv.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace hearthplan {
namespace {

/// Fresnel reflection and absorption in 2 mm of glass (De Soto, Klein and Beckman 2006).
double glassTransmittance(double cosIncidence) {
    constexpr double refractiveIndex = 1.526;
    constexpr double opticalDepth = 4 * 0.002;
    const double cosInside = std::sqrt(1 - (1 - cosIncidence * cosIncidence) / (refractiveIndex * refractiveIndex));
    const double across = (cosIncidence - refractiveIndex * cosInside) / (cosIncidence + refractiveIndex * cosInside);
    const double along = (cosInside - refractiveIndex * cosIncidence) / (cosInside + refractiveIndex * cosIncidence);
    return (1 - (across * across + along * along) / 2) * std::exp(-opticalDepth / cosInside);
}

/// Glass and polymer modules on an open rack (King, Boyson and Kratochvil 2004).
double cellTemperatureC(double irradianceWm2, double airC, double windMs) {
    return airC + irradianceWm2 * (std::exp(-3.56 - 0.075 * windMs) + 3.0 / 1000);
}

double inverterOutputKw(double dcKw, const PvSystem& system) {
    constexpr double referenceEfficiency = 0.9637;
    const double ratingKw = 1 / system.dcAcRatio;
    const double load = dcKw * system.inverterEfficiency / ratingKw;
    const double output = (-0.0162 * load * load + 0.9858 * load - 0.0059) / referenceEfficiency;
    // The parabola holds at part load only, and would pass 100 % for a nominal efficiency near that.
    return std::min(load >= 1 ? ratingKw : ratingKw * std::max(output, 0.0), std::max(dcKw, 0.0));
}

} // namespace

Profile pvYieldKwhPerKwp(const WeatherYear& weather, const PlaneIrradiance& plane, const PvSystem& system) {
    const std::size_t steps = plane.beamWm2.size();
    if (weather.temperatureC.size() != steps || weather.windMs.size() != steps)
        throw std::invalid_argument("pvYieldKwhPerKwp: the plane and the weather differ in length");

    const double normalTransmittance = glassTransmittance(1);
    const double stepHours = weather.axis.stepHours();
    Profile yieldKwh(steps);
    for (std::size_t step = 0; step < steps; ++step) {
        const double beamWm2 = plane.beamWm2[step];
        const double diffuseWm2 = plane.skyWm2[step] + plane.groundWm2[step];
        if (beamWm2 + diffuseWm2 <= 0)
            continue;
        const double enteringBeamWm2 =
            beamWm2 > 0 ? beamWm2 * glassTransmittance(plane.cosIncidence[step]) / normalTransmittance : 0;
        const double cellC = cellTemperatureC(beamWm2 + diffuseWm2, weather.temperatureC[step], weather.windMs[step]);
        const double dcKw =
            (enteringBeamWm2 + diffuseWm2) / 1000 * (1 + system.temperatureCoefficientPerK * (cellC - 25));
        yieldKwh[step] = inverterOutputKw(dcKw * (1 - system.systemLoss), system) * stepHours;
    }
    return yieldKwh;
}

} // namespace hearthplan
