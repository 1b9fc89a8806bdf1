#include "community/store.h"

#include "lp/solve.h"
#include "model/arithmetic.h"

#include <optional>

namespace hearthplan {
namespace {

/// At a flat price many schedules earn the same. A slight rent on the stored energy picks the one that holds the least.
constexpr double rentPerKwhAndYear = 1e-4;

StoreOperation solved(const Pool& pool, const Margins& margins, const SharedStore& store,
                      std::optional<double> costPerKwh, lp::Method method, const Cancellation& cancellation) {
    const int stepCount = pool.stepCount();
    Profile surplusKwh(stepCount);
    Profile deficitKwh(stepCount);
    for (int step = 0; step < stepCount; ++step) {
        surplusKwh[step] = std::min(pool.supplyKwh(step) - pool.tradedKwh(step), store.mostKwhPerStep);
        deficitKwh[step] = std::min(pool.demandKwh[step] - pool.tradedKwh(step), store.mostKwhPerStep);
    }
    StoreOperation operation{
        costPerKwh ? 0 : store.capacityKwh, 0, true, Profile(stepCount), Profile(stepCount), Profile(stepCount)};
    const lp::PerStep spareKwh = store.spareKwh.empty() ? lp::PerStep(0) : lp::PerStep(store.spareKwh);
    // No store can hold more than the year's surplus, and a bound far beyond that only slows the solver.
    const double mostKwh = costPerKwh ? sumOf(surplusKwh) : std::min(store.capacityKwh, sumOf(surplusKwh));
    if (sumOf(surplusKwh) < 1e-6 || (mostKwh == 0 && spareKwh == 0.0))
        return operation;

    lp::Programme programme(stepCount);
    const lp::Variable charge = programme.add({.name = "charge", .upper = surplusKwh, .cost = margins.buyPerKwh});
    const lp::Variable discharge =
        programme.add({.name = "discharge", .upper = deficitKwh, .cost = 0.0 - lp::PerStep(margins.sellPerKwh)});
    const lp::Variable level =
        programme.add({.name = "level",
                       .upper = spareKwh + mostKwh,
                       .cost = rentPerKwhAndYear * std::abs(meanOf(margins.sellPerKwh)) / stepCount});
    programme.require("store", level == previous(level) + store.chargeEfficiency * charge -
                                            discharge / store.dischargeEfficiency);
    lp::Variable capacity;
    if (costPerKwh) {
        capacity = programme.add({.name = "capacity", .upper = mostKwh, .cost = *costPerKwh, .spansHorizon = true});
        programme.require("capacity", level - capacity <= spareKwh);
    }
    const lp::Solution solution = lp::solve(programme, method, cancellation);
    operation.isProven = solution.outcome == lp::Outcome::Optimal;
    if (solution.outcome == lp::Outcome::NoSolution)
        return operation;
    if (costPerKwh)
        operation.capacityKwh = rounded(solution.value(capacity), 3);

    // Followed step by step, so that the level closes exactly whatever the solver's rounding.
    double levelKwh = 0;
    for (int step = 0; step < stepCount; ++step) {
        const double chargeKwh = operation.chargeKwh[step] = solution.value(charge, step);
        levelKwh += store.chargeEfficiency * chargeKwh;
        const double dischargeKwh = operation.dischargeKwh[step] =
            std::min(solution.value(discharge, step), levelKwh * store.dischargeEfficiency);
        operation.levelKwh[step] = levelKwh = std::max(0.0, levelKwh - dischargeKwh / store.dischargeEfficiency);
        operation.profit += dischargeKwh * margins.sellPerKwh[step] - chargeKwh * margins.buyPerKwh[step];
    }
    return operation;
}

} // namespace

StoreOperation operateStore(const Pool& pool, const Margins& margins, const SharedStore& store, lp::Method method,
                            const Cancellation& cancellation) {
    return solved(pool, margins, store, {}, method, cancellation);
}

StoreOperation sizeStore(const Pool& pool, const Margins& margins, const SharedStore& store, double costPerKwh,
                         lp::Method method, const Cancellation& cancellation) {
    return solved(pool, margins, store, costPerKwh, method, cancellation);
}

} // namespace hearthplan
