#include "building/retrofit.h"
#include "household/money/cash_flows.h"
#include "household/money/finance.h"
#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"

#include "support/checks.h"

using namespace hearthplan;
using Kind = CashFlows::Kind;

namespace {

Economics economicsWith(const Record& entries) {
    return economicsTable().read(entries);
}

} // namespace

// The expected figures are worked by hand from the closed forms, which the code does not use.
class MoneyTest : public QObject {
    Q_OBJECT

private slots:
    void annuityFactors() {
        COMPARE_NEAR(annuityFactor(0.05, 40), 0.0582782, 1e-7);
        COMPARE_NEAR(annuityFactor(0.03, 20), 0.0672157, 1e-7);
        QCOMPARE(annuityFactor(0, 25), 0.04);
    }

    void aThousandForFiveYearsOfThreeHundred() {
        const std::vector<double> gains{-1000, 300, 300, 300, 300, 300};
        COMPARE_NEAR(presentValue(gains, 0.1), 137.236, 1e-3);
        COMPARE_NEAR(internalRate(gains), 0.152382, 1e-6);
        COMPARE_NEAR(paybackYears(gains), 10.0 / 3, 1e-9);
        COMPARE_NEAR(paybackYears(discounted(gains, 0.1)), 4 + 49.0404 / 186.2764, 1e-5);
    }

    void returnsThatDoNotExist() {
        QVERIFY(std::isnan(paybackYears(std::vector{-1000.0, 300.0, 300.0})));
        QVERIFY(std::isnan(internalRate(std::vector{-1000.0, -5.0, -5.0})));
        QVERIFY(std::isnan(internalRate(std::vector{0.0, 5.0, 5.0})));
        QCOMPARE(paybackYears(std::vector{0.0, 5.0}), 0.0);
        QVERIFY(std::isnan(paybackYears(std::vector{0.0, 0.0})));
        COMPARE_NEAR(internalRate(std::vector{-1000.0, 0.0, 810.0}), -0.1, 1e-9);
    }

    void aReplacementPostponesThePayback() {
        COMPARE_NEAR(paybackYears(std::vector{-100.0, 60.0, 60.0, -50.0, 60.0}), 3.5, 1e-9);
        // Worth nothing at both 10 % and 20 %.
        COMPARE_NEAR(internalRate(std::vector{-100.0, 230.0, -132.0}), 0.2, 1e-9);
    }

    void aPurchaseWithSubsidyUpkeepReplacementAndResidualValue() {
        CashFlows flows(economicsWith({{"years", 20.0}, {"discount_rate", 0.04}}));
        flows.add(Purchase{.price = 10'000, .subsidy = 3000, .upkeepShare = 0.02, .lifetimeYears = 15});
        // 7,000 + 200 × 13.590326 + 10,000 / 1.04^15 − 10,000 × 10/15 / 1.04^20
        COMPARE_NEAR(presentValue(flows.total(), 0.04), 7000 + 2718.065 + 5552.645 - 3042.580, 0.005);
        COMPARE_NEAR(flows.annualCost(), 12228.130 / 13.590326, 0.005);
        COMPARE_NEAR(flows.annualCost(Kind::Upkeep), 200, 1e-9);
    }

    void nothingIsReplacedInTheLastYear() {
        CashFlows flows(economicsWith({{"years", 20.0}, {"discount_rate", 0.0}}));
        flows.add(Purchase{.price = 1000, .lifetimeYears = 10});
        QCOMPARE(flows.of(Kind::Replacement)[10], 1000.0);
        QCOMPARE(flows.total()[20], 0.0);
        QCOMPARE(flows.annualCost(), 100.0);
    }

    void whatIsThereTodayIsPaidFor() {
        CashFlows flows(economicsWith({{"years", 20.0}, {"life_left", 0.25}}));
        flows.add(Purchase{.price = 6000, .lifetimeYears = 20, .isNew = false}, 2);
        QCOMPARE(flows.total()[0], 0.0);
        QCOMPARE(flows.total()[5], 12'000.0);
        QCOMPARE(flows.total()[20], -3000.0);
    }

    void eachPriceGrowsAtItsOwnRate() {
        CashFlows flows(economicsWith({{"discount_rate", 0.05},
                                       {"electricity_price_growth", 0.02},
                                       {"fuel_price_growth", 0.05},
                                       {"co2_price_per_t", 80.0},
                                       {"co2_price_growth", 0.02}}));
        flows.add(Outcome{.cost = 1000 - 200 + 420 + 30,
                          .electricityCost = 1000,
                          .feedInRevenue = 200,
                          .fuelCost = 420,
                          .co2Kg = 2500});
        // (1 − (1.02 / 1.05)^20) / 0.03 = 14.665402; 20 / 1.05; and 12.462210 without growth.
        COMPARE_NEAR(presentValue(flows.of(Kind::Energy), 0.05), 14665.402 + 8000 - 170 * 12.462210, 0.005);
        COMPARE_NEAR(presentValue(flows.of(Kind::Co2), 0.05), 200 * 14.665402, 0.005);
        COMPARE_NEAR(levelisingFactor(0.02, 0.05, 20), 14.665402 / 12.462210, 1e-6);
    }

    void theResidualValueDoesNotPayBack() {
        const Economics economics = economicsWith({{"years", 10.0}, {"discount_rate", 0.0}});
        CashFlows chosen(economics);
        chosen.add(Purchase{.price = 1000, .lifetimeYears = 40});
        chosen.add(Outcome{.cost = -50});
        const Returns returns = returnsOf(chosen, CashFlows(economics));
        COMPARE_NEAR(returns.netPresentValue, -1000 + 500 + 750, 1e-9);
        QVERIFY(std::isnan(returns.paybackYears));
    }

    void batteryAgeing() {
        Record study;
        study.replace(Path{{"costs"}, {"battery"}}, {{"per_unit", 300.0}});
        const BatteryAgeing ageing = ageingOf({}, economicsWith({}), costsOf(study));
        COMPARE_NEAR(ageing.perKwhOfCapacity, 1.5, 1e-12);
        COMPARE_NEAR(ageing.perKwhDrawn, 0.01, 1e-12);
        QCOMPARE(ageingOf({.wearPerKwh = 0.05}, economicsWith({}), costsOf(study)).perKwhDrawn, 0.0);
    }

    void defaultPricesFollowYearAndCurrency() {
        Record study;
        study.addPart("costs", {{"year", 2030.0}});
        COMPARE_NEAR(costsOf(study).of(Technology::Pv).perUnit, 1056.22, 1e-9);
        study.setParts("costs", {{{"year", 2025.0}, {"per_euro", 10.0}}});
        study.replace(Path{{"costs"}, {"battery"}}, {{"per_unit", 4000.0}});
        COMPARE_NEAR(costsOf(study).of(Technology::Pv).perUnit, 10 * (1561.53 + 1056.22) / 2, 0.06);
        QCOMPARE(costsOf(study).of(Technology::Sems).fixed, 8000.0);
        QCOMPARE(costsOf(study).of(Technology::Battery).perUnit, 4000.0);
        const std::vector<Choice>& types = heatingTable().field("type")->choices;
        for (int type = 0; type < std::ssize(types); ++type)
            QCOMPARE(partOf(static_cast<Technology>(type)).key, std::get<std::string>(types[type].value));
    }

    void envelopePrices() {
        const Costs costs = costsOf({});
        // Table 14 of the thesis.
        for (const auto& [cm, perM2] : {std::pair(3.0, 72), {10.0, 101}, {15.0, 122}, {25.0, 164}})
            COMPARE_NEAR(priceOf({Technology::WallInsulation, 1, cm}, costs), perM2, 0.5);
        // Kleinebrahm's eq. 5, for 100 m² from 1.2 to 0.2 W/(m² K).
        const double cm = 100 * (1 / 0.2 - 1 / 1.2) * 0.035;
        COMPARE_NEAR(insulatedWM2K(1.2, cm, 0.035), 0.2, 1e-12);
        COMPARE_NEAR(priceOf({Technology::WallInsulation, 100, cm}, costs), 12046.67, 0.005);
        const Household glazed{.insulation = {.newWindowWM2K = 0.6, .windowM2 = 20}};
        COMPARE_NEAR(priceOf(assetsOf(glazed, false).at(0), costs), 20 * (134 + 2 * 16.05), 1e-9);
    }

    void insulationAndHeatRecoveryChangeTheZone() {
        const Building before{.hOpaqueWK = 200, .hWindowWK = 60, .hVentilationWK = 51, .solarApertureM2 = {.south = 4}};
        const Insulation insulation{.wallCm = 14,
                                    .floorCm = 3.5,
                                    .newWindowWM2K = 0.8,
                                    .conductivityWMK = 0.035,
                                    .newWindowSunShare = 0.85,
                                    .wallM2 = 100,
                                    .roofM2 = 80,
                                    .floorM2 = 80,
                                    .windowM2 = 20,
                                    .wallWM2K = 1,
                                    .roofWM2K = 0.5,
                                    .floorWM2K = 1,
                                    .bWall = 1,
                                    .bRoof = 1,
                                    .bFloor = 0.5};
        const Ventilation ventilation{0.85, 1, 1.5};
        const Building after = improved(before, insulation, ventilation);
        COMPARE_NEAR(after.hOpaqueWK, 200 - 100 * 0.8 - 40 * 0.5, 1e-9);
        COMPARE_NEAR(after.hWindowWK, 16, 1e-9);
        COMPARE_NEAR(after.solarApertureM2.south, 3.4, 1e-9);
        COMPARE_NEAR(before.hVentilationWK / after.hVentilationWK, 6.67, 0.005);
        COMPARE_NEAR(fanKw(before, ventilation), 0.0625, 1e-9);

        // A zone entered as far better than its elements still keeps a positive loss.
        COMPARE_NEAR(improved({.hOpaqueWK = 18}, insulation, {}).hOpaqueWK, 8, 1e-9);
    }

    void onlyWhatIsMissingIsBought() {
        const std::vector<Asset> today{{Technology::Pv, 5},
                                       {Technology::GasBoiler, 15},
                                       {Technology::HotWaterTank, 200},
                                       {Technology::RoofInsulation, 80, 10}};
        const std::vector<Asset> wanted{{Technology::Pv, 8},
                                        {Technology::GasBoiler, 12},
                                        {Technology::HotWaterTank, 300},
                                        {Technology::RoofInsulation, 80, 24},
                                        {Technology::Sems, 1}};
        QStringList bought;
        for (const Asset& asset : assetsBeyond(wanted, today)) {
            if (asset.isNew)
                bought +=
                    QString("%1 %2 %3").arg(partOf(asset.technology).key.c_str()).arg(asset.size).arg(asset.steps);
        }
        QCOMPARE(bought, QStringList({"pv 3 0", "gas_boiler 12 0", "hot_water_tank 300 0", "roof_insulation 80 14",
                                      "sems 1 0"}));
    }
};

QTEST_APPLESS_MAIN(MoneyTest)
#include "money_test.moc"
