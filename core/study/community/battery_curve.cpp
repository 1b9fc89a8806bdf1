#include "study/community/battery_curve.h"

#include "household/money/cash_flows.h"
#include "model/arithmetic.h"
#include "model/digest.h"
#include "model/fields/planning_tables.h"

namespace hearthplan {
namespace {

/// Where no power is entered, the inverter is priced as that of a battery which fills in this time.
constexpr double usualHours = 4;

/// One tariff's store, whose runs are cached by what they depend on.
class Trader {
public:
    Trader(FigureWork& work, Pool pool, const Terms& terms, SharedStore store, const PlantCosts& costs)
        : work_(work), pool_(std::move(pool)), margins_(marginsOf(pool_, terms)), store_(std::move(store)),
          costs_(costs) {
        inputs_.add("store")
            .add(pool_.demandKwh)
            .add(pool_.surplusKwh)
            .add(pool_.plantKwh)
            .add(margins_.buyPerKwh)
            .add(margins_.sellPerKwh)
            .add(store_.spareKwh);
        inputs_.add(std::array{store_.chargeEfficiency, store_.dischargeEfficiency, store_.mostKwhPerStep});
    }

    [[nodiscard]] FigureWork::Job bestSize() const {
        return {Digest(inputs_).add("best").add(costs_.perKwhOfCapacity()).add(costs_.perKwhDischarged()).value(),
                [this] {
                    Margins lessAgeing = margins_;
                    for (double& price : lessAgeing.sellPerKwh)
                        price -= costs_.perKwhDischarged();
                    return Figures{sizeStore(pool_, lessAgeing, store_, costs_.perKwhOfCapacity(),
                                             work_.options().method, work_.options().cancellation)
                                       .capacityKwh};
                }};
    }

    [[nodiscard]] FigureWork::Job at(double capacityKwh) const {
        return {Digest(inputs_).add(capacityKwh).value(), [this, capacityKwh] {
                    SharedStore store = store_;
                    store.capacityKwh = capacityKwh;
                    const StoreOperation operation =
                        operateStore(pool_, margins_, store, work_.options().method, work_.options().cancellation);
                    return Figures{capacityKwh, tradingProfit(pool_, margins_) + operation.profit,
                                   sumOf(operation.dischargeKwh)};
                }};
    }

private:
    FigureWork& work_;
    Pool pool_;
    Margins margins_;
    SharedStore store_;
    const PlantCosts& costs_;
    Digest inputs_;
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
    std::vector<Trader> traders{{work, pool, terms, roster.store, costs}};
    const auto [lowest, highest] = std::ranges::minmax(roster.site->electricityPerKwh);
    if (settings.otherPricePerKwh || lowest != highest) {
        Pool other = pool;
        other.pricePerKwh = settings.otherPricePerKwh.value_or(Series(meanOf(roster.site->electricityPerKwh)))
                                .on(roster.axis, Quantity::Level);
        curves.push_back(settings.otherPricePerKwh ? BatteryCurve{"second", Text::tr("Second price")}
                                                   : BatteryCurve{"flat", Text::tr("Flat price")});
        traders.emplace_back(work, std::move(other), terms, roster.store, costs);
    }

    std::vector<FigureWork::Job> jobs;
    std::ranges::transform(traders, std::back_inserter(jobs), &Trader::bestSize);
    const std::vector<Figures> bestSizes = work.run(jobs);
    const double stepKwh = settings.curveMostKwh ? *settings.curveMostKwh / settings.curvePoints
                                                 : usualStepKwh(pool, settings, bestSizes.front().at(0));
    jobs.clear();
    for (std::size_t index = 0; index < traders.size(); ++index) {
        for (int point = 0; point <= settings.curvePoints; ++point)
            jobs.push_back(traders[index].at(point * stepKwh));
        jobs.push_back(traders[index].at(bestSizes[index].at(0)));
    }

    const std::vector<Figures> figures = work.run(jobs);
    auto next = figures.begin();
    for (BatteryCurve& curve : curves) {
        for (int point = 0; point <= settings.curvePoints + 1; ++point, ++next)
            curve.points.push_back({next->at(0), next->at(1), costs.ofBattery(next->at(0), next->at(2))});
        // A fixed price may make no battery the best after all.
        curve.best = std::ranges::max(curve.points, {}, &BatteryCurve::Point::netProfit);
        curve.points.pop_back();
    }
    return curves;
}

} // namespace hearthplan
