#include "model/changes.h"
#include "store/project.h"
#include "study/result_files.h"

#include "support/analyses.h"
#include "support/checks.h"
#include "support/scratch.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

Totals yearOf(const QString& json) {
    ResultCache cache;
    return runHousehold(studyOf(json), {0, false}, cache)->simulation.summary.year;
}

const char* const gasHouse = "{'name': 'A', 'heating': {'type': 'gas_boiler'}}";

QString withGasHouse(const QString& rest) {
    return QString("{'households': [%1], %2}").arg(gasHouse, rest);
}

} // namespace

class ScenariosTest : public QObject {
    Q_OBJECT

    ResultCache cache_;

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void pvIsAppraisedAsByHand() {
        const AnalysisRun run(
            "scenarios",
            studyOf(
                withGasHouse("'economics': {'years': 20, 'discount_rate': 0.05}, 'scenarios': [{'pv': {'peak_kw': 6}}],"
                             "'costs': {'pv': {'per_unit': 1000, 'fixed': 500, 'subsidy_share': 0.2, 'upkeep_share': "
                             "0.01, 'lifetime_years': 20}}")),
            cache_);
        const Totals before = yearOf(withGasHouse("'version': 1"));
        const Totals after = yearOf("{'households': [{'heating': {'type': 'gas_boiler'}, 'pv': {'peak_kw': 6}}]}");
        const double gain = before.cost - after.cost - 65;
        COMPARE_NEAR(run.number("baseline/cost"), before.cost, 1e-6);
        COMPARE_NEAR(run.number("scenarios/0/cost"), after.cost, 1e-6);
        QCOMPARE(run.number("scenarios/0/investment"), 6500.0);
        QCOMPARE(run.number("scenarios/0/subsidy"), 1300.0);
        COMPARE_NEAR(run.number("scenarios/0/net_present_value"), 12.462210 * gain - 5200, 0.005);
        COMPARE_NEAR(run.number("scenarios/0/payback_years"), 5200 / gain, 1e-6);
        COMPARE_NEAR(run.number("scenarios/0/abatement_cost_per_t"),
                     (5200 / 12.462210 - gain) / (before.co2Kg - after.co2Kg) * 1000, 0.005);

        for (const QJsonValue one : run.at("sensitivities").toArray()) {
            if (one["name"] == "electricity_price")
                COMPARE_NEAR(one["when_higher"].toDouble() - one["when_lower"].toDouble(),
                             0.4 * 0.33 * (before.gridImportKwh - after.gridImportKwh) * 12.462210, 0.005);
            QVERIFY(one["name"] != "fuel_price");
        }
        QVERIFY(run.at("sensitivities").toArray().size() >= 7);
    }

    void insulationDoesNotBuyABoiler() {
        const AnalysisRun run(
            "scenarios",
            studyOf(withGasHouse("'economics': {'years': 40, 'discount_rate': 0.05, 'sensitivity': 0},"
                                 "'scenarios': [{'insulation': {'wall_cm': 20, 'wall_m2': 100}}]")),
            cache_);
        const double price = 100 * (59.8 + 20 * 4.16);
        COMPARE_NEAR(run.number("scenarios/0/investment"), price, 1e-6);
        const double savedKwh = run.number("baseline/space_heating_kwh") - run.number("scenarios/0/space_heating_kwh");
        QVERIFY(savedKwh > 1000);
        COMPARE_NEAR(run.number("scenarios/0/saved_heat_cost_per_kwh"), price * 0.0582782 / savedKwh, 1e-5);
        COMPARE_NEAR(run.number("scenarios/0/net_present_value"), run.number("scenarios/0/saving") * 17.159086 - price,
                     0.01);
    }

    void aChangeOfTypeStartsAfresh() {
        const Study study = studyOf(
            "{'households': [{'heating': {'type': 'gas_boiler', 'capacity_kw': 30}, 'pv': {'tilt_deg': 10}, 'cooling': "
            "{}}],"
            "'scenarios': [{'heating': {'type': 'air_heat_pump'}, 'pv': {'peak_kw': 9}, 'without': ['cooling']}]}");
        const Record changed = withChange(study.record().part("households"), study.record().part("scenarios"));
        QVERIFY(
            changed ==
            studyOf("{'households': [{'heating': {'type': 'air_heat_pump'}, 'pv': {'tilt_deg': 10, 'peak_kw': 9}}]}")
                .record()
                .part("households"));
    }

    void weightsScaleBuildingsToAStock() {
        const QString stock = "{'households': [{'name': 'A', 'weight': %1, 'heating': {'type': 'gas_boiler'}}, "
                              "{'name': 'B', 'weight': %2}, {'name': 'C'}],"
                              "'economics': {'sensitivity': 0}, 'scenarios': [{'households': ['A'], 'pv': {}, "
                              "'investment': 100}, {'households': ['A', 'B'], 'pv': {}}]}";
        const AnalysisRun a("scenarios", studyOf(stock.arg(1).arg(0)), cache_);
        const AnalysisRun b("scenarios", studyOf(stock.arg(0).arg(1)), cache_);
        const AnalysisRun both("scenarios", studyOf(stock.arg(120).arg(2.5)), cache_);
        QCOMPARE(both.computedCount, 0);
        for (const char* path : {"baseline/cost", "scenarios/0/investment", "scenarios/0/net_present_value",
                                 "scenarios/1/annual_cost", "scenarios/1/co2_kg"})
            COMPARE_NEAR(both.number(path), 120 * a.number(path) + 2.5 * b.number(path), 1e-4);
        QCOMPARE(b.number("scenarios/0/investment"), 0.0);
        QVERIFY(b.number("scenarios/1/investment") > 0);

        const Study study = studyOf(stock.arg(120).arg(2.5));
        std::vector<SharedResult> results;
        for (const int index : {0, 1, 2})
            results.push_back(runHousehold(study, {index, false}, cache_));
        COMPARE_NEAR(stockTotals(study, results, false)->cost,
                     both.number("baseline/cost") + results[2]->simulation.summary.year.cost, 1e-4);
        QVERIFY(!stockTotals(study, results, true));
    }

    void aColdHouseNeverWins() {
        const AnalysisRun run(
            "scenarios",
            studyOf(withGasHouse(
                "'scenarios': [{'name': 'Tiny', 'heating': {'capacity_kw': 1}}, {'name': 'Dear', 'battery': {}}]")),
            cache_);
        QCOMPARE(run.at("best"), "Dear");
        QVERIFY2(run.view.notices.join(' ').contains("“Tiny”: the rooms are too cold"),
                 qPrintable(run.view.notices.join(' ')));
    }

    void anotherFuelHasItsOwnPrice() {
        const AnalysisRun run("scenarios",
                              studyOf(withGasHouse("'tariff': {'electricity_per_kwh': 0, 'fuel_per_kwh': 0.2}, "
                                                   "'scenarios': [{'heating': {'type': 'biomass_boiler'}},"
                                                   "{'heating': {'type': 'biomass_boiler'}, 'tariff': {'fuel_per_kwh': "
                                                   "0.05}}, {'heating': {'efficiency': 1}}]")),
                              cache_);
        for (const auto& [index, price] : {std::pair(0, 0.07), {1, 0.05}, {2, 0.2}})
            COMPARE_NEAR(run.number(QString("scenarios/%1/cost").arg(index)) /
                             run.number(QString("scenarios/%1/fuel_kwh").arg(index)),
                         price, 1e-9);
    }

    void doubtfulInputIsPointedOut() {
        const QString said = AnalysisRun("scenarios",
                                         studyOf("{'currency': 'HUF', 'economics': {'sensitivity': 0}, 'scenarios': "
                                                 "[{'name': 'A', 'pv': {'peak_kw': 500}}, {'name': 'A'}],"
                                                 "'households': [{'geometry': {'outline': [[13, 52], [13.0002, 52], "
                                                 "[13.0002, 52.0001], [13, 52.0001]]}}]}"),
                                         cache_)
                                 .view.notices.join(' ');
        for (const char* words : {"costs.per_euro", "no room for 500 kWp", "Two scenarios are called"})
            QVERIFY2(said.contains(words), qPrintable(said));
    }

    void realisticControlLiesBetweenRulesAndBound() {
        const AnalysisRun run(
            "rolling",
            studyOf(
                "{'tariff': {'electricity_per_kwh': {'weekday': "
                "[0.2,0.2,0.2,0.2,0.2,0.2,0.3,0.3,0.3,0.3,0.3,0.3,0.3,0.3,0.3,0.3,0.3,0.5,0.5,0.5,0.5,0.3,0.2,0.2]}},"
                "'households': [{'heating': {}, 'pv': {}, 'battery': {}}], 'rolling': {'replan_hours': 12}}"),
            cache_);
        QVERIFY(run.number("sems/cost") < run.number("rolling/cost"));
        QVERIFY(run.number("rolling/cost") < run.number("simulation/cost"));
    }

    void aProjectKeepsScenariosAndTheirFigures() {
        const Scratch scratch;
        const Study study = studyOf(withGasHouse("'scenarios': [{'name': '=1+1 <b>x</b>', 'households': ['A'], "
                                                 "'without': ['heating'], 'battery': {}, 'control': 'sems'}]"));
        ResultCache cache;
        const AnalysisRun first("scenarios", study, cache);
        QVERIFY(first.computedCount >= 2);
        saveProject(scratch.path("a.hearth"), {study, {}, cache.figures()});
        const Project opened = openProject(scratch.path("a.hearth"));
        QVERIFY(opened.study.record() == study.record());
        ResultCache reopened(opened.results, opened.figures);
        const AnalysisRun second("scenarios", opened.study, reopened);
        QCOMPARE(second.computedCount, 0);
        QCOMPARE(second.json, first.json);
    }

    void referencesFollowTheirHouseholds() {
        const Record before = studyOf("{'households': [{'name': 'A'}, {'name': 'B'}], 'scenarios': [{'households': "
                                      "['A', 'B']}], 'sizing': {'household': 'B'}}");
        Record renamed = before;
        renamed.replace(householdPath(1), {{"name", std::string("C")}});
        const Study kept(withReferencesKept(before, renamed));
        QVERIFY(*kept.record().part("scenarios").find("households") == Value(Names{"A", "C"}));
        QCOMPARE(wordsIn(kept.record().part("sizing"), "household", ""), "C");

        const Study fewer(withReferencesKept(before, withoutHouseholds(before, {1})));
        QVERIFY(*fewer.record().part("scenarios").find("households") == Value(Names{"A"}));
        QVERIFY(!fewer.record().part("sizing").find("household"));
    }

    void badInputIsNamed_data() {
        QTest::addColumn<QString>("json");
        QTest::addColumn<QString>("message");
        QTest::newRow("household") << "'scenarios': [{'households': ['Z']}]"
                                   << "scenarios[0].households: must name households, but none is called \"Z\"";
        QTest::newRow("device") << "'scenarios': [{'without': ['batery']}]"
                                << "scenarios[0].without: must be a list of any of";
        QTest::newRow("not a name") << "'scenarios': [{'households': [3]}]"
                                    << "scenarios[0].households[0]: must be text";
        QTest::newRow("range") << "'scenarios': [{}, {'battery': {'capacity_kwh': -1}}]"
                               << "scenarios[1].battery.capacity_kwh: must be a number from 0";
        QTest::newRow("rule") << "'scenarios': [{'hot_water_tank': {'max_c': 20}}]"
                              << "scenarios[0].hot_water_tank.max_c: must be above";
        QTest::newRow("archetype") << "'scenarios': [{'construction': {'archetype': 'XY'}}]"
                                   << "scenarios[0].construction.archetype: must be a code";
        QTest::newRow("per cent") << "'economics': {'discount_rate': 3}"
                                  << "economics.discount_rate: must be a number from -0.05 to 0.5, not 3";
        QTest::newRow("option") << "'matrix': {'components': [{'options': [{'control': 'sems'}]}]}"
                                << "matrix.components[0].options[0].control: is not a known key";
    }
    void badInputIsNamed() {
        QFETCH(QString, json);
        QFETCH(QString, message);
        const QString said = messageOf([&] { studyOf(withGasHouse(json)); });
        QVERIFY2(said.contains(message), qPrintable(said));
    }

    void aChangeThatSuitsOnlySomeBuildingsIsRefused() {
        const Study study =
            studyOf("{'households': [{'name': 'Large'}, {'name': 'Small', 'building': {'floor_area_m2': 10}}], "
                    "'scenarios': [{'name': 'S', 'building': {'h_opaque_w_k': 400}}]}");
        const QString said = messageOf([&] { const AnalysisRun run("scenarios", study, cache_); });
        QVERIFY2(said.contains("scenario “S”, for \"Small\": building.h_opaque_w_k: must be below"), qPrintable(said));
    }
};

QTEST_GUILESS_MAIN(ScenariosTest)
#include "scenarios_test.moc"
