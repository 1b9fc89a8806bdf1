#include "climate/atmosphere.h"

#include "model/angles.h"

#include <algorithm>
#include <cmath>

namespace hearthplan {

double extraterrestrialWm2(int day) {
    const double angle = radians(360.0 * day / 365);
    return 1366.1 * (1.00011 + 0.034221 * std::cos(angle) + 0.00128 * std::sin(angle) + 0.000719 * std::cos(2 * angle) +
                     0.000077 * std::sin(2 * angle));
}

double airMass(double cosZenith) {
    const double elevationDeg = degrees(std::asin(std::min(cosZenith, 1.0)));
    return 1 / (cosZenith + 0.50572 * std::pow(6.07995 + elevationDeg, -1.6364));
}

double beamTransmittance(double relativeAirMass, double linkeTurbidity) {
    return std::exp(-linkeTurbidity * relativeAirMass / (9.4 + 0.9 * relativeAirMass));
}

double cloudlessClearness(double relativeAirMass, double linkeTurbidity) {
    return 0.84 * std::exp(-0.027 * linkeTurbidity * relativeAirMass);
}

double erbsDiffuseFraction(double clearness) {
    if (clearness <= 0.22)
        return 1 - 0.09 * clearness;
    if (clearness > 0.8)
        return 0.165;
    return 0.9511 + clearness * (-0.1604 + clearness * (4.388 + clearness * (-16.638 + clearness * 12.336)));
}

} // namespace hearthplan
