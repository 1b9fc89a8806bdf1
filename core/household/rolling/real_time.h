#pragma once

#include "household/rolling/planner.h"

namespace hearthplan {

/// What thermostats, taps and the meter demand in the present step.
struct Needs {
    double lowerC = 0;
    double upperC = 0;
    double hotWaterKwh = 0;
    double importCapKwh = 0; ///< above it, import breaks the limit or raises the peak charge
};

/// Follows one step of a plan as far as the true weather and demand allow. It reads only that step of `plant`.
Actions steer(const Plant& plant, int step, const Stores& before, const PlannedStep& plan, const Needs& needs);

} // namespace hearthplan
