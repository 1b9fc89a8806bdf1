#pragma once

#include "household/flows.h"
#include "household/plant.h"
#include "household/sems/optimality.h"
#include "model/cancellation.h"

#include <string>

namespace hearthplan {

struct SemsResult {
    Schedule schedule;
    Optimality optimality;
};

/// The cheapest physically possible operation that was found, with perfect foresight and at least the simulation's
/// comfort. It is the simulation itself where nothing is better. Throws Cancelled.
SemsResult optimise(const Plant& plant, const Schedule& simulation, lp::Method method,
                    const Cancellation& cancellation = {});

/// The linear programme as free-format MPS.
std::string semsAsMps(const Plant& plant, const Schedule& simulation);

} // namespace hearthplan
