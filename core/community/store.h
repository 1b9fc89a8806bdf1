#pragma once

#include "community/pool.h"
#include "lp/method.h"
#include "model/cancellation.h"

#include <limits>

namespace hearthplan {

/// A community's battery. It starts empty.
struct SharedStore {
    double capacityKwh = 0;
    Profile spareKwh; ///< the members' unused capacity that comes on top; empty if there is none
    double chargeEfficiency = 1;
    double dischargeEfficiency = 1;
    double mostKwhPerStep = std::numeric_limits<double>::infinity();
};

struct StoreOperation {
    double capacityKwh = 0;
    double profit = 0;
    bool isProven = true;
    Profile chargeKwh;
    Profile dischargeKwh;
    Profile levelKwh;
};

/// Buys what trading leaves of the supply and sells into what it leaves of the demand, for the highest profit
/// (Yu et al. 2022, 2.2.2.2). Throws Cancelled.
StoreOperation operateStore(const Pool& pool, const Margins& margins, const SharedStore& store, lp::Method method,
                            const Cancellation& cancellation = {});

/// The same with the capacity chosen too, at a yearly cost per kWh, which the profit does not include.
StoreOperation sizeStore(const Pool& pool, const Margins& margins, const SharedStore& store, double costPerKwh,
                         lp::Method method, const Cancellation& cancellation = {});

} // namespace hearthplan
