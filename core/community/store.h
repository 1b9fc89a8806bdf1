#pragma once

#include "community/pool.h"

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
    double profit = 0;
    Profile chargeKwh;
    Profile dischargeKwh;
    Profile levelKwh;
};

/// Buys what trading leaves of the supply and sells into what it leaves of the demand, for the highest profit
/// (Yu et al. 2022, 2.2.2.2). Of equally good schedules it takes the one that acts earliest.
StoreOperation operateStore(const Pool& pool, const Margins& margins, const SharedStore& store);

/// The capacity with the highest profit after a yearly cost per kWh, to a watt-hour.
double bestCapacityKwh(const Pool& pool, const Margins& margins, SharedStore store, double costPerKwh);

} // namespace hearthplan
