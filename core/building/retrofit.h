#pragma once

#include "model/building.h"
#include "model/retrofit.h"

namespace hearthplan {

/// The U-value once a layer is added (Kleinebrahm et al. 2023, eq. 5, solved for it).
double insulatedWM2K(double beforeWM2K, double addedCm, double conductivityWMK);

/// The zone with added insulation, new windows and heat recovery.
Building improved(Building building, const Insulation& insulation, const Ventilation& ventilation);

/// The air that goes through the unit, of a building as it was before.
double ductedM3PerH(const Building& building, const Ventilation& ventilation);
double fanKw(const Building& building, const Ventilation& ventilation);

/// The elements of a plain house of this floor area, with one U-value that gives the zone's heat loss.
Insulation elementsOfPlainHouse(const Building& building);

} // namespace hearthplan
