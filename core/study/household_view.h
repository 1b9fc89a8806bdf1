#pragma once

#include "household/result.h"
#include "household/study.h"
#include "study/presentation.h"

namespace hearthplan {

/// Simulation beside SEMS. Whatever the result does not have yet is a chart without traces, or NaN.
Presentation presentHousehold(const Study& study, int index, const HouseholdResult& result);

/// Every annual figure that applies, for simulation and SEMS.
Table annualTable(const Study& study, const HouseholdResult& result);

/// A few annual figures for each household. `results` has an entry for each, which may be null.
Table overviewTable(const Study& study, std::span<const SharedResult> results);

/// The weighted sums of all households' simulations, in words; empty while any is missing.
QString totalsLineOf(const Study& study, std::span<const SharedResult> results);

QString headlineOf(const Study& study, const HouseholdResult& result);

} // namespace hearthplan
