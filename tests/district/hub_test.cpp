#include "hub/formulation.h"
#include "hub/thermal.h"
#include "model/random.h"

#include "support/checks.h"
#include "support/hub_faults.h"

#include <QTemporaryDir>

#include <glpk.h>

using namespace hearthplan;
using namespace hearthplan::hub;
using test::faultOf;

namespace {

Problem problemOf(const System& system, int hours) {
    return {Timeline::hourly(hours), {system}};
}

/// Heat of 4, 2, 2 and 1 MW. A base plant costs 25 a year and 1 a MWh; a peak plant 5 a year and 10 a MWh.
System baseAndPeak() {
    System system;
    const int heat = system.add(Bus{"heat", Text::verbatim("heat"), Profile{4, 2, 2, 1}});
    system.add(
        Process{.name = "base", .ports = {{heat, 1.0}}, .loads = {{system.add(Plant{"base", 25})}}, .costPerMwh = 1.0});
    system.add(Process{.name = "peak",
                       .ports = {{heat, 1.0}},
                       .loads = {{system.add(Plant{"peak", 5})}},
                       .costPerMwh = 10.0,
                       .co2PerMwh = 1.0});
    return system;
}

/// Nodes in a row, each with sun, a battery, CHP and a heat pump.
Problem randomProblem(int seed) {
    Random random(seed);
    const int hours = seed % 3 == 0 ? 24 * random.integer(5, 9) : random.integer(1, 80);
    const double scale = std::pow(10.0, random.integer(-2, 4));
    const auto varying = [&](double low, double high) {
        Profile values(hours);
        std::ranges::generate(values, [&] { return std::max(0.0, random.uniform(low, high)); });
        return values;
    };
    System system;
    for (int node = 0, last = -1; node <= seed % 2; ++node) {
        const std::string name = std::to_string(node);
        const int power = system.add(Bus{"power" + name, {}, scale * Hourly(varying(0.5, 2))});
        const int heat = system.add(Bus{"heat" + name, {}, scale * Hourly(varying(-1, 3))});
        const auto plant = [&](const char* kind, double perHour) {
            return system.add(Plant{kind + name, perHour * hours * random.uniform(0.5, 2), 0.01 * hours});
        };
        system.add(Process{.name = "buy" + name,
                           .ports = {{power, 1.0}},
                           .costPerMwh = varying(20, 200),
                           .co2PerMwh = 0.4,
                           .mostMw = 6 * scale});
        system.add(Process{"spill" + name, {{power, -1.0}}});
        system.plants[plant("sun", 15)].ports = {{power, varying(-1, 1)}};
        system.limits.push_back({"roof" + name, {}, {{static_cast<int>(system.plants.size()) - 1, 2}}, 0, 5 * scale});
        system.add(Process{.name = "chp" + name,
                           .ports = {{heat, 1.0}, {power, 0.5}},
                           .loads = {{plant("chp", 10)}},
                           .costPerMwh = 50.0,
                           .co2PerMwh = 0.3,
                           .mostMwh = 0.5 * scale * hours});
        system.add(Process{"pump" + name, {{heat, 1.0}, {power, -1.0 / Hourly(varying(2, 4))}}, {{plant("pump", 10)}}});
        const int battery = plant("battery", 3);
        system.addStorage(power, battery, {0.01, 0.95, 0.9, {battery, 2.0}});
        if (last >= 0)
            system.addLink(last, power, plant("line", 2), 0.97);
        last = power;
    }
    const std::vector<Profile> series{system.buses[0].demandMw.values()};
    Problem problem{seed % 3 == 0   ? Timeline::typicalDays(hours, 2, series, series)
                    : seed % 3 == 1 ? Timeline::hourly(hours)
                                    : Timeline::keepingPeaks(hours, 3, series),
                    {system}};
    if (seed % 4 == 0) {
        problem.periods.push_back(system);
        problem.periods.back().year = 10;
        problem.periods.back().co2PricePerT = 100;
        problem.co2Budget = 3 * scale * hours;
    }
    return problem;
}

} // namespace

class HubTest : public QObject {
    Q_OBJECT

private slots:
    void baseLoadIsBuiltWhereItRunsLongEnough() {
        // Base pays from (25 − 5) / (10 − 1) = 2.2 hours: for the 2 MW that are needed in three.
        const Problem problem = problemOf(baseAndPeak(), 4);
        for (const lp::Method method : {lp::Method::Staged, lp::Method::Glpk}) {
            const Outcome outcome = solve(problem, method);
            VERIFY_NO_FAULT(faultOf(problem, outcome));
            COMPARE_NEAR(outcome.periods[0].sizes[0], 2, 1e-4);
            COMPARE_NEAR(outcome.periods[0].sizes[1], 2, 1e-4);
            COMPARE_NEAR(outcome.periods[0].cost, 2 * 25 + 2 * 5 + 7 * 1 + 2 * 10, 1e-4);
            COMPARE_NEAR(outcome.periods[0].co2, 2, 1e-4);
        }
    }

    void anAnnualLimitAndACapOnCo2Hold() {
        System scarce = baseAndPeak();
        scarce.processes[0].mostMwh = 4;
        COMPARE_NEAR(solve(problemOf(scarce, 4)).objective, 25 + 3 * 5 + 4 + 5 * 10, 1e-4);
        System capped = baseAndPeak();
        capped.mostCo2 = 0.5;
        COMPARE_NEAR(solve(problemOf(capped, 4)).objective, 3.5 * 25 + 0.5 * 5 + 8.5 + 0.5 * 10, 1e-4);
    }

    void amongEqualsInCo2TheCheapestIsTaken() {
        System system = baseAndPeak();
        system.add(Process{
            .name = "dear", .ports = {{0, 1.0}}, .loads = {{system.add(Plant{"dear", 40})}}, .costPerMwh = 1.0});
        Problem problem = problemOf(system, 4);
        problem.aim.perCo2T = 1e5;
        const Operation operation = solve(problem).periods[0];
        COMPARE_NEAR(operation.co2, 0, 1e-6);
        COMPARE_NEAR(operation.cost, 4 * 25 + 9, 1e-3);
    }

    void aStoreCarriesEnergyRoundTheEndOfTheYear() {
        // 1 MWh is wanted in the first hour, and is cheap in the last: 1 / (0.8 · 0.9 · 0.5) is bought, 2.5 stored.
        System system;
        const int bus = system.add(Bus{"power", {}, Profile{1, 0, 0}});
        system.add(Process{.name = "buy", .ports = {{bus, 1.0}}, .costPerMwh = Profile{100, 100, 9}});
        const int store = system.add(Plant{"store", 2});
        system.addStorage(bus, store, {0.5, 0.9, 0.8, {store, 0.1}});
        const Problem problem = problemOf(system, 3);
        const Outcome outcome = solve(problem);
        VERIFY_NO_FAULT(faultOf(problem, outcome));
        COMPARE_NEAR(outcome.periods[0].sizes[store], 2.5, 1e-4);
        COMPARE_NEAR(outcome.objective, 25 + 5, 1e-4);
    }

    void plantIsPaidForWhileItLastsAndGrowsNoFasterThanAllowed() {
        Problem problem{Timeline::hourly(1)};
        for (const int year : {2020, 2030, 2040}) {
            System& system =
                problem.periods.emplace_back(System{.year = year, .discountedYears = year == 2020 ? 10.0 : 5.0});
            const int bus = system.add(Bus{"heat", {}, 3.0});
            system.add(Process{.name = "buy", .ports = {{bus, 1.0}}, .costPerMwh = 100.0});
            const int plant = system.add(Plant{.name = "own",
                                               .annuity = 10,
                                               .upkeep = 1,
                                               .existing = year == 2020 ? 1.0 : 0.0,
                                               .mostAdded = 1,
                                               .lifetimeYears = 20});
            system.add(Process{"own", {{bus, 1.0}}, {{plant}}});
        }
        // In service: the old MW and a new one; two new ones; and two again, as that of 2020 has gone.
        const Outcome outcome = solve(problem);
        VERIFY_NO_FAULT(faultOf(problem, outcome));
        for (const Operation& period : outcome.periods)
            COMPARE_NEAR(period.sizes[0], 2, 1e-4);
        COMPARE_NEAR(outcome.periods[0].cost, 100 + 10 + 2, 1e-3);
        COMPARE_NEAR(outcome.periods[2].cost, 100 + 20 + 2, 1e-3);
        COMPARE_NEAR(outcome.objective, 10 * 112 + 5 * 122 + 5 * 122, 1e-2);
    }

    void typicalDaysLinkAStoreThroughTheSeasons() {
        // Three sunny days fill the store for three dark ones, which two typical days can only know if they are linked.
        Profile sun(6 * 24);
        std::fill_n(sun.begin(), 3 * 24, 1.0);
        System system;
        const int bus = system.add(Bus{"power", {}, 1.0});
        system.add(Plant{.name = "sun", .annuity = 10, .ports = {{bus, sun}}});
        const int store = system.add(Plant{"store", 1});
        system.addStorage(bus, store, {.rate = {store, 1.0}});
        const Problem problem{Timeline::typicalDays(6 * 24, 2, std::array{sun}, {}), {system}};
        QCOMPARE(problem.timeline.stepCount(), 48);
        COMPARE_NEAR(solve(problem).objective, 2 * 10 + 72, 1e-3);
    }

    void aShortfallNamesItsDemandAndItsHours() {
        System system = baseAndPeak();
        system.plants[0].most = 1;
        system.plants[1].most = 0.5;
        const Problem problem = problemOf(system, 4);
        const std::vector<Shortfall> shortfalls = shortfallsOf(problem, solve(problem));
        QCOMPARE(shortfalls.size(), 1U);
        QCOMPARE(shortfalls[0].what.english(), "heat");
        QCOMPARE(shortfalls[0].hours, (std::vector{0, 1, 2}));
        COMPARE_NEAR(shortfalls[0].amount, 2.5 + 0.5 + 0.5, 1e-4);
        QVERIFY(shortfallsOf(problemOf(baseAndPeak(), 4), solve(problemOf(baseAndPeak(), 4))).empty());
    }

    void variableStepsKeepThePeakAndTheSum() {
        const Profile load{2, 3, 2, 3, 9, 3, 2, 3, 1, 2, 3, 2};
        const Timeline timeline = Timeline::keepingPeaks(12, 3, std::array{load});
        QCOMPARE(timeline.durationsH(), (Profile{3, 1, 1, 1, 2, 1, 3}));
        QCOMPARE(timeline.bySteps(load)[2], 9.0);
        COMPARE_NEAR(timeline.yearOf(timeline.bySteps(load).values()), 35, 1e-12);
    }

    void randomSystemsBalanceAndAgreeWithGlpk() {
        for (int seed = 1; seed <= 36; ++seed) {
            const Problem problem = randomProblem(seed);
            const Outcome outcome = solve(problem);
            QVERIFY2(faultOf(problem, outcome).isEmpty(),
                     qPrintable(QString::number(seed) + ": " + faultOf(problem, outcome)));
            COMPARE_NEAR(outcome.objective / solve(problem, lp::Method::Glpk).objective, 1, 2e-6);
            QCOMPARE(packed(unpacked(packed(outcome))), packed(outcome));
        }
    }

    void anotherSolverFindsTheSameInTheMpsFile() {
        const Problem problem = randomProblem(12);
        const QTemporaryDir folder;
        QFile file(folder.filePath("hub.mps"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(asMps(problem).c_str()) > 0 && file.flush());
        glp_term_out(GLP_OFF);
        const std::unique_ptr<glp_prob, decltype(&glp_delete_prob)> read(glp_create_prob(), glp_delete_prob);
        QCOMPARE(glp_read_mps(read.get(), GLP_MPS_FILE, nullptr, QFile::encodeName(file.fileName())), 0);
        glp_scale_prob(read.get(), GLP_SF_AUTO);
        QCOMPARE(glp_simplex(read.get(), nullptr), 0);
        COMPARE_NEAR(glp_get_obj_val(read.get()) / solve(problem).objective, 1, 2e-6);
    }

    void exergyIsPositiveForHeatAndForCold() {
        COMPARE_NEAR(heatExergy({60.0, 36.0}, 0.0)[0], 1 - 273.15 / (24 / std::log(333.15 / 309.15)), 1e-12);
        COMPARE_NEAR(coldExergy({10.0, 10.0}, 30.0)[0], 303.15 / 283.15 - 1, 1e-12);
        QCOMPARE(coldExergy({10.0, 10.0}, 5.0)[0], 0.0);
        // Air at 7 °C is seen as 0 °C, and water at 35 °C as 38 °C.
        COMPARE_NEAR(heatPumpCop(airAsSource(7.0), {35.0, 35.0}, 0.5)[0], 0.5 * 311.15 / 38, 1e-9);
    }
};

QTEST_APPLESS_MAIN(HubTest)
#include "hub_test.moc"
