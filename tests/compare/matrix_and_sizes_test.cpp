#include "model/changes.h"
#include "study/compare/matrix_effects.h"
#include "study/compare/pathway.h"
#include "study/compare/size_study.h"
#include "study/examples.h"

#include "support/analyses.h"
#include "support/checks.h"
#include "support/scratch.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

Study pvAndBattery(const char* largePvIsTicked) {
    return studyOf(QString("{'households': [{}], 'economics': {'sensitivity': 0}, 'matrix': {'components': ["
                           "{'name': 'PV', 'options': [{'name': 'None'}, {'name': '4', 'pv': {'peak_kw': 4}}, {'name': "
                           "'8', 'ticked': %1, 'pv': {'peak_kw': 8}}]},"
                           "{'name': 'Battery', 'options': [{'name': 'None'}, {'name': 'Yes', 'battery': {}}]},"
                           "{'name': 'Always', 'options': [{'occupants': {'persons': 5}}]}]}}")
                       .arg(largePvIsTicked));
}

/// Two components, with made-up bills, full costs and CO2 by combination, and a SEMS that saves 1 and costs 5.
MatrixResults madeUp(const std::array<std::array<double, 3>, 4>& figures) {
    MatrixResults results{Matrix(pvAndBattery("false"))};
    for (const auto& [cost, annualCost, co2Kg] : figures) {
        for (const double sems : {0.0, 1.0})
            results.appraisals.push_back({.year = {.cost = cost - sems, .co2Kg = co2Kg},
                                          .flows = CashFlows({.years = 1}),
                                          .annualCost = annualCost + 4 * sems});
    }
    return results;
}

QList<int> componentsOf(const std::vector<PathwayStep>& steps) {
    QList<int> components;
    for (const PathwayStep& step : steps)
        components += step.move.component;
    return components;
}

} // namespace

class MatrixAndSizesTest : public QObject {
    Q_OBJECT

private slots:
    void theExampleHasThePapersHouseholds() {
        const Study study = exampleNamed("scenario-matrix").study();
        const Matrix matrix(study);
        QCOMPARE(matrix.combinationCount(), 2 * 192);
        std::set<std::uint64_t> distinct;
        for (int combination = 0; combination < matrix.combinationCount(); ++combination)
            distinct.insert(study.digest(0, matrix.courseOf(combination).at(0).variant.entered));
        QCOMPARE(distinct.size(), 192U);
    }

    void analysesOfMadeUpResults() {
        const MatrixResults results =
            madeUp({{{1000, 1000, 3000}, {990, 1200, 3000}, {700, 900, 2000}, {550, 960, 1700}}});
        const Matrix::Move pv{0, 0, 1};
        const Matrix::Move battery{1, 0, 1};
        const std::vector<HeldSaving> savings = rankedSavings(results, pv);
        QCOMPARE(savings.size(), 4U);
        QCOMPARE(savings.front().saving, 300.0);
        QCOMPARE(savings.back().saving, 440.0);
        QCOMPARE(interactionOf(results, pv, battery), 140.0);
        QCOMPARE(interactionOf(results, battery, pv), 140.0);
        QCOMPARE(spreadOf(results, 0, 1, true, &Outcome::cost).mean, 624.0);
        QCOMPARE(spreadOf(results, 1, 0, false, &Outcome::cost).lowest, 700.0);

        QCOMPARE(componentsOf(pathwayOf(results, PathwayOrder::OperatingCost)), QList({0, 1, 2}));
        QCOMPARE(componentsOf(pathwayOf(results, PathwayOrder::FullCost)), QList({0}));
        const std::vector<PathwayStep> abatement = abatementOf(results);
        QCOMPARE(componentsOf(abatement), QList({0, 1}));
        COMPARE_NEAR(abatementCostPerT(results, abatement[0]), -100, 1e-9);
        COMPARE_NEAR(abatementCostPerT(results, abatement[1]), 200, 1e-9);
    }

    void aRowIsTheHouseholdEnteredByHandAndKnownRowsAreReused() {
        ResultCache cache;
        const AnalysisRun small("matrix", pvAndBattery("false"), cache);
        QCOMPARE(small.computedCount, 8);
        const AnalysisRun large("matrix", pvAndBattery("true"), cache);
        QCOMPARE(large.computedCount, 4);

        const SharedResult byHand = runHousehold(
            studyOf("{'households': [{'occupants': {'persons': 5}, 'pv': {'peak_kw': 8}, 'battery': {}}]}"), {0},
            cache);
        QCOMPARE(large.at("combinations/5/options").toArray(), QJsonArray({"8", "Yes"}));
        COMPARE_NEAR(large.number("combinations/5/simulation/cost"), byHand->simulation.summary.year.cost, 1e-6);
        COMPARE_NEAR(large.number("combinations/5/sems/cost"), byHand->sems->summary.year.cost, 1e-6);
    }

    void aHeldComponentIsNeverGivenUp() {
        const QString study =
            "{'households': [{'cooling': {}}], 'economics': {'sensitivity': 0}, 'matrix': {'components': [{'held': %1, "
            "'options': [{'name': 'Kept'}, {'name': 'Gone', 'without': ['cooling']}]}]}}";
        ResultCache cache;
        QCOMPARE(AnalysisRun("matrix", studyOf(study.arg("false")), cache).at("best/options/0"), "Gone");
        const AnalysisRun held("matrix", studyOf(study.arg("true")), cache);
        QCOMPARE(held.at("best/options/0"), "Kept");
        QVERIFY(held.at("pathway_by_full_cost").toArray().isEmpty());
    }

    void cancellingKeepsWhatIsDone() {
        ResultCache cache;
        RunOptions options{.threads = 1};
        options.onProgress = [&options](int done, int) {
            if (done == 3)
                options.cancellation.request();
        };
        QCOMPARE(messageOf([&] { analysisNamed("matrix").run(pvAndBattery("false"), cache, options); }), "cancelled");
        QCOMPARE(AnalysisRun("matrix", pvAndBattery("false"), cache).computedCount, 5);
    }

    void anEndlessMatrixIsRefused() {
        const QStringList components(70, "{'options': [{}, {}]}");
        const Study study = studyOf("{'households': [{}], 'matrix': {'components': [" + components.join(',') + "]}}");
        QVERIFY(messageOf([&] { const Matrix matrix(study); }).startsWith("matrix: asks for"));
    }

    void jointSizingIsNoWorseThanAnyPointOfAnyCurve() {
        const Study study =
            studyOf("{'households': [{'building': {'h_opaque_w_k': 450}, 'heating': {'space_supply_c': 50}, 'pv': "
                    "{'peak_kw': 2}}],"
                    "'economics': {'electricity_price_growth': 0.02, 'co2_price_per_t': 100}, 'costs': {'year': 2040, "
                    "'pv': {'fixed': 800}},"
                    "'sizing': {'points': 3, 'max_space_heating_tank_l': 0, 'max_hot_water_tank_l': 0}}");
        ResultCache cache;
        const RunOptions options;
        FigureWork work(study, cache, options);
        const SizeStudy sizes = studySizes(work);
        QCOMPARE(sizes.curves.size(), 4U);
        int warmCount = 0;
        for (const CostCurve& curve : sizes.curves) {
            for (const SizedHouse& point : curve.points) {
                warmCount += point.result.keepsComfort ? 1 : 0;
                QVERIFY(!(point.annualCost < curve.optimum.annualCost - 0.01));
                QVERIFY(!(point.annualCost < sizes.optimum.annualCost - 0.01));
            }
        }
        QVERIFY(warmCount >= 12);
        QVERIFY(sizes.optimum.annualCost < sizes.asEntered.annualCost - 100);
        QVERIFY(std::isnan(sizes.curves[2].points.front().annualCost));

        Record adopted = study;
        adopted.addPart("scenarios", scenarioOf(work, sizes));
        adopted.replace(Path{{"economics"}}, {{"sensitivity", 0.0}});
        const Study withScenario(adopted);
        const Household proposed =
            householdOf(withScenario, {0, withChange(adopted.part("households"), adopted.part("scenarios"))});
        COMPARE_NEAR(proposed.battery.capacityKwh, sizes.optimum.result.sizes[indexOf(Sized::Battery)], 0.051);
        QCOMPARE(AnalysisRun("scenarios", withScenario, cache).view.notices, QStringList());
    }

    void aColdCombinationNeverWins() {
        ResultCache cache;
        const AnalysisRun run(
            "matrix",
            studyOf("{'households': [{'heating': {'type': 'gas_boiler'}}], 'matrix': {'components': [{'options': "
                    "[{'name': 'Warm'}, {'name': 'Cold', 'heating': {'capacity_kw': 1}}]}]}}"),
            cache);
        QVERIFY(run.number("combinations/1/simulation/annual_cost") <
                run.number("combinations/0/simulation/annual_cost"));
        QCOMPARE(run.at("best/options/0"), "Warm");
        QVERIFY(run.at("pathway_by_operating_cost").toArray().isEmpty());
    }
};

QTEST_GUILESS_MAIN(MatrixAndSizesTest)
#include "matrix_and_sizes_test.moc"
