#include "community/store.h"

#include "model/arithmetic.h"

#include <map>

namespace hearthplan {
namespace {

/// With one store, the linear programme has an exact solution in one pass, far quicker than a solver's.
/// The least cost of ending a step at any level is convex in that level. It is kept as a list of the ways to have one
/// more kWh, the cheapest first: a charge that is made, or a sale that is given up. A sale needs the cheapest of them,
/// which settles those, and a full store rules out the dearest.
class MeritOrder {
public:
    explicit MeritOrder(int stepCount) : gainKwh_(stepCount) {}

    void offerCharge(int step, double kwh, double costPerKwh) { add({costPerKwh, step}, step, kwh); }

    void offerSale(int step, double kwh, double worthPerKwh) {
        add({worthPerKwh, -1 - step}, step, kwh);
        gainKwh_[step] -= kwh;
        while (kwh > 0 && !ways_.empty())
            kwh -= useCheapest(kwh);
    }

    void limitTo(double capacityKwh) {
        for (double excessKwh = totalKwh_ - capacityKwh; excessKwh > 0 && !ways_.empty();)
            excessKwh -= take(std::prev(ways_.end()), excessKwh);
    }

    /// What the store gains in each step. What is left at the end is worth having only if it is paid for.
    Profile finish() && {
        while (!ways_.empty() && ways_.begin()->first.first < 0)
            useCheapest(ways_.begin()->second.kwh);
        return std::move(gainKwh_);
    }

private:
    using Rank = std::pair<double, int>;
    struct Way {
        int step;
        double kwh;
    };
    using Ways = std::map<Rank, Way>;

    void add(Rank rank, int step, double kwh) {
        // Mean prices differ in their last digits, which must not decide between steps.
        ways_.emplace(Rank(rounded(rank.first, 10), rank.second), Way{step, kwh});
        totalKwh_ += kwh;
    }

    double take(Ways::iterator way, double wantedKwh) {
        const double kwh = std::min(wantedKwh, way->second.kwh);
        totalKwh_ -= kwh;
        if ((way->second.kwh -= kwh) <= 0)
            ways_.erase(way);
        return kwh;
    }

    double useCheapest(double wantedKwh) {
        const int step = ways_.begin()->second.step;
        const double kwh = take(ways_.begin(), wantedKwh);
        gainKwh_[step] += kwh;
        return kwh;
    }

    Ways ways_;
    double totalKwh_ = 0;
    Profile gainKwh_;
};

} // namespace

StoreOperation operateStore(const Pool& pool, const Margins& margins, const SharedStore& store) {
    MeritOrder order(pool.stepCount());
    for (int step = 0; step < pool.stepCount(); ++step) {
        const double surplusKwh = pool.supplyKwh(step) - pool.demandKwh[step];
        const double kwh = std::min(std::abs(surplusKwh), store.mostKwhPerStep);
        if (surplusKwh > 0)
            order.offerCharge(step, kwh * store.chargeEfficiency, margins.buyPerKwh[step] / store.chargeEfficiency);
        else
            order.offerSale(step, kwh / store.dischargeEfficiency,
                            margins.sellPerKwh[step] * store.dischargeEfficiency);
        order.limitTo(store.capacityKwh + (store.spareKwh.empty() ? 0 : store.spareKwh[step]));
    }

    StoreOperation operation;
    double levelKwh = 0;
    for (const double gainKwh : std::move(order).finish()) {
        const std::size_t step = operation.levelKwh.size();
        operation.levelKwh.push_back(std::max(0.0, levelKwh += gainKwh));
        operation.profit +=
            margins.sellPerKwh[step] *
                operation.dischargeKwh.emplace_back(std::max(0.0, -gainKwh) * store.dischargeEfficiency) -
            margins.buyPerKwh[step] * operation.chargeKwh.emplace_back(std::max(0.0, gainKwh) / store.chargeEfficiency);
    }
    return operation;
}

double bestCapacityKwh(const Pool& pool, const Margins& margins, SharedStore store, double costPerKwh) {
    constexpr double resolutionKwh = 1e-4;
    const auto profitAt = [&](double capacityKwh) {
        store.capacityKwh = capacityKwh;
        return operateStore(pool, margins, store).profit;
    };
    // The profit is concave in the capacity, and no store can hold more than the year's supply.
    double low = 0;
    double high = sumOf(pool.surplusKwh) + sumOf(pool.plantKwh);
    while (high - low > 4 * resolutionKwh) {
        const double middle = (low + high) / 2;
        const double reachKwh = std::max(resolutionKwh, 1e-3 * (high - low));
        if (profitAt(middle + reachKwh) - profitAt(middle - reachKwh) > 2 * reachKwh * (costPerKwh + 1e-5))
            low = middle - reachKwh;
        else
            high = middle + reachKwh;
    }
    return rounded(low, 3);
}

} // namespace hearthplan
