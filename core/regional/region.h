#pragma once

#include "hub/timeline.h"
#include "model/plant_type.h"
#include "regional/envelopes.h"
#include "regional/weather_years.h"

namespace hearthplan::regional {

// As in Euro-Calliope, and for modules of 20 %.
inline constexpr double windMwPerKm2 = 8, fieldPvMwPerKm2 = 80;
inline constexpr double roofPvMwPerM2 = 2e-4, collectorMwPerM2 = 1e-3;

struct Zone {
    Text label;
    RegionZone settings; ///< with its weather, inhabitants and land filled in
    Housing housing;
    std::vector<ZoneYear> years;

    [[nodiscard]] double usableRoofM2() const { return settings.supply.usableRoofShare * housing.areasM2[Roofs]; }
    [[nodiscard]] double coldestC() const;
};

struct Line {
    int from = 0, to = 0;
    double lengthKm = 0;
    double existingMw = 0;
    std::optional<double> mostMw;
};

struct Region {
    RegionSettings settings;
    TimeAxis hours;
    double discountRate = 0;
    std::vector<PlantType> technologies;
    std::vector<Zone> zones;
    std::vector<Line> lines;
    Profile electricityShare, hotWaterShare; ///< of the year, by the hour

    void prepareHours();
};

/// Today's demand in MW (3.3.4).
struct Demand {
    double ventilationWK = 0;
    Profile envelope, ventilation, hotWater; ///< of the homes
    Profile otherSpace, otherWater;          ///< of the other buildings
    Profile electricity;

    [[nodiscard]] Profile heat() const;
};

Demand demandOf(const Region& region, const Zone& zone, int year);

/// A quarter longer than the straight line between their weather's places, and at least 10 km.
double usualLengthKm(const Zone& one, const Zone& other);
/// The shortest set of lines that joins all zones.
std::vector<Line> spanningLines(std::span<const Zone> zones);

/// 4.4: what wind, sun and water could give in that year, where two sources each take half of an area that they share.
double renewablePotentialMwh(const Region& region, int year);

/// Steps of the study's length, with the peaks of heat, and of electricity less wind.
hub::Timeline timelineOf(const Region& region, int year);

} // namespace hearthplan::regional
