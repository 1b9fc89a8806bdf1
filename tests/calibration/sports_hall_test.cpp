#include "model/input_error.h"
#include "report/composition.h"
#include "study/examples.h"

#include "support/analyses.h"
#include "support/checks.h"

using namespace hearthplan;
using namespace hearthplan::test;

class SportsHallTest : public QObject {
    Q_OBJECT

    ResultCache cache_;

private slots:
    void theLimitsHoldUntilAColdSpell() {
        const AnalysisRun run("peak_shaving", exampleNamed("sports-hall").study(), cache_);
        for (const auto& [key, limitKw] : {std::pair<QString, double>("electricity", 65), {"heat", 10}}) {
            QVERIFY(run.number(key + "/lowest_limit_kw") > limitKw);
            QVERIFY(run.number(key + "/needed/store_kwh") > (key == "heat" ? 15 : 92));
            for (int month = 3; month < 10; ++month)
                QVERIFY(run.number(key + "/rules/peak_kw_by_month/" + QString::number(month)) <= limitKw + 1e-6);
            const QJsonArray failures = run.at(key + "/failures").toArray();
            QVERIFY(std::ranges::any_of(failures,
                                        [](const QJsonValue& failure) { return failure["store_was_empty"].toBool(); }));
            for (const auto& failure : failures)
                QVERIFY(failure.toObject()["outdoor_c"].toDouble() < -3);
        }
        QVERIFY(run.number("electricity/without_store/peak_kw_by_month/9") > 70);
        QVERIFY(run.number("rules_saving") > 0 && run.number("optimal_saving") > run.number("rules_saving"));

        const Report report = composeReport(exampleNamed("sports-hall").study(), "Hall", cache_);
        for (const char* title : {"Calibration", "Peak shaving"})
            QCOMPARE(std::ranges::find(report.chapters, title, &Chapter::title)->content.sections.size() >= 3, true);
    }

    void aMeasuredLoadIsBilledAsByHand() {
        // 10 kW, and 30 kW for an hour a day: 10 kWh take 10 kW off, and losses cost nothing.
        const QString json = "{'tariff': {'electricity_per_kwh': 0.2 %1}, 'peak_shaving': {'loads': [{'power_kw': 20, "
                             "'from_h': 12, 'to_h': 13}], "
                             "'electricity': {'measured_kwh': 10, 'store_kwh': 10, 'charge_efficiency': 1, "
                             "'discharge_efficiency': 1 %2}}}";
        const AnalysisRun monthly("peak_shaving", studyOf(json.arg("", ", 'peak_charge_per_kw': 5")), cache_);
        COMPARE_NEAR(monthly.number("electricity/lowest_limit_kw"), 20, 1e-3);
        COMPARE_NEAR(monthly.number("electricity/without_store/energy_cost"), 0.2 * 365 * 260, 1e-4);
        COMPARE_NEAR(monthly.number("rules_saving"), 12 * 5 * 10, 0.01);
        COMPARE_NEAR(monthly.number("optimal_saving"), 12 * 5 * 10, 0.01);
        QVERIFY(monthly.at("heat").isUndefined());
        const AnalysisRun byTariff("peak_shaving", studyOf(json.arg(", 'peak_per_kw_year': 80", "")), cache_);
        COMPARE_NEAR(byTariff.number("optimal_saving"), 80 * 10, 0.01);
    }

    void whatAStoreStartsWithIsPaidFor() {
        const AnalysisRun run("peak_shaving",
                              studyOf("{'peak_shaving': {'electricity': {'measured_kwh': 1, 'store_kwh': 20000}}}"),
                              cache_);
        COMPARE_NEAR(run.number("electricity/rules/bought_kwh"), 0, 1e-6);
        COMPARE_NEAR(run.number("rules_saving"), 0, 0.01);
    }

    void aWaterStoreChargesFromTheNetworkWhereThereAreNoPumps() {
        const AnalysisRun run(
            "peak_shaving",
            studyOf(
                "{'peak_shaving': {'heat': {'type': 'water', 'volume_l': 600, 'spread_k': 30, 'loss_share_per_day': 0, "
                "'measured_kwh': {'weekday': [5,5,5,5,5,5,5,50,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5]}}}}"),
            cache_);
        COMPARE_NEAR(run.number("heat/lowest_limit_kw"), 50 - 21, 1e-3);
        COMPARE_NEAR(run.number("heat/optimal/peak_kw"), 50 - 21, 1e-3);
    }

    void thereMustBeALoad() {
        QVERIFY_THROWS_EXCEPTION(InputError, AnalysisRun("peak_shaving", studyOf("{'peak_shaving': {}}"), cache_));
    }
};

QTEST_GUILESS_MAIN(SportsHallTest)
#include "sports_hall_test.moc"
