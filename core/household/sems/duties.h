#pragma once

#include "household/flows.h"
#include "household/plant.h"
#include "lp/per_step.h"

namespace hearthplan {

/// What a schedule owes the household, whatever it costs.
struct Duties {
    Stores start;
    Stores leastAtEnd;
    lp::PerStep lowerC;
    lp::PerStep upperC;
    lp::PerStep massFloorC; ///< never binds, but a column needs a lower bound
    lp::PerStep hotWaterKwh;
    lp::PerStep spaceTankFloorKwh;
    lp::PerStep hotWaterTankFloorKwh;
    lp::PerStep importLimitKwh;
};

/// The standard that a simulation sets, and meets itself but for the import limit.
Duties dutiesOf(const Plant& plant, const Schedule& simulation);

/// Eases the duties just so far that `schedule` meets them, but for the import limit.
Duties easedFor(const Schedule& schedule, const Plant& plant, Duties duties);

/// Raises the import limit in the steps where `schedule` breaks it.
void easeImportLimit(const Schedule& schedule, Duties& duties);

bool breaksImportLimit(const Schedule& schedule);

} // namespace hearthplan
