#pragma once

#include "household/result.h"
#include "model/household.h"
#include "study/presentation.h"

namespace hearthplan {

/// For how many hours a power is at least how high.
PointSet durationCurve(const QString& name, Hue hue, Profile kw, const TimeAxis& axis);

/// A household's year at a glance, simulation beside SEMS: energy flows, duration curves and heat maps.
std::vector<DiagramRow> yearDiagrams(const Household& household, const HouseholdResult& result, const TimeAxis& axis);

} // namespace hearthplan
