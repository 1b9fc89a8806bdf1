#include "building/retrofit.h"

#include "building/envelope.h"
#include "model/angles.h"

#include <algorithm>
#include <cmath>

namespace hearthplan {

double insulatedWM2K(double beforeWM2K, double addedCm, double conductivityWMK) {
    return beforeWM2K / (1 + beforeWM2K * addedCm / 100 / conductivityWMK);
}

Building improved(Building building, const Insulation& insulation, const Ventilation& ventilation) {
    double beforeWK = 0;
    double savedWK = 0;
    const auto add = [&](double exposedM2, double uWM2K, double addedCm) {
        beforeWK += exposedM2 * uWM2K;
        savedWK += exposedM2 * (uWM2K - insulatedWM2K(uWM2K, addedCm, insulation.conductivityWMK));
    };
    add(insulation.bWall * insulation.wallM2, insulation.wallWM2K, insulation.wallCm);
    add(insulation.bRoof * insulation.roofM2, insulation.roofWM2K, insulation.roofCm);
    add(insulation.bFloor * insulation.floorM2, insulation.floorWM2K, insulation.floorCm);
    // Where the zone is entered as better than its elements, they count in proportion.
    if (savedWK > 0)
        building.hOpaqueWK *= 1 - savedWK / std::max(beforeWK, building.hOpaqueWK);

    if (insulation.newWindowWM2K) {
        building.hWindowWK = *insulation.newWindowWM2K * insulation.windowM2;
        for (const auto face : Faces<double>::all())
            building.solarApertureM2.*face *= insulation.newWindowSunShare;
    }
    building.hVentilationWK *= 1 - ventilation.ductedShare * ventilation.heatRecovery;
    return building;
}

double ductedM3PerH(const Building& building, const Ventilation& ventilation) {
    return ventilation.ductedShare * building.hVentilationWK / airCapacityWhM3K;
}

double fanKw(const Building& building, const Ventilation& ventilation) {
    return ventilation.fanWPerLS * ductedM3PerH(building, ventilation) / 3.6 / 1000;
}

Insulation elementsOfPlainHouse(const Building& building) {
    constexpr double heatedShare = 0.85;
    constexpr double storeyHeightM = 2.9;
    constexpr double windowShare = 0.17;
    const double storeys = building.floorAreaM2 < 500 ? 2 : 4;
    const double footprintM2 = building.floorAreaM2 / heatedShare / storeys;
    const double facadeM2 = 4 * std::sqrt(footprintM2) * storeys * storeyHeightM;

    Insulation house{.wallM2 = (1 - windowShare) * facadeM2,
                     .roofM2 = footprintM2 / std::cos(radians(35)),
                     .floorM2 = footprintM2,
                     .windowM2 = windowShare * facadeM2,
                     .bWall = 1,
                     .bRoof = 1,
                     .bFloor = 0.5};
    house.wallWM2K = house.roofWM2K = house.floorWM2K =
        building.hOpaqueWK / (house.wallM2 + house.roofM2 + house.bFloor * house.floorM2);
    return house;
}

} // namespace hearthplan
