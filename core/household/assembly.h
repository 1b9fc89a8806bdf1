#pragma once

#include "household/conditions.h"
#include "household/plant.h"
#include "household/study.h"

namespace hearthplan {

/// Lays a household on the time axis of `conditions`, with built-in profiles wherever it brings no series of its own.
Plant assemblePlant(const Household& household, const Conditions& conditions, const Exposure* exposure = nullptr);

/// The same for a household of a study, in the shade of its neighbours.
Plant assemblePlant(const Study& study, int index, const Conditions& conditions);
/// The same for a variant of it.
Plant assemblePlant(const Study& study, int index, const Household& household, const Conditions& conditions);

} // namespace hearthplan
