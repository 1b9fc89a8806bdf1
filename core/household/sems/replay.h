#pragma once

#include "household/accounting.h"
#include "household/sems/sems_programme.h"
#include "lp/solution.h"

namespace hearthplan {

/// Turns a solution into a schedule that a house can follow, and bills it as metered. Opposite flows in one step are
/// netted; the room gets the same heat and no store ends lower than in the solution. The schedule goes through the
/// simulation's accounting, so its balances close exactly whatever the solver's rounding.
Schedule replay(const Plant& plant, const Schedule& simulation, const SemsVariables& variables,
                const lp::Solution& solution);

/// One step of that.
Actions follow(const Plant& plant, const SemsVariables& variables, const lp::Solution& solution, int step,
               const Stores& before, double hotWaterKwh);

/// One meter runs one way: either the surplus is sold, or PV is curtailed in favour of paid-for imports.
double curtailmentKwh(const Plant& plant, int step, const Actions& actions, double wantedImportKwh);

} // namespace hearthplan
