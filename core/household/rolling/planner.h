#pragma once

#include "household/accounting.h"
#include "lp/method.h"
#include "model/cancellation.h"

namespace hearthplan {

/// What is measured or remembered when a plan is made.
struct Situation {
    Stores stores;
    Stores yardstick; ///< where the rules would be by now
    double peakKw = 0;
    double vehicleReserveKwh = 0; ///< to be kept for trips beyond the horizon
    bool seesTheEnd = false;      ///< the outlook reaches the end of the year
};

struct PlannedStep {
    Actions actions;
    Flows expected;
};

struct Plan {
    std::vector<PlannedStep> steps;
    double peakKw = 0; ///< the largest import so far or planned
};

/// The cheapest operation if the outlook came true. Throws Cancelled.
Plan makePlan(Plant outlook, const Situation& now, lp::Method method, const Cancellation& cancellation);

} // namespace hearthplan
