#pragma once

#include "household/result.h"
#include "model/household.h"
#include "study/presentation.h"

namespace hearthplan {

/// A household's year at a glance, simulation beside SEMS: energy flows, duration curves and heat maps.
std::vector<DiagramRow> yearDiagrams(const Household& household, const HouseholdResult& result, const TimeAxis& axis);

} // namespace hearthplan
