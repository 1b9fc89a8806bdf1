#pragma once

#include "community/store.h"
#include "household/plant.h"
#include "lp/solution.h"
#include "model/cancellation.h"

#include <functional>

namespace hearthplan {

/// A participant's year. Its costs are all but the price of energy at the transformer.
struct Dispatch {
    Profile netKwh;
    double bill = 0;
    double objective = 0; ///< with the penalty on its own import limit
};

/// A participant's choices as a programme, to which a price for its net import is yet to be added.
struct Choices {
    lp::Programme programme;
    lp::Expression netKwh;
    double constantCost = 0;
    Profile mostExportKwh;
    double reachKwh = 0; ///< about the most that it can change its net import in a step
    std::function<Dispatch(const lp::Solution&)> follow;
};

/// Whatever stands behind one meter and can be steered. Its programme is stated anew whenever it is wanted, since
/// those of a large community would not fit in memory together.
struct Participant {
    std::function<Choices()> choices;
    /// The best that it does for itself, at the site's tariff.
    std::function<Dispatch(lp::Method, const Cancellation&)> alone;
    bool servesOthers = false; ///< it has no bill of its own to lower
};

/// A household, with the comfort of its own SEMS. It pays `feePerKwh` on all that it imports.
Participant householdParticipant(const std::function<Plant()>& plantOf, double feePerKwh);

/// Shared PV and a shared battery. Alone it sells all that it makes.
Participant plantParticipant(const Profile& pvKwh, const SharedStore& store, double feePerKwh);

} // namespace hearthplan
