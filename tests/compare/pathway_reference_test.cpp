#include "store/project.h"
#include "study/compare/pathway.h"
#include "study/examples.h"

#include "support/analyses.h"
#include "support/checks.h"

#include <QFile>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// The example's matrix, on the reference study's weather, prices and buildings.
Study onReferenceInputs() {
    Record study = openProject(referencePath("household/paper-192.json")).study;
    const auto household = [&](const std::string& name) {
        return *std::ranges::find(study.parts("households"), name,
                                  [](const Record& one) { return wordsIn(one, "name", ""); });
    };
    Record matrix = exampleNamed("scenario-matrix").study().record().part("matrix");
    const auto take = [&](int component, int option, const std::string& from, const char* part) {
        matrix.replace(Path{{"components", component}, {"options", option}, {part}}, household(from).part(part));
    };
    const std::string fullest = "high-hp-buffer-cylinder-cooling-pv-battery";
    take(0, 1, "mid-gas", "building");
    take(0, 2, fullest, "building");
    take(1, 1, fullest, "heating");
    take(2, 1, fullest, "space_heating_tank");
    take(3, 1, fullest, "hot_water_tank");
    take(5, 1, fullest, "pv");
    take(6, 1, fullest, "battery");
    study.setParts("households", {household("low-gas-cooling")});
    study.setParts("matrix", {matrix});
    return Study(study);
}

QString referenceName(const Matrix& matrix, int combination) {
    const std::array<QStringList, 7> words{{{"low", "mid", "high"},
                                            {"-gas", "-hp"},
                                            {"", "-buffer"},
                                            {"", "-cylinder"},
                                            {"-cooling", ""},
                                            {"", "-pv"},
                                            {"", "-battery"}}};
    QString name;
    for (int component = 0; component < std::ssize(words); ++component)
        name += words[component][matrix.optionIn(combination, component)];
    return name;
}

} // namespace

class PathwayReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA(); }

    void theMatrixGivesTheReferenceCostsAndThePapersPathway() {
        const Study study = onReferenceInputs();
        ResultCache cache;
        const RunOptions options;
        FigureWork work(study, cache, options);
        const MatrixResults results = runMatrix(work);

        QFile file(referencePath("household/paper-192.expected.json"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QHash<QString, QJsonValue> expected;
        for (const QJsonValue household : QJsonDocument::fromJson(file.readAll())["households"].toArray())
            expected[household["name"].toString()] = household;
        QCOMPARE(results.matrix.combinationCount(), 2 * expected.size());
        for (int combination = 0; combination < results.matrix.combinationCount(); ++combination) {
            const QJsonValue household = expected.value(referenceName(results.matrix, combination));
            COMPARE_NEAR(results.appraisals[combination].year.cost,
                         household[combination % 2 == 0 ? "simulation" : "sems"]["cost"].toDouble(), 0.05);
        }

        QStringList order;
        for (const PathwayStep& step : pathwayOf(results, PathwayOrder::OperatingCost))
            order += QString::fromStdString(results.matrix.describe(step.move).english());
        const QStringList table6{"PV: 5 kWp", "Efficiency: High",   "Battery: 7 kWh",       "Heating: Heat pump",
                                 "SEMS",      "Buffer tank: 750 l", "Hot water tank: 450 l"};
        QCOMPARE(order, table6);
    }
};

QTEST_GUILESS_MAIN(PathwayReferenceTest)
#include "pathway_reference_test.moc"
