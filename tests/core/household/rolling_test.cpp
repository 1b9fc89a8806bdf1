#include "household/rolling/charges.h"
#include "household/rolling/forecast.h"
#include "household/sems/sems.h"
#include "household/simulation.h"
#include "io/study_json.h"

#include "support/checks.h"
#include "support/random_study.h"
#include "support/schedule_faults.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

const RollingSettings usual{
    .horizonHours = 36, .replanHours = 6, .temperatureErrorK = 1.5, .sunError = 0.3, .demandError = 1, .seed = 1};
const RollingSettings exact{.horizonHours = 48, .replanHours = 6};
const RollingSettings careless{
    .horizonHours = 24, .replanHours = 24, .temperatureErrorK = 8, .sunError = 1, .demandError = 1, .seed = 2};

void addSeeds(int count) {
    QTest::addColumn<int>("seed");
    for (int seed = 0; seed < count; ++seed)
        QTest::addRow("%d", seed) << seed;
}

Plant randomPlant(int seed, int dayCount) {
    return excerpt(plantOf(randomStudy(seed, seed % 3 == 2 ? PriceRange::Wild : PriceRange::Ordinary)), seed * 37 % 350,
                   dayCount);
}

Plant equippedHouse() {
    const QString prices = QStringLiteral("0.2,").repeated(6) + QStringLiteral("0.35,").repeated(18).chopped(1);
    return plantOf(parseStudy(QStringLiteral(R"({"tariff": {"electricity_per_kwh": {"weekday": [%1]}}, "households": [{
        "building": {"floor_area_m2": 150, "h_opaque_w_k": 150, "h_window_w_k": 60, "h_ventilation_w_k": 50},
        "heating": {"type": "air_heat_pump", "capacity_kw": 12}, "hot_water_tank": {"volume_l": 300},
        "pv": {"peak_kw": 8}, "battery": {"capacity_kwh": 7}}]})")
                                  .arg(prices)));
}

RollingResult rolled(const Plant& plant, const RollingSettings& settings, lp::Method method = lp::Method::Staged) {
    return operateRolling(plant, simulate(plant), settings, method);
}

double chargedCost(const RollingResult& result) {
    return sumOf(result.schedule, &Flows::cost) + result.comfortCharge + result.storeCharge;
}

bool decidesTheSame(const Flows& a, const Flows& b) {
    // The cost holds a share of the whole year's peak charge.
    return std::ranges::all_of(flowColumns(), [&](const FlowColumn& column) {
        return column.member == &Flows::cost || a.*column.member == b.*column.member;
    });
}

} // namespace

class RollingTest : public QObject {
    Q_OBJECT

private slots:
    void isPossibleAndNeverBeatsTheBound_data() { addSeeds(72); }
    void isPossibleAndNeverBeatsTheBound() {
        QFETCH(int, seed);
        const Plant plant = randomPlant(seed, 8);
        const SemsResult sems = optimise(plant, simulate(plant), lp::Method::Staged);
        const double cost = sumOf(sems.schedule, &Flows::cost);
        const double bound = cost - (sems.optimality.proven ? 0 : sems.optimality.gap.value_or(0));
        for (const RollingSettings& settings : {usual, exact, careless}) {
            const RollingResult result = rolled(plant, settings);
            VERIFY_NO_FAULT(physicalFault(plant, result.schedule));
            QVERIFY(result.comfortCharge >= 0 && result.storeCharge >= 0);
            QVERIFY2(chargedCost(result) >= bound - 1e-5 * std::max(100.0, std::abs(bound)),
                     qPrintable(QStringLiteral("%1 against %2").arg(chargedCost(result)).arg(bound)));
        }
    }

    void seesNothingBeyondItsHorizon_data() { addSeeds(12); }
    void seesNothingBeyondItsHorizon() {
        QFETCH(int, seed);
        const Plant plant = randomPlant(seed, 6);
        const int change = stepsIn(plant, 96);
        Plant other = plant;
        for (Profile* values : {&other.outdoorC, &other.solarGainW, &other.zone.mass.forcedC, &other.zone.air.forcedC,
                                &other.minC, &other.hotWaterKwh, &other.appliancesKwh, &other.pvKwh, &other.tripKwh,
                                &other.prices.electricityPerKwh, &other.prices.feedInPerKwh, &other.prices.fuelPerKwh})
            std::for_each(values->begin() + change, values->end(), [](double& value) { value *= 0.7; });

        const Schedule first = rolled(plant, usual).schedule;
        const Schedule second = rolled(other, usual).schedule;
        const auto parting = std::ranges::mismatch(first, second, decidesTheSame).in1 - first.begin();
        // The last plan that ends before the change is followed until the next.
        QVERIFY(parting >= change - stepsIn(plant, usual.horizonHours - usual.replanHours));
        QVERIFY(parting <= change);
    }

    void learnsOfDemandOnlyWhenItComes() {
        const Plant plant = excerpt(equippedHouse(), 100, 6);
        Plant other = plant;
        other.appliancesKwh[100] += 5;
        other.hotWaterKwh[100] += 5;
        const Schedule first = rolled(plant, usual).schedule;
        QCOMPARE(std::ranges::mismatch(first, rolled(other, usual).schedule, decidesTheSame).in1 - first.begin(), 100);
    }

    void liesBetweenRulesAndBound() {
        const Plant plant = excerpt(equippedHouse(), 50, 70);
        const Schedule simulation = simulate(plant);
        const double rules = sumOf(simulation, &Flows::cost);
        const double bound = sumOf(optimise(plant, simulation, lp::Method::Staged).schedule, &Flows::cost);
        const auto shareWon = [&](const RollingResult& result) {
            return (rules - chargedCost(result)) / (rules - bound);
        };
        const RollingResult realistic = rolled(plant, usual);
        const double withoutErrors = shareWon(rolled(plant, exact));
        QVERIFY(withoutErrors > 0.95);
        QVERIFY(shareWon(realistic) > 0.6 && shareWon(realistic) < withoutErrors);
        QVERIFY(shareWon(rolled(plant, careless)) < shareWon(realistic));
        QVERIFY(realistic.comfortCharge + realistic.storeCharge < 0.05 * (rules - bound));
    }

    void glpkPlansAsWell() {
        const Plant plant = excerpt(equippedHouse(), 60, 5);
        const RollingResult glpk = rolled(plant, usual, lp::Method::Glpk);
        VERIFY_NO_FAULT(physicalFault(plant, glpk.schedule));
        COMPARE_NEAR(chargedCost(glpk), chargedCost(rolled(plant, usual)), 0.01 * chargedCost(glpk));
    }

    void chargesOutweighWhatAColdHouseSaves() {
        const Plant plant = excerpt(equippedHouse(), 10, 5);
        Plant colder = plant;
        for (double& setPointC : colder.minC)
            setPointC -= 2;
        const Schedule simulation = simulate(plant);
        const double bound = sumOf(optimise(plant, simulation, lp::Method::Staged).schedule, &Flows::cost);
        const RollingResult cheat = withCharges(optimise(colder, simulate(colder), lp::Method::Staged).schedule, plant,
                                                simulation, lp::Method::Staged, {});
        QVERIFY(sumOf(cheat.schedule, &Flows::cost) < bound - 1);
        QVERIFY(cheat.missedComfortKh > 50 && cheat.comfortCharge > 0 && cheat.storeCharge > 0);
        QVERIFY(chargedCost(cheat) >= bound - 1e-4);
    }

    void errorsGrowWithLeadAndReachZoneAndHeatPump() {
        const Plant plant = equippedHouse();
        const Forecaster forecaster(plant, usual);
        const auto errorK = [&](int leadHours) {
            double squares = 0;
            for (int day = 0; day < 360; ++day) {
                const double forecastC = forecaster.outlook(24 * day, leadHours).outdoorC.back();
                squares += std::pow(forecastC - plant.outdoorC[24 * day + leadHours - 1], 2);
            }
            return std::sqrt(squares / 360);
        };
        COMPARE_NEAR(errorK(24), 1.5, 0.2);
        COMPARE_NEAR(errorK(6), 0.75, 0.1);

        const Plant outlook = forecaster.outlook(0, 24);
        const double warmerK = outlook.outdoorC[23] - plant.outdoorC[23];
        QVERIFY(warmerK * (outlook.zone.air.forcedC[23] - plant.zone.air.forcedC[23]) > 0);
        QVERIFY(warmerK * (outlook.space.inputPerDirectKwh[23] - plant.space.inputPerDirectKwh[23]) < 0);
        QVERIFY(outlook.pvKwh[12] != plant.pvKwh[12]);
    }

    void aPlanMustReachTheNext() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 rolled(randomPlant(0, 2), {.horizonHours = 6, .replanHours = 12}));
    }
};

QTEST_APPLESS_MAIN(RollingTest)
#include "rolling_test.moc"
