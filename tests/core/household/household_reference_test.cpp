#include "model/study.h"
#include "store/project.h"
#include "study/notices.h"
#include "study/result_files.h"
#include "study/runner.h"

#include "support/random_study.h"
#include "support/reference_table.h"
#include "support/schedule_faults.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

QJsonArray householdsIn(const QByteArray& json) {
    return QJsonDocument::fromJson(json).object().value("households").toArray();
}

QJsonArray run(const Study& study) {
    std::vector<Task> tasks(householdCount(study));
    for (int index = 0; index < std::ssize(tasks); ++index)
        tasks[index].household = index;
    ResultCache cache;
    std::vector<SharedResult> results(tasks.size());
    runHouseholds(study, tasks, cache, {},
                  [&](const Task& task, const SharedResult& result) { results[task.household] = result; });
    return householdsIn(resultsToJson(study, results));
}

} // namespace

class HouseholdReferenceTest : public QObject {
    Q_OBJECT

    QHash<QString, QJsonValue> paperHouseholds_;

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA(); }

    void agreesWithTheSeparateImplementation_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"one-house", "features", "paper-192"})
            QTest::newRow(name) << name;
    }
    void agreesWithTheSeparateImplementation() {
        QFETCH(QString, name);
        const QJsonArray actual = run(openProject(referencePath("household/" + name + ".json")).study);
        const QJsonArray expected = householdsIn(readFile(referencePath("household/" + name + ".expected.json")));
        QCOMPARE(actual.size(), expected.size());
        double worstCost = 0;
        for (int index = 0; index < expected.size(); ++index) {
            QVERIFY(actual[index]["sems"]["proven_optimal"].toBool() && actual[index]["sems"]["solver"] == "staged");
            for (const char* mode : {"simulation", "sems"}) {
                const QJsonObject figures = expected[index][mode].toObject();
                for (const QString& key : figures.keys())
                    COMPARE_NEAR(actual[index][mode][key].toDouble(-1), figures[key].toDouble(),
                                 std::max(0.05, 2e-4 * figures[key].toDouble()));
                worstCost =
                    std::max(worstCost, std::abs(actual[index][mode]["cost"].toDouble() - figures["cost"].toDouble()));
            }
            if (name == "paper-192")
                paperHouseholds_[actual[index]["name"].toString()] = actual[index];
        }
        qInfo("largest difference in cost: %.4f", worstCost);
    }

    void staysNearThePublishedCosts() {
        for (const auto& [mode, limit] : {std::pair(QString("simulation"), 0.02), {"sems", 0.03}}) {
            Profile distances;
            for (const NamedCells& row : referenceRows("household/paper-192.published.csv"))
                distances.push_back(std::abs(
                    paperHouseholds_.value(row["name"])[mode]["cost"].toDouble() / row[mode + "_eur"].toDouble() - 1));
            std::ranges::sort(distances);
            QCOMPARE(distances.size(), 192U);
            qInfo("%s: median %.2f %%, largest %.2f %%", qPrintable(mode), 50 * (distances[95] + distances[96]),
                  100 * distances.back());
            QVERIFY(distances.back() < limit);
        }
    }

    void glpkComesNearEvenWhereItsFirstTriesStopShort() {
        Record study = openProject(referencePath("household/one-house.json")).study;
        Record household = study.part("households", 0);
        household.addPart("vehicle", {});
        study.setParts("households", {household});
        const auto costBy = [&](lp::Method method) {
            ResultCache cache;
            return runHousehold(Study(study), {0, true, true}, cache, {.method = method})->sems->summary.year.cost;
        };
        COMPARE_NEAR(costBy(lp::Method::Glpk), costBy(lp::Method::Staged), 1);
    }

    void negativePricesGiveAPossibleSchedule() {
        const Study study = openProject(referencePath("household/negative-prices.json")).study;
        ResultCache cache;
        const SharedResult result = runHousehold(study, {0, true, true}, cache);
        VERIFY_NO_FAULT(physicalFault(plantOf(study), *result->sems->schedule));
        VERIFY_NO_FAULT(comfortFault(plantOf(study), *result->simulation.schedule, *result->sems->schedule));
        COMPARE_NEAR(result->simulation.summary.year.cost, 1022.82, 0.005);
        const double cost = result->sems->summary.year.cost;
        qInfo("SEMS costs %.2f; the bound is %.2f", cost, cost - result->optimality.gap.value_or(0));
        QVERIFY(cost <= 390);
        QVERIFY(householdNotices(study, 0, *result).join(' ').contains("not proven optimal"));
    }
};

QTEST_GUILESS_MAIN(HouseholdReferenceTest)
#include "household_reference_test.moc"
