#pragma once

#include "community/participant.h"
#include "community/transformer.h"

namespace hearthplan {

/// A year of all participants behind one transformer.
struct JointYear {
    Profile netKwh;
    double bill = 0;
    double objective = 0; ///< with the penalties on all limits
};

struct Coordination {
    JointYear alone; ///< each household under its own SEMS
    JointYear coordinated;
    double gap = 0; ///< no operation has an objective lower by more than this; infinite if a solver failed
    int roundCount = 0;
};

struct CoordinationOptions {
    double tolerance = 0.01; ///< of the gap, as a share of the bill
    int mostSolvedJointly = 4;
    lp::Method method = lp::Method::Staged;
    Cancellation cancellation;
    /// Calls its second argument with each number below its first, perhaps on several threads.
    std::function<void(std::size_t, const std::function<void(std::size_t)>&)> forEach;
};

/// The cheapest operation of all devices together. `fixed` is the sum of the meters that cannot be steered. A few
/// participants are solved as one programme, and more by answering a price in turn. Throws Cancelled.
Coordination coordinate(const std::vector<Participant>& participants, const Dispatch& fixed,
                        const Transformer& transformer, const CoordinationOptions& options);

} // namespace hearthplan
