#pragma once

#include "lp/solution.h"
#include "model/cancellation.h"

namespace hearthplan::lp {

/// GLPK's interior point, its best method for long horizons; then its simplex, if that point is not proven optimal.
/// Throws Cancelled.
Solution solveWithGlpk(const Programme& programme, const Cancellation& cancellation = {});

} // namespace hearthplan::lp
