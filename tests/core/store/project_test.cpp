#include "io/files.h"
#include "model/study.h"
#include "store/project.h"
#include "study/examples.h"
#include "study/result_files.h"
#include "study/runner.h"

#include "support/checks.h"
#include "support/scratch.h"

#include <sqlite3.h>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

bool alter(const QString& path, const char* sql) {
    sqlite3* database = nullptr;
    sqlite3_open(path.toUtf8().constData(), &database);
    const bool done = sqlite3_exec(database, sql, nullptr, nullptr, nullptr) == SQLITE_OK;
    sqlite3_close(database);
    return done;
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

    Project project_;
    SharedResult result_;

private slots:
    void initTestCase() {
        Record study = exampleNamed("house").study();
        Profile gains(8760, 3);
        gains[100] = 0.1 + 0.2;
        Record building = study.at(Path{{"households"}, {"building"}});
        building.set("internal_gains_w_m2", Series(std::make_shared<const SeriesData>("gains.csv: w", gains)));
        study.replace(Path{{"households"}, {"building"}}, building);
        project_.study = Study(study);
        ResultCache cache;
        result_ = runHousehold(project_.study, {0, true, true}, cache);
        project_.results = cache.resultsOf(project_.study);
    }

    void opensAProjectOfTheFirstFormatWithItsResults() {
        const Project project = openProject("tests/core/store/released/format-1.hearth");
        QCOMPARE(householdCount(project.study), 13);
        QCOMPARE(project.study.household(0).battery.capacityKwh, 5.0);
        QVERIFY(project.study.isOnMap(0));
        QCOMPARE(numberIn(project.study.record().part("community"), "battery_kwh", 0), 20.0);
        const SharedResult stored = project.results.at(project.study.digest(0));
        COMPARE_NEAR(stored->sems->summary.year.cost, 2986.04, 0.005);
        ResultCache cache;
        COMPARE_NEAR(runHousehold(project.study, {0, false}, cache)->simulation.summary.year.cost,
                     stored->simulation.summary.year.cost, 1e-6);
    }

    void reopensWithItsSeriesAndResults() {
        const Scratch scratch;
        saveProject(scratch.path("a.hearth"), project_);
        const Project opened = openProject(scratch.path("a.hearth"));
        QVERIFY(opened.study.record() == project_.study.record());

        // A cancelled run can only succeed by computing nothing.
        ResultCache cache(opened.results);
        const RunOptions cancelled;
        cancelled.cancellation.request();
        const SharedResult result = runHousehold(opened.study, {0, true, true}, cache, cancelled);
        QCOMPARE(resultsToJson(opened.study, {&result, 1}), resultsToJson(project_.study, {&result_, 1}));
        QCOMPARE(scheduleToCsv(*result->sems->schedule, {}), scheduleToCsv(*result_->sems->schedule, {}));
        QCOMPARE(QDir(scratch.folder()).entryList(QDir::Files | QDir::Hidden), QStringList("a.hearth"));
    }

    void resultsFollowTheInputsButNotTheName() {
        Record household = project_.study.record().part("households");
        const auto isKnown = [&] {
            Record study = project_.study;
            study.setParts("households", {household});
            return !ResultCache(project_.results).resultsOf(Study(study)).empty();
        };
        household.set("name", std::string("another"));
        QVERIFY(isKnown());
        household.addPart("battery", {});
        QVERIFY(!isKnown());
    }

    void aFailedSaveLeavesTheOldFile() {
        const Scratch scratch;
        QDir(scratch.folder()).mkdir("a.hearth");
        scratch.write("a.hearth/inside", "kept");
        QVERIFY_THROWS_EXCEPTION(OutputError, saveProject(scratch.path("a.hearth"), project_));
        QVERIFY_THROWS_EXCEPTION(OutputError, saveProject(scratch.path("absent/a.hearth"), project_));
        QCOMPARE(scratch.read("a.hearth/inside"), "kept");
    }

    void foreignAndDamagedFilesAreRefused_data() {
        QTest::addColumn<QString>("sql");
        QTest::addColumn<QString>("message");
        QTest::newRow("newer") << "PRAGMA user_version = 99"
                               << "a.hearth: was saved by a newer Hearthplan, in format 99";
        QTest::newRow("foreign") << "PRAGMA application_id = 1"
                                 << "not a Hearthplan project";
        QTest::newRow("no study") << "DELETE FROM study"
                                  << "a.hearth: is damaged";
        QTest::newRow("bad series") << "UPDATE series SET numbers = x'000000100102'"
                                    << "a.hearth: is damaged";
        QTest::newRow("bad value") << "UPDATE study SET json = replace(json, '750', '-750')"
                                   << "volume_l: must be a number";
    }
    void foreignAndDamagedFilesAreRefused() {
        QFETCH(QString, sql);
        QFETCH(QString, message);
        const Scratch scratch;
        saveProject(scratch.path("a.hearth"), {project_.study});
        QVERIFY(alter(scratch.path("a.hearth"), qPrintable(sql)));
        const QByteArray before = scratch.read("a.hearth");
        const QString actual = messageOf([&] { openProject(scratch.path("a.hearth")); });
        QVERIFY2(actual.contains(message), qPrintable(actual));
        QCOMPARE(scratch.read("a.hearth"), before);
    }

    void damagedOrOutdatedResultsDoNotHoldBackTheInputs() {
        for (const char* sql : {"UPDATE result SET sems_flows = x'00'", "UPDATE result_layout SET revision = 0"}) {
            const Scratch scratch;
            saveProject(scratch.path("a.hearth"), project_);
            QVERIFY(alter(scratch.path("a.hearth"), sql));
            const Project opened = openProject(scratch.path("a.hearth"));
            QVERIFY(opened.study.record() == project_.study.record() && opened.results.empty());
        }
    }

    void aCutOffFileIsRefused() {
        const Scratch scratch;
        saveProject(scratch.path("a.hearth"), project_);
        QVERIFY(messageOf([&] {
                    openProject(scratch.write("b.hearth", scratch.read("a.hearth").left(5000)));
                }).contains("is damaged"));
        QVERIFY(messageOf([&] {
                    openProject(scratch.write("c.hearth", "hello"));
                }).contains("is not a Hearthplan project"));
    }

    void namesMakeSafeAndDistinctFileNames() {
        Record study;
        for (const char* name : {"../a/b", "Haus", "haus", "CON"})
            study.addPart("households", {{"name", std::string(name)}});
        QCOMPARE(fileStemsOf(Study(study)), (QStringList{"_._a_b", "Haus", "haus-2", "_CON"}));
    }
};

QTEST_GUILESS_MAIN(ProjectTest)
#include "project_test.moc"
