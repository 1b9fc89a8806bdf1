#pragma once

namespace hearthplan {

/// Irradiance above the atmosphere, normal to the sun (Spencer 1971). Days count from zero.
double extraterrestrialWm2(int day);

/// Relative optical air mass for a sun above the horizon (Kasten and Young 1989).
double airMass(double cosZenith);

/// The share of the beam that a cloudless sky lets through (Kasten 1980).
double beamTransmittance(double relativeAirMass, double linkeTurbidity);

/// Global horizontal irradiance under a cloudless sky over that above the atmosphere (Kasten et al. 1984).
double cloudlessClearness(double relativeAirMass, double linkeTurbidity);

/// The diffuse share of global irradiance at an hourly clearness index (Erbs, Klein and Duffie 1982).
double erbsDiffuseFraction(double clearness);

} // namespace hearthplan
