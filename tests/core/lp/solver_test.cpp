#include "lp/glpk_solver.h"
#include "lp/solve.h"
#include "lp/sparse_form.h"
#include "lp/staged/interior_point.h"
#include "model/random.h"

#include "support/checks.h"

#include <QTemporaryDir>

#include <glpk.h>

using namespace hearthplan;
using namespace hearthplan::lp;

namespace {

using Values = std::vector<double>;

/// Demand 1 at prices 1, 5, 2, 9, and a store of 1.5 that starts with 0.5: buy 2, 0, 1.5, 0.
Programme arbitrage() {
    Programme programme(4);
    const Variable bought = programme.add({.name = "bought", .cost = Values{1, 5, 2, 9}});
    const Variable level = programme.add({.name = "level", .upper = 1.5, .initial = 0.5});
    programme.require("store", level == previous(level) + bought - 1.0);
    return programme;
}

/// A chain of leaky stores, with up to two sizes that span the horizon.
Programme randomProgramme(int seed) {
    Random random(seed);
    const int steps = seed < 70 ? seed + 1 : random.integer(100, 700);
    const auto varying = [&](double low, double high) {
        Values values(steps);
        for (double& value : values)
            value = random.uniform(low, high);
        return PerStep(values);
    };
    Programme programme(steps);
    const Variable bought = programme.add({.name = "bought", .cost = varying(0.1, 1)});
    const Variable spilt = programme.add({.name = "spilt", .upper = max(varying(-1, 1), 0.0)});
    Expression load = Expression(varying(0, 2)) + spilt;
    for (int store = seed % 4; store > 0; --store) {
        const Variable in = programme.add({.name = "in", .upper = varying(0, 2)});
        const Variable out = programme.add({.name = "out", .upper = 1.0});
        const Variable level = programme.add({.name = "level", .upper = 6.0, .initial = random.uniform(0, 1)});
        programme.require("store", level == varying(0.9, 1) * previous(level) + 0.9 * in - out);
        if (store == 2)
            programme.require("size",
                              level <= programme.add({.name = "size", .cost = 0.02 * steps, .spansHorizon = true}));
        load = load + in - out;
    }
    programme.require("balance", bought == load);
    if (seed % 3 == 0)
        programme.require("peak", bought <= programme.add({.name = "peak", .cost = 0.1 * steps, .spansHorizon = true}));
    return programme;
}

} // namespace

class SolverTest : public QObject {
    Q_OBJECT

private slots:
    void aCutoffStopsOnlyWhatIsDearer() {
        for (int seed = 60; seed < 80; ++seed) {
            const Programme programme = randomProgramme(seed);
            const double optimum = solveStaged(programme).objective;
            QVERIFY(solveStagedBelow(programme, optimum + 1e-4).has_value());
            QVERIFY(!solveStagedBelow(programme, optimum - 0.1).has_value());
        }
    }

    void bothFindAKnownOptimumAndItsPrices() {
        for (const Method method : {Method::Staged, Method::Glpk}) {
            const Solution solution = solve(arbitrage(), method);
            QVERIFY(solution.outcome == Outcome::Optimal && solution.method == method);
            COMPARE_NEAR(solution.objective, 5, 1e-6);
            COMPARE_NEAR(solution.value({0}, 0), 2, 1e-6);
            COMPARE_NEAR(solution.value({0}, 2), 1.5, 1e-6);
            COMPARE_NEAR(solution.point.shadowPrices[0][3], -2, 1e-5);
        }
    }

    void stagedAgreesWithGlpkAtEveryLength() {
        for (int seed = 0; seed < 90; ++seed) {
            const Programme programme = randomProgramme(seed);
            const Solution staged = solveStaged(programme);
            QVERIFY2(staged.outcome == Outcome::Optimal, qPrintable(QString::number(seed)));
            COMPARE_NEAR(staged.objective, solveWithGlpk(programme).objective, 2e-6 * (1 + staged.objective));
        }
    }

    void theJudgeSeesThroughAWrongAnswer() {
        const Programme programme = arbitrage();
        const Point optimum = solveStaged(programme).point;
        Point dear = optimum;
        dear.values = {{0.5, 1, 1, 1}, {0, 0, 0, 0}};
        const Solution judged = judge(programme, dear, Method::Staged);
        QVERIFY(judged.outcome == Outcome::Feasible);
        COMPARE_NEAR(judged.gap, 16.5 - 5, 1e-5);

        Point cheating = optimum;
        cheating.values[0][0] -= 0.01;
        QVERIFY(judge(programme, cheating, Method::Staged).outcome == Outcome::NoSolution);
        cheating.values[0][0] = std::nan("");
        QVERIFY(judge(programme, cheating, Method::Staged).outcome == Outcome::NoSolution);
    }

    void glpkTakesOverWhereTheStagedSolverFails() {
        const Solution solution = solve(arbitrage(), Method::Staged, {}, 1);
        QVERIFY(solution.outcome == Outcome::Optimal && solution.method == Method::Glpk);
        COMPARE_NEAR(solution.objective, 5, 1e-6);
    }

    void anImpossibleProgrammeHasNoSolution() {
        Programme programme(5);
        programme.require("short", programme.add({.name = "flow", .upper = 1.0}) == Expression(2.0));
        QVERIFY(solve(programme, Method::Staged).outcome == Outcome::NoSolution);
    }

    void aProgrammeWithNothingToChooseIsSolved() {
        Programme programme(2);
        programme.require("given",
                          programme.add({.name = "flow", .lower = 2.0, .upper = 2.0, .cost = 3.0}) == Expression(2.0));
        for (const Method method : {Method::Staged, Method::Glpk}) {
            QVERIFY(solve(programme, method).outcome == Outcome::Optimal);
            QCOMPARE(solve(programme, method).objective, 12.0);
        }
    }

    void badNumbersNeverReachASolver() {
        Programme programme(2);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, programme.add({.cost = std::nan("")}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, programme.add({.lower = 2.0, .upper = 1.0}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, programme.add({.upper = Values{1, 2, 3}}));
    }

    void cancellingStopsBothAndLeavesGlpkUsable() {
        const Cancellation cancellation;
        cancellation.request();
        for (const Method method : {Method::Staged, Method::Glpk})
            QVERIFY_THROWS_EXCEPTION(Cancelled, solve(randomProgramme(75), method, cancellation));
        COMPARE_NEAR(solveWithGlpk(arbitrage()).objective, 5, 1e-6);
    }

    void theMpsFileHasTheSameOptimum() {
        Programme programme = arbitrage();
        programme.add({.name = "fee", .lower = 1.0, .upper = 1.0, .cost = 2.0});
        programme.require("peak", Variable{0} <=
                                      programme.add({.name = "peak", .lower = 0.5, .cost = 3.0, .spansHorizon = true}));
        const QTemporaryDir folder;
        QFile file(folder.filePath("a.mps"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(SparseForm(programme).toMps().c_str());
        file.close();

        glp_term_out(GLP_OFF);
        const std::unique_ptr<glp_prob, void (*)(glp_prob*)> problem(glp_create_prob(), glp_delete_prob);
        QCOMPARE(glp_read_mps(problem.get(), GLP_MPS_FILE, nullptr, QFile::encodeName(file.fileName()).constData()), 0);
        QCOMPARE(glp_simplex(problem.get(), nullptr), 0);
        COMPARE_NEAR(glp_get_obj_val(problem.get()), solveStaged(programme).objective, 1e-6);
    }
};

QTEST_APPLESS_MAIN(SolverTest)
#include "solver_test.moc"
