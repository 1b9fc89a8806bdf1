#pragma once

#include "model/time_axis.h"

namespace hearthplan {

/// The wind 120 m above land, by the power law from that at 10 m; or else scaled to `meanMs`.
Profile hubWindMs(const Profile& groundMs, std::optional<double> meanMs = {});

/// As a share of the rated power: a modern turbine's curve from 3 to 11.5 m/s, rounded off as over a whole park.
Profile windYield(const Profile& hubMs);

} // namespace hearthplan
