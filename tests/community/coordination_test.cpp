#include "community/coordination.h"
#include "household/sems/sems_programme.h"
#include "household/simulation.h"
#include "lp/solve.h"
#include "model/arithmetic.h"
#include "model/random.h"

#include "support/checks.h"
#include "support/random_study.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

constexpr double feePerKwh = 0.03;

/// Ten days of spring in ordinary houses that differ in their devices.
std::vector<Plant> plantsOf(std::uint64_t seed, int count) {
    Random random(seed);
    WeeklySchedule price;
    std::ranges::generate(price.weekday, [&] { return random.uniform(0.2, 0.45); });
    price.weekend = price.weekday;
    std::vector<Plant> plants;
    for (int index = 0; index < count; ++index) {
        Record household;
        household.addPart("occupants", {{"seed", 1.0 + index}});
        household.addPart("heating", {{"type", std::string(index % 3 == 0 ? "gas_boiler" : "air_heat_pump")}});
        if (index % 2 == 0)
            household.addPart("pv", {{"peak_kw", random.uniform(4, 12)}});
        for (const char* device : {"battery", "hot_water_tank", "space_heating_tank", "vehicle"}) {
            if (random.chance(0.5))
                household.addPart(device, {});
        }
        Record study;
        study.addPart("tariff", {{"electricity_per_kwh", Series(price)}});
        study.addPart("households", household);
        plants.push_back(excerpt(plantOf(study), 80, 10));
    }
    return plants;
}

Coordination coordinated(const std::vector<Plant>& plants, double limitKwh, int mostSolvedJointly, double tolerance) {
    std::vector<Participant> participants;
    participants.reserve(plants.size());
    for (const Plant& plant : plants)
        participants.push_back(householdParticipant([&plant] { return plant; }, feePerKwh));
    const Prices& prices = plants.front().prices;
    const auto inTurn = [](std::size_t count, const std::function<void(std::size_t)>& work) {
        for (std::size_t index = 0; index < count; ++index)
            work(index);
    };
    return coordinate(participants, {Profile(prices.feedInPerKwh.size())},
                      Transformer({prices.electricityPerKwh, prices.feedInPerKwh}, feePerKwh, limitKwh),
                      {.tolerance = tolerance, .mostSolvedJointly = mostSolvedJointly, .forEach = inTurn});
}

/// Stated another way than in the engine: each pays its own bill, and the shared energy earns its margin.
double jointOptimumByGlpk(const std::vector<Plant>& plants, double limitKwh) {
    const Prices& prices = plants.front().prices;
    lp::Programme joint(plants.front().stepCount());
    lp::Expression imports;
    lp::Expression exports;
    for (const Plant& plant : plants) {
        const SemsProgramme own = makeSemsProgramme(plant, simulate(plant), Directions(plant.stepCount()), 0);
        const int first = joint.append(own.programme);
        imports = imports + lp::Variable{first + own.variables.gridImport.index};
        if (!own.variables.gridExport.isAbsent())
            exports = exports + lp::Variable{first + own.variables.gridExport.index};
    }
    const lp::PerStep feedIn = prices.feedInPerKwh;
    const lp::Variable shared = joint.add({.name = "shared", .cost = feedIn + feePerKwh - prices.electricityPerKwh});
    const lp::Variable curtailed = joint.add({.name = "curtailed", .cost = feedIn});
    joint.require("taken", shared <= imports);
    joint.require("given", shared + curtailed <= exports);
    if (std::isfinite(limitKwh)) {
        joint.require("import", imports - shared <= limitKwh);
        joint.require("export", exports - shared - curtailed <= limitKwh);
    }
    const lp::Solution solution = lp::solve(joint, lp::Method::Glpk);
    return solution.outcome == lp::Outcome::Optimal ? solution.objective : std::nan("");
}

} // namespace

class CoordinationTest : public QObject {
    Q_OBJECT

private slots:
    void threeMembersEqualTheJointProgramme_data() {
        QTest::addColumn<int>("seed");
        QTest::addColumn<double>("limitKwh");
        for (int seed = 0; seed < 6; ++seed)
            QTest::addRow("%d", seed) << seed << (seed % 2 == 0 ? lp::unbounded : 6.0);
    }
    void threeMembersEqualTheJointProgramme() {
        QFETCH(int, seed);
        QFETCH(double, limitKwh);
        const std::vector<Plant> plants = plantsOf(seed, 3);
        const double optimum = jointOptimumByGlpk(plants, limitKwh);
        // As the product does for so few, and by the negotiation that it uses for more.
        for (const int mostSolvedJointly : {CoordinationOptions().mostSolvedJointly, 0}) {
            const Coordination result = coordinated(plants, limitKwh, mostSolvedJointly, 0.001);
            COMPARE_NEAR(result.coordinated.bill, optimum, 0.001 * optimum);
            QVERIFY(result.coordinated.objective - result.gap <= optimum + 1e-3);
            QVERIFY(std::ranges::max(result.coordinated.netKwh) <= limitKwh + 1e-3);
            QVERIFY(result.coordinated.objective < result.alone.objective - 0.1);
        }
    }

    void tenMembersComeWithinTheirProvenGap() {
        const std::vector<Plant> plants = plantsOf(7, 10);
        const Coordination result = coordinated(plants, 16, 4, 0.01);
        const double optimum = jointOptimumByGlpk(plants, 16);
        QVERIFY(std::ranges::max(result.alone.netKwh) > 20);
        QVERIFY(std::ranges::max(result.coordinated.netKwh) <= 16 + 1e-3);
        QVERIFY(result.gap <= 0.01 * result.coordinated.bill);
        QVERIFY(result.coordinated.bill >= optimum - 0.01 && result.coordinated.bill <= optimum + result.gap + 0.01);
    }

    void aLimitThatCannotBeKeptIsBrokenLess() {
        const Coordination result = coordinated(plantsOf(3, 6), 1, 4, 0.01);
        const auto overKwh = [](const JointYear& year) {
            double kwh = 0;
            for (const double netKwh : year.netKwh)
                kwh += std::max(0.0, netKwh - 1);
            return kwh;
        };
        QVERIFY(overKwh(result.coordinated) > 0 && overKwh(result.coordinated) < overKwh(result.alone));
    }
};

QTEST_APPLESS_MAIN(CoordinationTest)
#include "coordination_test.moc"
