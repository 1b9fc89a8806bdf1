#pragma once

#include "model/time_axis.h"

#include <algorithm>
#include <memory>
#include <string>

namespace hearthplan {

/// A tariff laid on the time axis. Members on the same one share a copy.
struct GridPrices {
    Profile electricityPerKwh;
    Profile feedInPerKwh;
};

/// A meter, as a community sees it. Sharing changes who pays whom, and nothing behind the meter.
struct Member {
    std::string name;
    Profile importKwh;
    Profile exportKwh;
    std::shared_ptr<const GridPrices> prices;
    double share = 1; ///< of the static key and of the shared plant, relative to the others'
};

/// All members' meters and the shared PV, added up step by step.
struct Pool {
    Profile demandKwh;
    Profile surplusKwh; ///< the members' exports
    Profile plantKwh;
    Profile pricePerKwh;  ///< the mean of those who import
    Profile feedInPerKwh; ///< the mean of those who export
    Profile plantFeedInPerKwh;

    /// `plantKwh` has a value for each step, and is sold at the site's tariff.
    Pool(std::span<const Member> members, Profile plantKwh, const GridPrices& site);

    [[nodiscard]] int stepCount() const { return static_cast<int>(demandKwh.size()); }
    [[nodiscard]] double supplyKwh(int step) const { return surplusKwh[step] + plantKwh[step]; }
    /// What one member's surplus covers of another's demand at once (Yu et al. 2022, 2.2.2.1).
    [[nodiscard]] double tradedKwh(int step) const { return std::min(demandKwh[step], supplyKwh(step)); }
    [[nodiscard]] Profile tradedKwh() const;
};

/// The multiples of the members' tariffs at which energy changes hands, and the fee on it. Without an aggregator the
/// factors are 1, which gives the worth of energy to the members as a whole.
struct Terms {
    double bidFactor = 1;
    double askFactor = 1;
    double feePerKwh = 0; ///< the grid fees and taxes that shared energy still bears
};

/// What a kWh of the pool's supply costs, and what one that covers its demand brings in.
struct Margins {
    Profile buyPerKwh;
    Profile sellPerKwh;
};

Margins marginsOf(const Pool& pool, const Terms& terms);

/// The margin on all that is traded at once (Yu et al. 2022, 2.2.2.1, times the energy).
double tradingProfit(const Pool& pool, const Margins& margins);

} // namespace hearthplan
