#include "building/envelope.h"

namespace hearthplan {

ZoneFigures zoneFiguresOf(const EnvelopeAreas& areas, const Construction& construction) {
    using Face = Faces<double>;

    ZoneFigures zone;
    double wallsM2 = 0;
    for (const auto face : {&Face::north, &Face::east, &Face::south, &Face::west}) {
        wallsM2 += areas.outdoorWallM2.*face;
        zone.solarApertureM2.*face =
            areas.outdoorWallM2.*face * construction.windowShare * construction.sunlitGlassShare * construction.gValue;
    }
    const double windowsM2 = construction.windowShare * wallsM2;
    zone.hWindowWK = construction.uWindowWM2K * windowsM2;
    zone.hOpaqueWK = construction.bWall * construction.uWallWM2K * (wallsM2 - windowsM2) +
                     construction.bRoof * construction.uRoofWM2K * areas.roofM2 +
                     construction.bFloor * construction.uFloorWM2K * areas.groundM2 +
                     construction.thermalBridgeWM2K * (wallsM2 + areas.roofM2 + areas.groundM2);
    zone.hVentilationWK = airCapacityWhM3K * construction.airChangesPerH * airingHeightM * areas.floorAreaM2 *
                          (1 - construction.heatRecovery);
    return zone;
}

} // namespace hearthplan
