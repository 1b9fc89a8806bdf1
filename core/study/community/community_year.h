#pragma once

#include "community/settlement.h"
#include "community/shapley.h"
#include "study/community/battery_curve.h"

namespace hearthplan {

inline constexpr std::array sharingRules{SharingRule::Aggregator, SharingRule::Static, SharingRule::Proportional,
                                         SharingRule::MidMarket, SharingRule::Shapley};

Text labelOf(SharingRule rule);
std::string keyOf(SharingRule rule);

/// What pays a member best.
enum class Advice { Stay, NoDifference, Leave, SemsInstead };

/// A community's year under every rule.
struct CommunityYear {
    Roster roster;
    Pool pool;
    std::string currency;
    double tradingProfit = 0;       ///< an aggregator's
    StoreOperation aggregatorStore; ///< run for its profit
    StoreOperation memberStore;     ///< run for the members' gain
    double plantCost = 0;           ///< under the chosen rule
    ShapleyValues shapley;
    std::vector<Settlement> settlements; ///< in the order of `sharingRules`
    /// What a SEMS would save each member on its own, after its cost. NaN where that does not apply.
    std::vector<double> semsGains;

    [[nodiscard]] bool hasAggregator() const { return roster.settings.rule == SharingRule::Aggregator; }
    [[nodiscard]] const Settlement& under(SharingRule rule) const {
        return settlements[static_cast<std::size_t>(rule)];
    }
    [[nodiscard]] const Settlement& chosen() const { return under(roster.settings.rule); }
    [[nodiscard]] const StoreOperation& store() const { return hasAggregator() ? aggregatorStore : memberStore; }
    [[nodiscard]] Terms termsUnder(SharingRule rule) const;
    [[nodiscard]] Advice adviceFor(std::size_t member, SharingRule rule) const;
    /// Whether it gives more than it receives.
    [[nodiscard]] bool isGiver(std::size_t member) const;
};

/// Throws InputError and Cancelled.
CommunityYear runCommunity(FigureWork& work);

} // namespace hearthplan
