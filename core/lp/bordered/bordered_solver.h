#pragma once

#include "lp/solution.h"
#include "model/cancellation.h"

namespace hearthplan::lp {

/// The staged solver for a wide border: totals, or more than a few columns that span the horizon. It returns the best
/// point that it has found, judged. Throws Cancelled.
Solution solveBordered(const Programme& programme, const Cancellation& cancellation = {});

} // namespace hearthplan::lp
