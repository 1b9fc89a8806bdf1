#pragma once

#include "model/region.h"
#include "model/site.h"

namespace hearthplan::regional {

/// One year of a zone's weather, and what plant makes of it per unit of size.
struct ZoneYear {
    Profile outdoorC;
    Profile collectorWm2;
    Profile rooftopYield, fieldYield, windYield, offshoreYield;
    Profile inflowYield; ///< of hydro
};

/// Of its irradiance, or else of its climate.
Site placeOf(const Weather& weather);

/// The zones must have their weather filled in. A zone's own years come first, as they are. In each further one, all
/// zones' months are warmer or colder, windier or calmer, and brighter or duller together. Generated wind is alike
/// in zones that are near each other.
ZoneYear zoneYearOf(std::span<const RegionZone> zones, int zone, int year, const TimeAxis& hours, int seed);

} // namespace hearthplan::regional
