#pragma once

#include "household/conditions.h"
#include "household/plant.h"

namespace hearthplan {

/// Lays a household on the time axis of `conditions`, with built-in profiles wherever it brings no series of its own.
Plant assemblePlant(const Household& household, const Conditions& conditions);

} // namespace hearthplan
