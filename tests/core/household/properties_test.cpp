#include "household/sems/sems.h"
#include "household/simulation.h"

#include "support/checks.h"
#include "support/random_study.h"
#include "support/schedule_faults.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

void addCases(int fortnights, int years) {
    QTest::addColumn<int>("seed");
    QTest::addColumn<bool>("isWholeYear");
    for (int seed = 0; seed < fortnights + years; ++seed)
        QTest::addRow("%d", seed) << seed << (seed >= fortnights);
}

Plant plantOfCase(PriceRange prices) {
    QFETCH(int, seed);
    QFETCH(bool, isWholeYear);
    Record study = randomStudy(seed, prices);
    if (isWholeYear)
        study.replace(Path{{"time"}}, {{"year", 2019.0 + seed % 2}});

    return isWholeYear ? plantOf(study) : excerpt(plantOf(study), seed * 37 % 350, 14);
}

void verifyPromises(const Plant& plant, const Schedule& simulation, const SemsResult& sems) {
    VERIFY_NO_FAULT(physicalFault(plant, sems.schedule));
    VERIFY_NO_FAULT(comfortFault(plant, simulation, sems.schedule));
    QVERIFY(sems.optimality.gap.has_value());
    const double simulatedExcessKwh = sumOf(simulation, &Flows::overImportLimitKwh);
    QVERIFY(sumOf(sems.schedule, &Flows::overImportLimitKwh) <= simulatedExcessKwh + 1e-4);
    if (simulatedExcessKwh == 0)
        QVERIFY(sumOf(sems.schedule, &Flows::cost) <= sumOf(simulation, &Flows::cost));
}

} // namespace

class PropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void ordinaryPrices_data() { addCases(120, 3); }
    void ordinaryPrices() {
        const Plant plant = plantOfCase(PriceRange::Ordinary);
        const Schedule simulation = simulate(plant);
        VERIFY_NO_FAULT(physicalFault(plant, simulation));

        const SemsResult staged = optimise(plant, simulation, lp::Method::Staged);
        const SemsResult glpk = optimise(plant, simulation, lp::Method::Glpk);
        verifyPromises(plant, simulation, staged);
        verifyPromises(plant, simulation, glpk);
        QVERIFY(staged.optimality.method == lp::Method::Staged);
        QVERIFY(staged.optimality.proven);
        const double cost = sumOf(staged.schedule, &Flows::cost);
        COMPARE_NEAR(sumOf(glpk.schedule, &Flows::cost), cost, 1e-5 * std::max(100.0, std::abs(cost)));
    }

    void wildPrices_data() { addCases(100, 2); }
    void wildPrices() {
        const Plant plant = plantOfCase(PriceRange::Wild);
        const Schedule simulation = simulate(plant);
        VERIFY_NO_FAULT(physicalFault(plant, simulation));
        verifyPromises(plant, simulation, optimise(plant, simulation, lp::Method::Staged));
    }

    void theAuditNoticesFaults() {
        const Plant plant = excerpt(plantOf(randomStudy(1, PriceRange::Ordinary)), 10, 2);
        const Schedule simulation = simulate(plant);
        for (const auto member : {&Flows::gridImportKwh, &Flows::generatorHeatKwh, &Flows::indoorC, &Flows::cost}) {
            Schedule tampered = simulation;
            tampered[7].*member += 0.001;
            QVERIFY(!physicalFault(plant, tampered).isEmpty());
        }
        Schedule colder = simulation;
        colder[7].indoorC -= 3.1;
        QVERIFY(!comfortFault(plant, simulation, colder).isEmpty());
    }
};

QTEST_APPLESS_MAIN(PropertiesTest)
#include "properties_test.moc"
