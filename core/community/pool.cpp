#include "community/pool.h"

namespace hearthplan {

Pool::Pool(std::span<const Member> members, Profile plant, const GridPrices& site)
    : demandKwh(plant.size()), surplusKwh(plant.size()), plantKwh(std::move(plant)), pricePerKwh(plantKwh.size()),
      feedInPerKwh(plantKwh.size()), plantFeedInPerKwh(site.feedInPerKwh) {
    for (const Member& member : members) {
        for (int step = 0; step < stepCount(); ++step) {
            demandKwh[step] += member.importKwh[step];
            surplusKwh[step] += member.exportKwh[step];
            pricePerKwh[step] += member.importKwh[step] * member.prices->electricityPerKwh[step];
            feedInPerKwh[step] += member.exportKwh[step] * member.prices->feedInPerKwh[step];
        }
    }
    for (int step = 0; step < stepCount(); ++step) {
        pricePerKwh[step] = demandKwh[step] > 0 ? pricePerKwh[step] / demandKwh[step] : site.electricityPerKwh[step];
        feedInPerKwh[step] = surplusKwh[step] > 0 ? feedInPerKwh[step] / surplusKwh[step] : site.feedInPerKwh[step];
    }
}

Profile Pool::tradedKwh() const {
    Profile kwh(stepCount());
    for (int step = 0; step < stepCount(); ++step)
        kwh[step] = tradedKwh(step);
    return kwh;
}

Margins marginsOf(const Pool& pool, const Terms& terms) {
    Margins margins;
    for (int step = 0; step < pool.stepCount(); ++step) {
        // The shared plant's energy costs only the feed-in that it would have earned.
        const double plantShare = pool.plantKwh[step] > 0 ? pool.plantKwh[step] / pool.supplyKwh(step) : 0;
        margins.buyPerKwh.push_back((1 - plantShare) * terms.bidFactor * pool.feedInPerKwh[step] +
                                    plantShare * pool.plantFeedInPerKwh[step]);
        margins.sellPerKwh.push_back(terms.askFactor * pool.pricePerKwh[step] - terms.feePerKwh);
    }
    return margins;
}

double tradingProfit(const Pool& pool, const Margins& margins) {
    double profit = 0;
    for (int step = 0; step < pool.stepCount(); ++step)
        profit += pool.tradedKwh(step) * (margins.sellPerKwh[step] - margins.buyPerKwh[step]);
    return profit;
}

} // namespace hearthplan
