#include "household/heat_pump.h"
#include "household/sems/sems.h"
#include "household/simulation.h"
#include "household/summary.h"
#include "io/study_json.h"
#include "model/fields/tables.h"
#include "model/study.h"

#include "support/checks.h"
#include "support/random_study.h"
#include "support/schedule_faults.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// A house without sun or gains under a constant outdoor temperature, whose year can be worked out by hand.
struct Case {
    QString devices;
    QString tariff = R"("electricity_per_kwh": 0.3)";
    double outdoorC = 22;
    double hotWaterKw = 0;
    QString time;

    [[nodiscard]] Record study() const {
        return parseStudy(
            QStringLiteral(R"({"time": {%1}, "weather": {"temperature_c": %2}, "tariff": {%3}, "households": [{
            "building": {"floor_area_m2": 100, "h_opaque_w_k": 100, "h_window_w_k": 0, "h_ventilation_w_k": 0,
                         "internal_gains_w_m2": 0, "solar_aperture_m2": {"south": 0}},
            "occupants": {"appliances_kwh": 1, "hot_water_kwh": %4}%5}]})")
                .arg(time)
                .arg(outdoorC)
                .arg(tariff)
                .arg(hotWaterKw)
                .arg(devices.isEmpty() ? "" : ", " + devices));
    }

    [[nodiscard]] Totals simulated() const { return totals(false); }
    [[nodiscard]] Totals optimised() const { return totals(true); }

    [[nodiscard]] Totals totals(bool withSems) const {
        const Plant plant = plantOf(study());
        const Schedule simulation = simulate(plant);
        return summarise(plant.household,
                         withSems ? optimise(plant, simulation, lp::Method::Staged).schedule : simulation,
                         timeOf(study()))
            .year;
    }
};

/// `first` until noon, then `second`.
QString halves(double first, double second) {
    return QStringLiteral(R"({"weekday": [%1%2]})")
        .arg(QStringLiteral("%1,").arg(first).repeated(12), QStringLiteral("%1,").arg(second).repeated(12).chopped(1));
}

constexpr auto idealBattery = R"("battery": {"capacity_kwh": 6, "charge_efficiency": 1, "discharge_efficiency": 1%1})";
/// The opaque envelope in series with the air-to-surface transfer, at 20 K.
constexpr double heatLoadKw = 20 / (1 / 100.0 + 1 / (3.45 * 450)) / 1000;

} // namespace

class WorkedCasesTest : public QObject {
    Q_OBJECT

private slots:
    void copIsCarnotInKelvinAndClamped() {
        const Heating pump = heatingTable().read({});
        COMPARE_NEAR(heatPumpCop(pump, 35, 0), 0.35 * 308.15 / 35, 1e-12);
        QCOMPARE(heatPumpCop(pump, 35, 34), 18.0);
        QCOMPARE(heatPumpCop(pump, 35, 40), 18.0);
        QCOMPARE(heatPumpCop(pump, 100, -50), 1.0);
    }

    void everyGeneratorPaysForItsOwnInput_data() {
        QTest::addColumn<QString>("type");
        QTest::addColumn<double>("costPerKwh");
        QTest::addColumn<double>("co2PerKwh");
        const double airCop = 0.35 * 308.15 / 35;
        const double groundCop = 0.4 * 308.15 / 25;
        QTest::newRow("air") << "air_heat_pump" << 0.3 / airCop << 0.38 / airCop;
        QTest::newRow("ground") << "ground_heat_pump" << 0.3 / groundCop << 0.38 / groundCop;
        QTest::newRow("gas") << "gas_boiler" << 0.11 / 0.95 << 0.202 / 0.95;
        QTest::newRow("oil") << "oil_boiler" << 0.10 / 0.9 << 0.266 / 0.9;
        QTest::newRow("coal") << "coal_boiler" << 0.08 / 0.75 << 0.34 / 0.75;
        QTest::newRow("biomass") << "biomass_boiler" << 0.07 / 0.85 << 0.025 / 0.85;
        QTest::newRow("electric") << "electric_heating" << 0.3 << 0.38;
        QTest::newRow("district") << "district_heating" << 0.13 << 0.18;
    }
    void everyGeneratorPaysForItsOwnInput() {
        QFETCH(QString, type);
        QFETCH(double, costPerKwh);
        QFETCH(double, co2PerKwh);
        const Totals year =
            Case{.devices = QStringLiteral(R"("heating": {"type": "%1"})").arg(type), .outdoorC = 0}.simulated();
        COMPARE_NEAR(year.spaceHeatingKwh, 8760 * heatLoadKw, 1e-6);
        COMPARE_NEAR(year.cost, 8760 * (0.3 + heatLoadKw * costPerKwh), 1e-6);
        COMPARE_NEAR(year.co2Kg, 8760 * (0.38 + heatLoadKw * co2PerKwh), 1e-6);
        QCOMPARE(year.unmetComfortHours, 0.0);
    }

    void shorterStepsAndLeapYearsKeepRates() {
        for (const int minutes : {60, 30, 15}) {
            const Totals year = Case{.devices = R"("heating": {})",
                                     .tariff = R"("electricity_per_kwh": 0, "peak_per_kw_year": 100)",
                                     .outdoorC = 0,
                                     .time = QStringLiteral(R"("year": 2024, "step_minutes": %1)").arg(minutes)}
                                    .simulated();
            COMPARE_NEAR(year.spaceHeatingKwh, 8784 * heatLoadKw, 1e-6);
            COMPARE_NEAR(year.seasonalCop, 0.35 * 308.15 / 35, 1e-9);
            COMPARE_NEAR(year.cost, 100 * (1 + heatLoadKw / year.seasonalCop), 1e-6);
        }
    }

    void hotWaterComesFirstAndTheRestIsReported() {
        const Totals year =
            Case{.devices =
                     R"("heating": {"type": "gas_boiler", "capacity_kw": 1}, "heating_element": {"capacity_kw": 0.5})",
                 .outdoorC = 0,
                 .hotWaterKw = 1.2}
                .simulated();
        COMPARE_NEAR(year.hotWaterKwh, 8760 * 1.2, 1e-6);
        COMPARE_NEAR(year.spaceHeatingKwh, 8760 * 0.3, 1e-6);
        QCOMPARE(year.hoursTooCold, 8760.0);
        COMPARE_NEAR((Case{.hotWaterKw = 0.1}.simulated().unmetHotWaterKwh), 876, 1e-6);
    }

    void anEmptyTankLosesHeatThatIsReplacedHotter() {
        const Totals year = Case{R"("heating": {"capacity_kw": 5}, "hot_water_tank": {"surface_m2": 5})"}.simulated();
        COMPARE_NEAR(year.tankLossKwh, 8760 * 0.2 * 5 * 8 / 1000, 1e-6);
        COMPARE_NEAR(year.seasonalCop, 0.35 * (65 + 273.15) / (65 - 22), 1e-9);
    }

    void pvIsStoredThenSoldThenCurtailed() {
        const Case sunny{QStringLiteral(R"("pv": {"peak_kw": 3, "yield_kwh_per_kwp": %1}, )").arg(halves(1, 0)) +
                             QString(idealBattery).arg(R"(, "wear_per_kwh": 0.05)"),
                         R"("electricity_per_kwh": 0.3, "feed_in_per_kwh": 0.1, "export_limit_kw": 1.5)"};
        const Totals rules = sunny.simulated();
        COMPARE_NEAR(rules.gridExportKwh, 365 * 9 * 1.5, 1e-6);
        COMPARE_NEAR(rules.pvCurtailedKwh, 365 * 9 * 0.5, 1e-6);
        COMPARE_NEAR(rules.cost, 365 * (6 * 0.3 + 6 * 0.05 - 13.5 * 0.1), 1e-6);
        COMPARE_NEAR(rules.batteryCycles, 365, 1e-6);
        COMPARE_NEAR(rules.selfConsumption, 18.0 / 36, 1e-9);
        COMPARE_NEAR(rules.selfSufficiency, 18.0 / 24, 1e-9);
        // SEMS fills the battery from what the limit would cut off.
        COMPARE_NEAR(sunny.optimised().cost, 365 * (6 * 0.3 + 6 * 0.05 - 18 * 0.1), 1e-3);
    }

    void semsBuysCheapUnlessWearCostsMore() {
        const QString tariff = R"("electricity_per_kwh": )" + halves(0.2, 0.4);
        COMPARE_NEAR((Case{QString(idealBattery).arg(""), tariff}.optimised().cost), 365 * (18 * 0.2 + 6 * 0.4), 1e-3);
        COMPARE_NEAR(
            (Case{QString(idealBattery).arg(R"(, "wear_per_kwh": 0.21)"), tariff}.optimised().batteryDischargeKwh), 0,
            1e-3);
    }

    void semsBreaksAnImportLimitAsLittleAsItCan() {
        const QString car =
            QStringLiteral(
                R"("vehicle": {"capacity_kwh": 40, "charge_kw": 12, "charge_efficiency": 1, "discharge_efficiency": 1,
            "kwh_per_km": 0.1, "grid_charge_to": 1, "public_price_per_kwh": 0.5, "at_home": %1, "distance_km": %2})")
                .arg(halves(0, 1), halves(10, 0));
        const Case roomy{car, R"("electricity_per_kwh": 0.3, "import_limit_kw": 2)"};
        COMPARE_NEAR(roomy.simulated().overImportLimitKwh, 365 * 11, 1e-6);
        QCOMPARE(roomy.simulated().hoursOverImportLimit, 365.0);
        QCOMPARE(roomy.optimised().hoursOverImportLimit, 0.0);

        // The appliances alone break this limit, and the car is charged on the way although that is dearer.
        const Totals tight = Case{car, R"("electricity_per_kwh": 0.3, "import_limit_kw": 0.75)"}.optimised();
        COMPARE_NEAR(tight.overImportLimitKwh, 8760 * 0.25, 1e-2);
        COMPARE_NEAR(tight.cost, 8760 * 0.3 + 365 * 12 * 0.5, 1e-2);
    }

    void aPetrolCarAddsOnlyItsBill() {
        const Totals year =
            Case{R"("vehicle": {"type": "petrol", "annual_km": 10000, "litres_per_100_km": 6, "petrol_per_litre": 2})"}
                .optimised();
        COMPARE_NEAR(year.cost, 8760 * 0.3 + 1200, 1e-6);
        COMPARE_NEAR(year.co2Kg, 8760 * 0.38 + 600 * 2.32, 1e-6);
        QCOMPARE(year.vehicleChargeKwh, 0.0);
    }

    void negativePricesCurtailPvButNeverRunTheMeterBothWays() {
        const Case paid{R"("pv": {"peak_kw": 2, "yield_kwh_per_kwp": 1})",
                        R"("electricity_per_kwh": -0.2, "feed_in_per_kwh": 0.1)"};
        COMPARE_NEAR(paid.simulated().cost, -876, 1e-6);
        const Totals year = paid.optimised();
        COMPARE_NEAR(year.cost, -0.2 * 8760, 1e-3);
        QCOMPARE(year.gridExportKwh, 0.0);
    }

    void severalArraysAddUp() {
        const auto yieldKwh = [](const QString& arrays) { return Case{R"("pv": )" + arrays}.simulated().pvKwh; };
        const double eastKwh = yieldKwh(R"({"azimuth_deg": 90})");
        const double southKwh = yieldKwh("{}");
        QVERIFY(southKwh > 1.1 * eastKwh && eastKwh > 3000);
        COMPARE_NEAR(yieldKwh(R"([{"azimuth_deg": 90}, {}])"), eastKwh + southKwh, 1e-6);
    }

    void defaultsFollowPositionAndFloorArea() {
        const Study study = parseStudy(R"({"households": [{}, {"building": {"floor_area_m2": 300}}]})");
        QVERIFY(study.household(0).occupants.seed != study.household(1).occupants.seed);
        QCOMPARE(study.household(1).building.solarApertureM2.south,
                 2 * study.household(0).building.solarApertureM2.south);
        QCOMPARE(Study(withoutHouseholds(study, {0})).digest(0), study.digest(1));
    }

    void setPointsDropWhileNobodyIsHome() {
        const Plant plant =
            plantOf(parseStudy(R"({"households": [{"occupants": {"occupancy": "commuting", "away_min_c": 16}}]})"));
        QCOMPARE(std::ranges::min(plant.minC), 16.0);
        QCOMPARE(plant.minC[24 * 8 + 3], 20.0);
    }
};

QTEST_APPLESS_MAIN(WorkedCasesTest)
#include "worked_cases_test.moc"
