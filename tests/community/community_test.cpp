#include "report/composition.h"
#include "report/statements.h"
#include "store/project.h"
#include "study/community/roster.h"
#include "study/examples.h"
#include "ui/report/report_pages.h"

#include "support/analyses.h"
#include "support/checks.h"
#include "support/scratch.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

Study streetWith(const QString& community, const QString& rest = "'version': 1") {
    return studyOf(QString("{'households': [{'name': 'Sunny', 'pv': {'peak_kw': 8}, 'heating': {}, 'hot_water_tank': "
                           "{}}, {'name': 'Plain'}, {'name': 'Apart'}], 'community': {%1}, %2}")
                       .arg(community, rest));
}

} // namespace

class CommunityTest : public QObject {
    Q_OBJECT

    ResultCache cache_;

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void aMeterStandsInForAModelledBuilding() {
        const Scratch scratch;
        const Study modelled = streetWith("'rule': 'shapley', 'households': ['Sunny', 'Plain'], 'battery_kwh': 5");
        const Profile importKwh =
            columnOf(*runHousehold(modelled, {1, false, true}, cache_)->simulation.schedule, &Flows::gridImportKwh);
        QByteArray csv = "kwh\n";
        for (const double kwh : importKwh)
            csv += QByteArray::number(kwh, 'f', 12) + '\n';
        scratch.write("meter.csv", csv);
        const QByteArray json = studyToJson(streetWith("'rule': 'shapley', 'households': ['Sunny'], 'battery_kwh': 5, "
                                                       "'meters': [{'name': 'Read', 'import_kwh': 777}]"));
        const Study measured =
            openProject(scratch.write("a.json", QByteArray(json).replace("777", R"({"file": "meter.csv"})"))).study;

        const AnalysisRun first("community", modelled, cache_);
        const AnalysisRun second("community", measured, cache_);
        QVERIFY(first.number("members/1/received_kwh") > 500);
        for (const char* path : {"members/0/gain", "members/1/gain", "members/1/cost_alone", "members/1/received_kwh",
                                 "battery_curves/0/best_battery_kwh"})
            COMPARE_NEAR(second.number(path), first.number(path), 0.005);
        QCOMPARE(second.at("members/1/measured"), true);
        QCOMPARE(second.at("members/0/role"), "giver");
    }

    void aMemberWithASemsBringsThatSchedule() {
        const Study study = streetWith("'members': [{'household': 'Sunny', 'sems': true}]");
        const AnalysisRun run("community", study, cache_);
        const Totals sems = runHousehold(study, {0}, cache_)->sems->summary.year;
        COMPARE_NEAR(run.number("members/0/cost_alone"), sems.cost, 1e-6);
        COMPARE_NEAR(run.number("members/0/export_kwh"), sems.gridExportKwh, 1e-6);
        QVERIFY(run.at("members/0/gain_with_sems_instead").isNull());
    }

    void adviceFollowsTheGains() {
        const QString freeSems = "'costs': {'sems': {'fixed': 0}}";
        const AnalysisRun monopoly("community", streetWith("'ask_factor': 1", freeSems), cache_);
        QCOMPARE(monopoly.at("members/0/advice"), "sems_instead");
        QCOMPARE(monopoly.at("members/1/advice"), "no_difference");
        QCOMPARE(AnalysisRun("community", streetWith("'ask_factor': 1.1"), cache_).at("members/1/advice"), "leave");
        QCOMPARE(AnalysisRun("community", streetWith("'ask_factor': 0.9"), cache_).at("members/1/advice"), "stay");
    }

    void waivedFeesGoToTheMembers() {
        const QString fees = "'rule': 'mid_market', 'grid_fee_per_kwh': 0.1, 'tax_per_kwh': 0.04";
        const AnalysisRun full("community", streetWith(fees), cache_);
        const AnalysisRun reduced("community", streetWith(fees + ", 'grid_fee_reduction': 0.6, 'tax_reduction': 1"),
                                  cache_);
        COMPARE_NEAR(full.number("members_gain"), (0.33 - 0.07 - 0.14) * full.number("shared_kwh"), 1e-6);
        COMPARE_NEAR(reduced.number("members_gain") - full.number("members_gain"), 0.1 * full.number("shared_kwh"),
                     1e-6);
    }

    void theBestBatteryBeatsEveryOther() {
        const AnalysisRun run(
            "community", streetWith("'pv': {'peak_kw': 10}, 'curve_price_per_kwh': 0.5", "'costs': {'year': 2040}"),
            cache_);
        for (const QJsonValue curve : run.at("battery_curves").toArray()) {
            QVERIFY(curve["best_battery_kwh"].toDouble() > 1);
            for (const QJsonValue profit : curve["profit_after_cost"].toArray())
                QVERIFY(profit.toDouble() < curve["best_profit_after_cost"].toDouble());
        }
        QVERIFY(run.number("battery_curves/1/best_battery_kwh") > run.number("battery_curves/0/best_battery_kwh"));
    }

    void membersAreTheRowsOfAMatrix() {
        const Study study = studyOf("{'households': [{}], 'matrix': {'components': [{'name': 'PV', 'options': [{}, "
                                    "{'name': 'Yes', 'pv': {}}]}, {'options': [{}, {'battery': {}}]}]},"
                                    "'community': {'members_from': 'matrix', 'shares_by': 'equal', 'members': [{'row': "
                                    "2, 'member': false}, {'row': 4, 'sems': true, 'share': 0.5}]}}");
        const AnalysisRun run("community", study, cache_);
        QCOMPARE(run.at("members").toArray().size(), 3);
        QCOMPARE(run.at("members/1/name"), "3. PV: Yes");
        QCOMPARE(run.at("members/2/with_sems"), true);
        QCOMPARE(run.number("members/0/share"), 0.25);
        COMPARE_NEAR(run.number("members/1/cost_alone"),
                     AnalysisRun("matrix", study, cache_).number("combinations/2/simulation/cost"), 1e-6);
    }

    void badInputIsNamed() {
        const auto said = [this](const QString& community) {
            return messageOf([&] { const AnalysisRun run("community", streetWith(community), cache_); });
        };
        QCOMPARE(said("'members_from': 'matrix'"),
                 "community.members_from: needs a scenario matrix of exactly one building");
        QVERIFY(said("'members': [{'household': 'Sunny', 'share': 0.7}, {'household': 'Plain', 'share': 0.6}]")
                    .contains("add up to 1.3"));
        QVERIFY(said("'members': [{'household': 'Nobody'}]").startsWith("community.members[0].household: must name"));
        QVERIFY(said("'meters': [{'import_kwh': -1}]").startsWith("community.meters[0].import_kwh: must be"));
        QCOMPARE(said("'households': []"), "");
    }

    void everyMemberGetsOnePageThatAddsUp() {
        Record example = exampleNamed("community").study();
        example.setParts("coordination", {});
        const Study study(example);
        const Report statements = composeStatements(study, cache_);
        QCOMPARE(ui::ReportPages(statements).count(), 12);
        QCOMPARE(separated(statements).back().first, "Bakery.pdf");
        for (const Chapter& page : statements.chapters) {
            const Table& table = page.content.sections.at(0).tables.at(0);
            double sum = 0;
            for (const std::vector<Cell>& row : std::span(table.rows).first(table.rows.size() - 1))
                sum += std::get<Number>(row.back()).value;
            COMPARE_NEAR(sum, std::get<Number>(table.rows.back().back()).value, 1e-6);
            // A "Rounding" line must not hide a missing item.
            QVERIFY(std::get<QString>(table.rows[table.rows.size() - 2][0]) != "Rounding" ||
                    std::abs(std::get<Number>(table.rows[table.rows.size() - 2][2]).value) < 0.035);
        }

        const Report report = composeReport(study, "Street", cache_);
        const auto chapter = std::ranges::find(report.chapters, "Community", &Chapter::title);
        QVERIFY(chapter != report.chapters.end());
        const std::vector<Cell>& cells = chapter->content.sections.front().map->cells;
        QCOMPARE(std::get<QString>(cells[0]), "Taker");
        QCOMPARE(std::get<QString>(cells[1]), "Giver");
        QCOMPARE(std::get<QString>(cells[4]), "No member");
    }

    void aMeterDoesNotTradeWithItself() {
        const AnalysisRun run(
            "community",
            studyOf("{'community': {'rule': 'mid_market', 'meters': [{'import_kwh': 1, 'export_kwh': 0.6}]}}"), cache_);
        QCOMPARE(run.number("shared_kwh"), 0);
    }

    void doubtfulTermsArePointedOut() {
        const AnalysisRun run(
            "community",
            studyOf("{'community': {'rule': 'static', 'shared_price_per_kwh': 15, 'meters': [{'name': 'A', "
                    "'import_kwh': 1, 'share': 0.1}, {'name': 'A', 'export_kwh': 1, 'share': 0.1}]}}"),
            cache_);
        for (const char* words : {"No grid fee", "in cents", "Two members", "scaled up"})
            QVERIFY2(run.view.notices.join(' ').contains(words), words);
    }

    void coordinationCountsMetersAndPlantAndIsKept() {
        const Study study =
            streetWith("'battery_kwh': 6, 'pv': {}, 'meters': [{'import_kwh': 0.5}], 'households': ['Sunny', 'Plain']",
                       "'coordination': {'transformer_kw': 3}");
        const AnalysisRun run("coordination", study, cache_);
        QVERIFY(run.number("alone/peak_import_kw") > 3.5);
        COMPARE_NEAR(run.number("coordinated/peak_import_kw"), 3, 1e-3);
        QVERIFY(run.number("coordinated/peak_export_kw") <= 3 + 1e-6);
        QVERIFY(run.number("relative_gap") < 1e-3);
        COMPARE_NEAR(
            run.number("coordinated/cost"),
            0.33 * run.number("coordinated/grid_import_kwh") - 0.07 * run.number("coordinated/grid_export_kwh"), 1e-4);
        QCOMPARE(AnalysisRun("coordination", study, cache_).computedCount, 0);
    }
};

QTEST_MAIN(CommunityTest)
#include "community_test.moc"
