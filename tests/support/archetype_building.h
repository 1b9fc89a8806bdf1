#pragma once

#include "building/envelope.h"
#include "household/study.h"

namespace hearthplan::test {

/// The default household, with its building replaced by this one and a generator that never runs short.
inline Household householdIn(const EnvelopeAreas& areas, const Construction& construction) {
    Record entered;
    entered.addPart("heating", {{"capacity_kw", 100'000.0}});
    Record study;
    study.addPart("households", entered);
    Household household = Study(study).household(0);

    const ZoneFigures zone = zoneFiguresOf(areas, construction);
    Building& building = household.building;
    building.floorAreaM2 = areas.floorAreaM2;
    building.hOpaqueWK = zone.hOpaqueWK;
    building.hWindowWK = zone.hWindowWK;
    building.hVentilationWK = zone.hVentilationWK;
    building.solarApertureM2 = zone.solarApertureM2;
    building.capacityJM2K = construction.capacityJM2K;
    return household;
}

inline Weather generatedWeather(const std::string& climate, int seed) {
    Record study;
    study.addPart("weather", {{"climate", climate}, {"seed", 1.0 * seed}});
    return weatherOf(study);
}

} // namespace hearthplan::test
