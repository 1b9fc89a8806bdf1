#pragma once

#include "model/building.h"
#include "model/construction.h"

namespace hearthplan {

/// Air changes refer to this height over the floor area, whatever the rooms' real height, as in TABULA.
constexpr double airingHeightM = 2.5;
constexpr double airCapacityWhM3K = 0.34;

struct EnvelopeAreas {
    double floorAreaM2 = 0;
    double volumeM3 = 0; ///< for the user to see; see `airingHeightM`
    double roofM2 = 0;
    double groundM2 = 0;
    Faces<double> outdoorWallM2; ///< with their windows, without shared walls; `horizontal` is unused
};

struct ZoneFigures {
    double hOpaqueWK = 0; ///< with the thermal bridges of the whole envelope
    double hWindowWK = 0;
    double hVentilationWK = 0;
    Faces<double> solarApertureM2;
};

/// Heat transfer and solar apertures by the TABULA method. Every outdoor wall has the same share of windows.
ZoneFigures zoneFiguresOf(const EnvelopeAreas& areas, const Construction& construction);

} // namespace hearthplan
