#pragma once

#include "household/result.h"
#include "model/record.h"
#include "study/presentation.h"

namespace hearthplan {

/// Simulation beside SEMS. Whatever the result does not have yet is a chart without traces, or NaN.
Presentation presentHousehold(const Record& study, int index, const HouseholdResult& result);

/// Every annual figure that applies, for simulation and SEMS.
Table annualTable(const Record& study, const HouseholdResult& result);

/// A few annual figures for each household. `results` has an entry for each, which may be null.
Table overviewTable(const Record& study, std::span<const SharedResult> results);

ChartRow overviewChart(const Record& study, std::span<const SharedResult> results);

QString headlineOf(const Record& study, const HouseholdResult& result);

} // namespace hearthplan
