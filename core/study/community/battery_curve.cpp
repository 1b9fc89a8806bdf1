#include "study/community/battery_curve.h"

#include "household/money/cash_flows.h"
#include "model/arithmetic.h"
#include "model/fields/planning_tables.h"

namespace hearthplan {
namespace {

/// Where no power is entered, the inverter is priced as that of a battery which fills in this time.
constexpr double usualHours = 4;

/// The community under one tariff.
struct Market {
    const Pool& pool;
    Margins margins;

    [[nodiscard]] BatteryCurve::Point with(SharedStore store, double capacityKwh, const PlantCosts& costs) const {
        store.capacityKwh = capacityKwh;
        const StoreOperation operation = operateStore(pool, margins, store);
        return {capacityKwh, tradingProfit(pool, margins) + operation.profit,
                costs.ofBattery(capacityKwh, sumOf(operation.dischargeKwh))};
    }

    [[nodiscard]] BatteryCurve::Point best(const SharedStore& store, const PlantCosts& costs) const {
        Margins lessAgeing = margins;
        for (double& price : lessAgeing.sellPerKwh)
            price -= costs.perKwhDischarged();
        return with(store, bestCapacityKwh(pool, lessAgeing, store, costs.perKwhOfCapacity()), costs);
    }
};

/// Far enough to show the optimum, the battery as entered, and where a second day's surplus adds little.
double usualStepKwh(const Pool& pool, const Community& settings, double bestKwh) {
    double surplusKwh = 0;
    for (int step = 0; step < pool.stepCount(); ++step)
        surplusKwh += pool.supplyKwh(step) - pool.tradedKwh(step);
    return roundStep(std::max({2.5 * bestKwh, 1.2 * settings.batteryKwh, 1.5 * surplusKwh / 365, 1.0}) /
                     settings.curvePoints);
}

} // namespace

PlantCosts::PlantCosts(const Record& study, const Community& settings) {
    const Economics economics = economicsTable().read(study.part("economics"));
    const Costs costs = costsOf(study);
    const auto annualCost = [&](Technology technology, double size) {
        CashFlows flows(economics);
        flows.add(purchaseOf({technology, size}, costs));
        return flows.annualCost();
    };
    double pvKw = 0;
    for (const PvArray& array : settings.pv)
        pvKw += array.peakKw;
    pv_ = pvKw > 0 ? annualCost(Technology::Pv, pvKw) : 0;

    const auto battery = [&](double kwh) {
        return annualCost(Technology::Battery, kwh) +
               annualCost(Technology::BatteryInverter, settings.batteryKw.value_or(kwh / usualHours));
    };
    const BatteryAgeing ageing = ageingOf({}, economics, costs);
    fixed_ = battery(0);
    perKwh_ = battery(1) - fixed_ + ageing.perKwhOfCapacity;
    perKwhDischarged_ = ageing.perKwhDrawn / settings.dischargeEfficiency;
}

double PlantCosts::ofBattery(double capacityKwh, double dischargeKwh) const {
    return (capacityKwh > 0 ? fixed_ : 0) + perKwh_ * capacityKwh + perKwhDischarged_ * dischargeKwh;
}

std::vector<BatteryCurve> batteryCurvesOf(FigureWork& work, const Roster& roster, const Pool& pool,
                                          const Terms& terms) {
    const Community& settings = roster.settings;
    const PlantCosts costs(work.study(), settings);
    std::vector<BatteryCurve> curves{{"entered", Text::tr("Price as entered")}};
    std::vector<Market> markets{{pool, marginsOf(pool, terms)}};
    const auto [lowest, highest] = std::ranges::minmax(roster.site->electricityPerKwh);
    if (settings.otherPricePerKwh || lowest != highest) {
        Pool other = pool;
        other.pricePerKwh = settings.otherPricePerKwh.value_or(Series(meanOf(roster.site->electricityPerKwh)))
                                .on(roster.axis, Quantity::Level);
        curves.push_back(settings.otherPricePerKwh ? BatteryCurve{"second", Text::tr("Second price")}
                                                   : BatteryCurve{"flat", Text::tr("Flat price")});
        markets.push_back({pool, marginsOf(other, terms)});
    }

    inParallel(curves.size(), work.options(),
               [&](std::size_t index) { curves[index].best = markets[index].best(roster.store, costs); });
    const double stepKwh = settings.curveMostKwh ? *settings.curveMostKwh / settings.curvePoints
                                                 : usualStepKwh(pool, settings, curves.front().best.capacityKwh);
    for (std::size_t index = 0; index < curves.size(); ++index) {
        BatteryCurve& curve = curves[index];
        curve.points.resize(settings.curvePoints + 1);
        inParallel(curve.points.size(), work.options(), [&](std::size_t point) {
            curve.points[point] = markets[index].with(roster.store, static_cast<double>(point) * stepKwh, costs);
        });
        // A fixed price may make no battery the best after all.
        curve.best = std::ranges::max(curve.best, std::ranges::max(curve.points, {}, &BatteryCurve::Point::netProfit),
                                      {}, &BatteryCurve::Point::netProfit);
    }
    return curves;
}

} // namespace hearthplan
