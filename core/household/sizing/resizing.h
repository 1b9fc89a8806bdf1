#pragma once

#include "household/plant.h"
#include "household/sizing/sized.h"

namespace hearthplan {

Sizes sizesOf(const Household& household);

/// The plant with other sizes, all in proportion: PV output, battery power and tank losses grow with them. Throws
/// std::invalid_argument if a device is wanted that `reference` lacks.
Plant resized(Plant reference, const Sizes& sizes);

} // namespace hearthplan
