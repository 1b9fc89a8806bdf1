#pragma once

#include "lp/staged/interior_point.h"

namespace hearthplan::lp {

/// Solves with `method`. Where the staged solver's answer is not proven optimal, GLPK gets a turn and the better
/// answer is returned. Throws Cancelled.
Solution solve(const Programme& programme, Method method, const Cancellation& cancellation = {},
               int stagedIterationLimit = usualIterationLimit);

} // namespace hearthplan::lp
