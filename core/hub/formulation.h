#pragma once

#include "hub/outcome.h"
#include "lp/method.h"
#include "model/cancellation.h"

// Sizes and dispatch of all periods as one linear programme.
namespace hearthplan::hub {

/// Demand that cannot be met is left unmet, and shortfallsOf() names it. Throws Cancelled.
Outcome solve(const Problem& problem, lp::Method method = lp::Method::Staged, const Cancellation& cancellation = {});

/// Free-format MPS, whose optimum is the outcome's objective.
std::string asMps(const Problem& problem);

} // namespace hearthplan::hub
