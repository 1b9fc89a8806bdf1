#pragma once

#include "household/sems/sems_programme.h"
#include "lp/solution.h"

namespace hearthplan {

/// Turns a solution into a schedule that a house can follow, and bills it as metered. Opposite flows in one step are
/// netted; the room gets the same heat and no store ends lower than in the solution. The schedule goes through the
/// simulation's accounting, so its balances close exactly whatever the solver's rounding.
Schedule replay(const Plant& plant, const Schedule& simulation, const SemsVariables& variables,
                const lp::Solution& solution);

} // namespace hearthplan
