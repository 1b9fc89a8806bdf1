#pragma once

#include "household/rolling/rolling.h"

namespace hearthplan {

/// Prices all that `schedule` owes a perfect SEMS's duties. Throws Cancelled.
RollingResult withCharges(Schedule schedule, const Plant& plant, const Schedule& simulation, lp::Method method,
                          const Cancellation& cancellation);

} // namespace hearthplan
