#pragma once

#include "climate/sky.h"
#include "household/conditions.h"

// What PV gives where its single arrays are not known.
namespace hearthplan::hub {

/// Towards the equator, at about the tilt that gets the most sun.
Orientation sunniestOrientation(const Conditions& conditions);
/// Per unit of peak power: of roofs that face east, south and west, and of a field at the sunniest tilt.
Profile rooftopPvYield(const Conditions& conditions);
Profile fieldPvYield(const Conditions& conditions);

} // namespace hearthplan::hub
