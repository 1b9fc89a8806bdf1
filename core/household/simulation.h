#pragma once

#include "household/accounting.h"
#include "household/summary.h"

namespace hearthplan {

/// The year under plain rules, which see neither prices nor the future (Yu et al. 2022, 2.1.2.7).
Schedule simulate(const Plant& plant);

/// What the rules do in one step.
Actions actByRules(const Plant& plant, int step, const Stores& before);

/// The totals of the same year, without the time and memory that keeping its steps takes.
Summary simulateTotals(const Plant& plant, const TimeAxis& axis);

} // namespace hearthplan
