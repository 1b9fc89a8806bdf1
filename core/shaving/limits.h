#pragma once

#include "shaving/connection.h"

// The rule keeps the store as full as any controller could, so a limit that it cannot hold, none can.
namespace hearthplan {

/// The lowest limit that the connection's store holds throughout.
double lowestLimitKw(const Connection& connection);

struct NeededStore {
    double limitKw = 0;
    double powerKw = 0;
    double capacityKwh = 0; ///< NaN where none would do
};

/// The smallest store like the connection's that holds the limit. It is as strong as that one, or as it has to be.
NeededStore storeNeededFor(Connection connection, double limitKw);

/// For limits in equal steps from `lowestKw` up to the peak.
std::vector<NeededStore> storeCurve(const Connection& connection, double lowestKw, int pointCount);

} // namespace hearthplan
