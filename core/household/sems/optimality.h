#pragma once

#include "lp/method.h"

#include <optional>

namespace hearthplan {

/// How good a SEMS schedule is known to be.
struct Optimality {
    lp::Method method = lp::Method::Staged; ///< the solver whose answer was used
    bool proven = false;
    std::optional<double> gap; ///< no schedule is cheaper by more than this; unknown if the solvers failed
};

} // namespace hearthplan
