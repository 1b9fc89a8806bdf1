#pragma once

#include "lp/solution.h"
#include "model/cancellation.h"

namespace hearthplan::lp {

/// A household needs about 25, and an absurd one 200. These take about as long as GLPK would.
inline constexpr int usualIterationLimit = 400;

/// The staged solver: Mehrotra's (1992) predictor-corrector method, on
/// normal equations that exploit the repetition over time. The programme has no totals. Throws Cancelled.
Solution solveStaged(const Programme& programme, const Cancellation& cancellation = {},
                     int iterationLimit = usualIterationLimit);

/// The same, but it gives up, usually early, once the optimum is known to be above `cutoff`.
std::optional<Solution> solveStagedBelow(const Programme& programme, double cutoff,
                                         const Cancellation& cancellation = {},
                                         int iterationLimit = usualIterationLimit);

} // namespace hearthplan::lp
