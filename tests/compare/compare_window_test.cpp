#include "store/project.h"
#include "ui/pages/analysis_view.h"

#include "support/analyses.h"
#include "support/window_driver.h"

#include <QComboBox>
#include <QListWidget>
#include <QTabBar>
#include <QTreeWidget>

using namespace hearthplan;
using namespace hearthplan::test;
using State = ui::AnalysisView::State;

namespace {

bool reaches(WindowDriver& window, const QString& kind, State state) {
    const auto* view = window.shown<ui::AnalysisView>("analysis." + kind);
    return QTest::qWaitFor([&] { return view->state() == state; }, 120'000);
}

void openCompare(WindowDriver& window, const QString& json, int tab) {
    window.document().load({studyOf(json)}, {}, "Test");
    window.click("rail.compare");
    window.shown<QTabBar>("analyses")->setCurrentIndex(tab);
}

} // namespace

class CompareWindowTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() { useScratchSettings(scratch_); }

    void scenariosAreSuggestedEditedUndoneAndSaved() {
        WindowDriver window;
        openCompare(window, "{'households': [{'name': 'Home', 'heating': {'type': 'gas_boiler'}}]}", 0);
        window.click("start.scenarios");
        QVERIFY(reaches(window, "scenarios", State::UpToDate));
        QCOMPARE(window.shown<QListWidget>("scenarioList")->count(), 4);
        QVERIFY2(window.text("headline").contains("PV, 5 kWp"), qPrintable(window.text("headline")));

        window.click("economics.fold");
        window.type("economics.discount_rate", "4.5");
        QCOMPARE(numberIn(window.document().study().record().part("economics"), "discount_rate", 0), 0.045);
        window.type("economics.discount_rate", "80");
        QCOMPARE(window.text("economics.discount_rate.complaint"), "This must be a number from -5 to 50.");
        window.click("economics.fold");

        window.click("costs.fold");
        window.shown<QComboBox>("technology")->setCurrentText("PV");
        window.type("costs.pv.per_unit", "500");
        QVERIFY(reaches(window, "scenarios", State::UpToDate));
        QCOMPARE(window.text("figure0"), "2500");

        window.shown<QListWidget>("scenarioList")->setCurrentRow(2);
        window.type("scenarios[2].name", "<b>x</b>");
        window.click("scenarios[2].pv.fold");
        window.type("scenarios[2].pv.peak_kw", "8");
        QVERIFY(reaches(window, "scenarios", State::UpToDate));
        QCOMPARE(window.text("figure0"), "4000");
        QVERIFY(window.text("headline").startsWith("“<b>x</b>” pays best"));

        window.click("removeScenario");
        QCOMPARE(window.shown<QListWidget>("scenarioList")->count(), 3);
        window.press(QKeySequence::Undo);
        QVERIFY(reaches(window, "scenarios", State::UpToDate));
        QCOMPARE(window.text("figure0"), "4000");

        QVERIFY(window.files().saveAs(scratch_.path("a.hearth")));
        const Project saved = openProject(scratch_.path("a.hearth"));
        ResultCache cache(saved.results, saved.figures);
        QCOMPARE(AnalysisRun("scenarios", saved.study, cache).computedCount, 0);
    }

    void aMatrixIsTickedStoppedAndResumed() {
        WindowDriver window;
        openCompare(window, "{'households': [{'heating': {'type': 'gas_boiler'}}]}", 1);
        window.click("start.matrix");
        QVERIFY(window.text("combinationCount").startsWith("16 "));
        window.click("analysis.stop");
        QVERIFY(reaches(window, "matrix", State::Stopped));
        window.click("analysis.stop");
        QVERIFY(reaches(window, "matrix", State::UpToDate));
        QVERIFY(window.text("headline").startsWith("Of 16 combinations"));

        window.shown<QTreeWidget>("matrixTree")->topLevelItem(0)->child(1)->setCheckState(0, Qt::Unchecked);
        QVERIFY(window.text("combinationCount").startsWith("8 "));
        QVERIFY(reaches(window, "matrix", State::UpToDate));
        QVERIFY(window.text("headline").startsWith("Of 8 combinations"));

        window.document().undoStack()->setIndex(0);
        QVERIFY(reaches(window, "matrix", State::NotAsked));
    }

    void theOptimumBecomesAScenario() {
        WindowDriver window;
        openCompare(
            window,
            "{'households': [{'heating': {'type': 'gas_boiler'}}], 'economics': {'sensitivity': 0}, 'sizing': "
            "{'points': 3, 'max_insulation_cm': 0,"
            "'max_battery_kwh': 0, 'max_space_heating_tank_l': 0, 'max_hot_water_tank_l': 0, 'max_heating_kw': 0}}",
            2);
        QVERIFY(reaches(window, "sizing", State::UpToDate));
        const double pvKw = window.text("figure0").toDouble();
        QVERIFY(pvKw > 0);
        window.click("adoptOptimum");
        QVERIFY(reaches(window, "scenarios", State::UpToDate));
        COMPARE_NEAR(numberIn(window.document().study().record().part("scenarios").part("pv"), "peak_kw", 0), pvKw,
                     0.11);
    }

    void renamingABuildingKeepsItInItsScenario() {
        WindowDriver window;
        window.document().load(
            {studyOf("{'households': [{'name': 'A'}, {'name': 'B'}], 'scenarios': [{'households': ['A']}]}")}, {},
            "Test");
        window.type("name", "Z");
        QVERIFY(*window.document().study().record().part("scenarios").find("households") == Value(Names{"Z"}));
    }
};

QTEST_MAIN(CompareWindowTest)
#include "compare_window_test.moc"
