#include "study/community/community_year.h"

#include "household/money/cash_flows.h"
#include "model/arithmetic.h"
#include "model/digest.h"
#include "model/fields/community_fields.h"
#include "model/fields/planning_tables.h"

#include <utility>

namespace hearthplan {
namespace {

const Choice& choiceOf(SharingRule rule) {
    return communityTable().field("rule")->choices[static_cast<std::size_t>(rule)];
}

std::vector<double> semsGainsOf(FigureWork& work, const Roster& roster) {
    const Study& study = work.study();
    CashFlows controller(economicsTable().read(study.record().part("economics")));
    controller.add(purchaseOf({Technology::Sems, 1}, costsOf(study)));

    std::vector<double> gains(roster.members.size(), std::nan(""));
    std::vector<Variant> variants;
    std::vector<std::size_t> owners;
    for (std::size_t index = 0; index < roster.modelled.size(); ++index) {
        Variant variant = roster.modelled[index].variant;
        if (std::exchange(variant.control, Control::Sems) == Control::Sems)
            continue;
        if (const SharedResult known = work.cache().find(study.digest(variant.household, variant.entered));
            known && known->sems) {
            gains[index] = roster.billsAlone[index] - known->sems->summary.year.cost - controller.annualCost();
        } else if (std::ssize(roster.modelled) <= mostOptimisedUnasked) {
            variants.push_back(variant);
            owners.push_back(index);
        }
    }
    const std::vector<Outcome> outcomes = outcomesOf(work, variants);
    for (std::size_t index = 0; index < owners.size(); ++index)
        gains[owners[index]] = roster.billsAlone[owners[index]] - outcomes[index].cost - controller.annualCost();
    return gains;
}

ShapleyValues cachedShapleyValues(FigureWork& work, const Roster& roster, const Pool& pool, const Margins& margins) {
    Digest inputs;
    inputs.add("shapley")
        .add(pool.plantKwh)
        .add(margins.buyPerKwh)
        .add(margins.sellPerKwh)
        .add(roster.settings.shapleyPairs);
    for (const Member& member : roster.members)
        inputs.add(member.importKwh).add(member.exportKwh);
    const auto compute = [&] {
        const ShapleyValues shapley = shapleyValues(
            roster.members, pool, margins, {.pairCount = roster.settings.shapleyPairs}, work.options().cancellation);
        Figures figures = shapley.values;
        figures.insert(figures.end(), shapley.standardErrors.begin(), shapley.standardErrors.end());
        figures.push_back(shapley.isExact ? 1 : 0);
        return figures;
    };
    const Figures figures = work.run({{inputs.value(), compute}}).front();
    const std::size_t count = roster.members.size();
    const bool isExact = figures.at(2 * count) != 0;
    const auto errors = figures.begin() + std::ssize(roster.members);
    return {{figures.begin(), errors}, {errors, errors + std::ssize(roster.members)}, isExact};
}

} // namespace

Text labelOf(SharingRule rule) {
    return choiceOf(rule).label;
}

std::string keyOf(SharingRule rule) {
    return std::get<std::string>(choiceOf(rule).value);
}

Terms CommunityYear::termsUnder(SharingRule rule) const {
    const Community& settings = roster.settings;
    return rule == SharingRule::Aggregator ? Terms{settings.bidFactor, settings.askFactor, settings.feePerKwh()}
                                           : Terms{.feePerKwh = settings.feePerKwh()};
}

Advice CommunityYear::adviceFor(std::size_t member, SharingRule rule) const {
    constexpr double noticeable = 0.5;
    const double gain = under(rule).accounts[member].gain();
    if (semsGains[member] > std::max(gain, 0.0) + noticeable)
        return Advice::SemsInstead;
    return gain >= noticeable ? Advice::Stay : gain <= -noticeable ? Advice::Leave : Advice::NoDifference;
}

bool CommunityYear::isGiver(std::size_t member) const {
    const Account& account = chosen().accounts[member];
    return sumOf(account.givenKwh) > sumOf(account.receivedKwh);
}

CommunityYear runCommunity(FigureWork& work) {
    Roster all = rosterOf(work);
    Pool sums(all.members, all.plantKwh, *all.site);
    CommunityYear year{std::move(all), std::move(sums), currencyOf(work.study())};
    const Roster& roster = year.roster;
    const Community& settings = roster.settings;

    const std::array margins{marginsOf(year.pool, year.termsUnder(SharingRule::Aggregator)),
                             marginsOf(year.pool, year.termsUnder(SharingRule::MidMarket))};
    year.tradingProfit = tradingProfit(year.pool, margins[0]);
    year.aggregatorStore = operateStore(year.pool, margins[0], roster.store);
    year.memberStore = operateStore(year.pool, margins[1], roster.store);
    year.shapley = cachedShapleyValues(work, roster, year.pool, margins[1]);

    const PlantCosts costs(work.study(), settings);
    const auto plantCostWith = [&](const StoreOperation& store) {
        return costs.ofPv() + costs.ofBattery(settings.batteryKwh, sumOf(store.dischargeKwh));
    };
    const Profile pricePerKwh = settings.sharedPricePerKwh
                                    ? settings.sharedPricePerKwh->on(roster.axis, Quantity::Level)
                                    : year.pool.feedInPerKwh;
    for (const SharingRule rule : sharingRules) {
        work.options().cancellation.throwIfRequested();
        const StoreOperation& store = rule == SharingRule::Aggregator ? year.aggregatorStore : year.memberStore;
        year.settlements.push_back(
            settle(roster.members, year.pool, store,
                   {rule, year.termsUnder(rule), pricePerKwh, plantCostWith(store), year.shapley.values}, roster.axis));
    }
    year.plantCost = plantCostWith(year.store());
    year.semsGains = semsGainsOf(work, roster);
    return year;
}

} // namespace hearthplan
