#include "io/series/lay_on_year.h"
#include "io/series/series_source.h"
#include "model/arithmetic.h"
#include "model/input_error.h"
#include "study/calibration/calibration.h"
#include "study/edits.h"

#include "support/analyses.h"
#include "support/checks.h"
#include "support/synthetic_meter.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// 200 m², which loses 300 W/K unless `building` says otherwise.
Study houseWith(const QString& heating, const QString& building = {}, const QString& occupants = {},
                const QString& calibration = {}) {
    return withMeasuredWeather(
        studyOf(QString("{'households': [{'name': 'A', 'heating': {'type': '%1', 'capacity_kw': 100}, "
                        "'building': {%2 'floor_area_m2': 200}, 'occupants': {%3}}], 'calibration': {%4}}")
                    .arg(heating, building, occupants, calibration)));
}

constexpr auto leaky = "'h_opaque_w_k': 240, 'h_window_w_k': 90, 'h_ventilation_w_k': 120,";

Calibration calibrated(const Study& study) {
    ResultCache cache;
    return calibrate(study, cache, {}).value();
}

Profile evenWithin(const Profile& kwh, const std::function<int(int day)>& periodOf) {
    std::map<int, Profile> periods;
    for (int hour = 0; hour < std::ssize(kwh); ++hour)
        periods[periodOf(hour / 24)].push_back(kwh[hour]);
    Profile even;
    for (const auto& [period, values] : periods)
        even.insert(even.end(), values.size(), meanOf(values));
    return even;
}

bool encloses(const Estimate& estimate, double truth) {
    return estimate.low <= truth && truth <= estimate.high;
}

} // namespace

class CalibrationTest : public QObject {
    Q_OBJECT

    ResultCache cache_;

private slots:
    void twoNodesByHand() {
        const TwoNode box{100, 120, 300, 3.6e7, 6, 2.5};
        COMPARE_NEAR(box.heatLossWK(), 200, 1e-9);
        Profile outdoorC(400, 0);
        std::fill(outdoorC.begin() + 4, outdoorC.end(), -10);
        const Profile heatKwh = heatingKwh(box, {outdoorC, Profile(400, 20), Profile(400, 500), Profile(400)}, 0.25);
        COMPARE_NEAR(heatKwh[0] * 4, 3.5, 1e-9);
        // The walls follow with a time constant of C / (h1 A1 + h2 A2).
        const double hours = 44 * 0.25;
        COMPARE_NEAR(heatKwh[4 + 43] * 4, 5.5 - 2 * std::exp(-hours * 3600 * 900 / 3.6e7), 0.01);
        COMPARE_NEAR(heatKwh.back() * 4, 5.5, 1e-3);
    }

    void guidelineFiguresByHand() {
        const Agreement agreement =
            agreementOf(Resolution::Monthly, std::array{10.0, 20.0, 30.0}, std::array{9.0, 22.0, 26.0});
        COMPARE_NEAR(agreement.nmbe, 3.0 / 2 / 20, 1e-12);
        COMPARE_NEAR(agreement.cvRmse, std::sqrt(21.0 / 2) / 20, 1e-12);
        QCOMPARE(agreement.meetsGuideline(), false);
        QCOMPARE((Agreement{Resolution::Hourly, 3, agreement.nmbe, agreement.cvRmse}.meetsGuideline()), true);
    }

    void h1AndH2AreRecoveredFromNoisyHours() {
        const Study house = houseWith("gas_boiler");
        const MeterModel building = calibrated(metered(house, Profile(8760, 1))).building;
        const Tuning truth{.logLoss = 0.4,
                           .logSplit = -0.8,
                           .sunFactor = 1.3,
                           .warmerK = 1,
                           .nightSetbackK = 2,
                           .weekendSetbackK = 1,
                           .weekdayBaseKw = 0.5,
                           .weekendBaseKw = 0.3};
        const TwoNode box = building.boxAt(truth);
        int enclosedCount = 0;
        constexpr int seedCount = 6;
        for (int seed = 1; seed <= seedCount; ++seed) {
            const Calibration result =
                calibrated(metered(house, withNoise(building.meterKwh(ThermalModel::TwoNode, truth), 0.1, seed)));
            const Estimates found = estimatesOf(result.building, result.twoNode);
            COMPARE_NEAR(found["h1_w_m2k"].value / box.h1WM2K, 1, 0.05);
            COMPARE_NEAR(found["h2_w_m2k"].value / box.h2WM2K, 1, 0.05);
            COMPARE_NEAR(found["night_setback_k"].value, 2, 0.2);
            COMPARE_NEAR(found["weekday_base_kw"].value, 0.5, 0.1);
            QVERIFY(found["h1_w_m2k"].evidence == Evidence::Determined && found.confounded.empty());
            enclosedCount += encloses(found["h1_w_m2k"], box.h1WM2K) && encloses(found["h2_w_m2k"], box.h2WM2K) ? 1 : 0;
        }
        QVERIFY(enclosedCount >= seedCount - 1);
    }

    void steadyDataCannotTellH1FromH2() {
        const Study house = studyOf(
            "{'weather': {'temperature_c': 0, 'ghi_w_m2': 0}, 'households': [{'building': {'floor_area_m2': 200}}], "
            "'calibration': {'meter': 'heat', 'fit_set_points': false}}");
        const AnalysisRun run("calibration", metered(house, withNoise(Profile(8760, 7), 0.05, 1)), cache_);
        QVERIFY(run.at("two_node/confounded").toArray().contains(QJsonArray{"h1_w_m2k", "h2_w_m2k"}));
        QVERIFY(run.view.notices.join(' ').contains("cannot tell “h1, air to walls” from “h2, walls to outdoors”"));
    }

    void aSimulatedBuildingIsRecovered_data() {
        QTest::addColumn<QString>("heating");
        QTest::addColumn<int>("periodDays");
        QTest::addColumn<QString>("resolution");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("gas by the hour") << "gas_boiler" << 0 << "hourly" << 0.03;
        QTest::newRow("heat pump by the hour") << "air_heat_pump" << 0 << "hourly" << 0.04;
        QTest::newRow("heat pump by the day") << "air_heat_pump" << 1 << "daily" << 0.05;
        QTest::newRow("bills across the months") << "district_heating" << 34 << "monthly" << 0.06;
        QTest::newRow("one bill") << "gas_boiler" << 365 << "annual" << 0.02;
    }

    void aSimulatedBuildingIsRecovered() {
        QFETCH(const QString, heating);
        QFETCH(const int, periodDays);
        QFETCH(const QString, resolution);
        QFETCH(const double, tolerance);
        const auto meter = heating == "air_heat_pump" ? &Flows::gridImportKwh : &Flows::fuelKwh;
        Profile kwh = withNoise(simulatedKwh(houseWith(heating, leaky), meter), 0.1, 7);
        if (periodDays > 0)
            kwh = evenWithin(kwh, [&](int day) { return day / periodDays; });
        const Study study = metered(houseWith(heating), kwh);
        const AnalysisRun run("calibration", study, cache_);
        QCOMPARE(run.at("resolution").toString(), resolution);
        COMPARE_NEAR(run.number("zone/parameters/heat_loss_w_k/value") / 450, 1, tolerance);

        // What is entered in the building gives the fit's year in the ordinary simulation.
        const double fittedKwh = sumOf(calibrated(study).zone.meterKwh);
        COMPARE_NEAR(sumOf(simulatedKwh(Study(withCalibratedBuilding(study)), meter)) / fittedKwh, 1, 0.002);
        COMPARE_NEAR(fittedKwh / sumOf(kwh), 1, 0.005);
    }

    void scheduleMassAndFireplaceCarryIntoTheBuilding() {
        const QString nights =
            "'min_c': {'weekday': [18,18,18,18,18,18,21,21,21,21,21,21,21,21,21,21,21,21,21,21,21,21,18,18]}";
        const QString evenings = "{'weekday': [0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,%1,%1,%1,0,0,0], 'offset': %2}";
        const Study truth = houseWith(
            "gas_boiler",
            leaky + QString("'capacity_j_m2k': 260000, 'internal_gains_w_m2': %1,").arg(evenings.arg(15).arg(3)),
            nights);
        const Profile kwh = simulatedKwh(truth, &Flows::fuelKwh);
        const Study study = metered(houseWith("gas_boiler", {}, {}, "'extra_heat_kw': " + evenings.arg(3).arg(0)),
                                    withNoise(kwh, 0.05, 2));
        const AnalysisRun run("calibration", study, cache_);
        COMPARE_NEAR(run.number("zone/parameters/heat_loss_w_k/value"), 450, 10);
        COMPARE_NEAR(run.number("zone/parameters/set_point_c/value"), 21, 0.3);
        COMPARE_NEAR(run.number("zone/parameters/night_setback_k/value"), 3, 0.3);
        COMPARE_NEAR(run.number("zone/parameters/capacity_j_m2k/value"), 260'000, 30'000);

        const Study fitted(withCalibratedBuilding(study));
        QVERIFY(agreementOf(Resolution::Hourly, calibrated(study).zone.meterKwh, simulatedKwh(fitted, &Flows::fuelKwh))
                    .cvRmse < 0.002);
        COMPARE_NEAR(AnalysisRun("calibration", fitted, cache_).number("zone/parameters/heat_loss_w_k/value"),
                     run.number("zone/parameters/heat_loss_w_k/value"), 2);
    }

    void aSummerShutdownIsFound() {
        Record truth = houseWith("gas_boiler", leaky);
        Profile setPointC(8760, 21);
        std::fill(setPointC.begin() + 110 * 24, setPointC.begin() + 285 * 24, 5);
        truth.replace(householdPath(0) / PathStep{"occupants"}, {{"min_c", seriesOf(setPointC)}});
        const Profile kwh = withNoise(simulatedKwh(Study(truth), &Flows::fuelKwh), 0.1, 3);
        const Study study = metered(houseWith("gas_boiler"), kwh);
        const AnalysisRun run("calibration", study, cache_);
        QCOMPARE(run.at("zone/heating_off/1").toString(), "2019-10-12");
        COMPARE_NEAR(run.number("zone/parameters/heat_loss_w_k/value"), 450, 15);
        COMPARE_NEAR(sumOf(simulatedKwh(Study(withCalibratedBuilding(study)), &Flows::fuelKwh)) / sumOf(kwh), 1, 0.01);
    }

    void quarterHoursAndAnUnknownFloorArea() {
        const Profile hourlyKwh = simulatedKwh(houseWith("gas_boiler", leaky), &Flows::fuelKwh);
        Profile kwh = resample(hourlyKwh, Quantity::Amount, {2019, 15});
        std::ranges::for_each(kwh, [](double& value) { value *= 10; });
        const Study study =
            metered(withMeasuredWeather(studyOf("{'households': [], 'time': {'step_minutes': 15}}")), kwh);
        const AnalysisRun run("calibration", study, cache_);
        QCOMPARE(run.at("floor_area_is_estimated"), true);
        COMPARE_NEAR(run.number("zone/parameters/heat_loss_w_k/value"), 4500, 150);
        COMPARE_NEAR(sumOf(simulatedKwh(Study(withCalibratedBuilding(study)), &Flows::fuelKwh)) / sumOf(kwh), 1, 0.005);
    }

    void heldOutWeeksAreNotSeen() {
        Profile kwh = simulatedKwh(houseWith("gas_boiler"), &Flows::fuelKwh);
        for (int hour = 0; hour < 8760; ++hour)
            kwh[hour] *= hour / 168 % 4 == 3 ? 1.25 : 1;
        const AnalysisRun run("calibration", metered(houseWith("gas_boiler"), kwh), cache_);
        QCOMPARE(run.number("zone/held_out/daily/count"), 91);
        COMPARE_NEAR(run.number("zone/held_out/daily/nmbe"), 0.2, 0.01);
    }

    void daysWithoutReadingsCanBeSkipped() {
        Profile kwh = simulatedKwh(houseWith("gas_boiler", leaky), &Flows::fuelKwh);
        std::fill_n(kwh.begin() + 240, 30 * 24, 0);
        QVERIFY(AnalysisRun("calibration", metered(houseWith("gas_boiler"), kwh), cache_)
                    .view.notices.join(' ')
                    .contains("without any use"));
        const AnalysisRun run("calibration", metered(houseWith("gas_boiler", {}, {}, "'zero_is_missing': true"), kwh),
                              cache_);
        QCOMPARE(run.number("zone/fit/daily/count"), 335);
        COMPARE_NEAR(run.number("zone/parameters/heat_loss_w_k/value"), 450, 5);
    }

    void generatedWeatherIsComparedByMonth() {
        const Study house = studyOf("{'households': [{'heating': {'type': 'gas_boiler'}}]}");
        const AnalysisRun run("calibration", metered(house, simulatedKwh(house, &Flows::fuelKwh)), cache_);
        QCOMPARE(run.at("resolution").toString(), "monthly");
        QVERIFY(run.view.notices.first().contains("only the seasons"));
    }

    void readingsKeepTheirYearAndTheirGaps() {
        QString csv = "time,kWh\n";
        for (int hour = 0; hour < 120 * 24; ++hour) {
            if (hour < 30 || hour > 33)
                csv += QDateTime({2021, 1, 1}, {0, 0}, Qt::UTC).addSecs(3600LL * hour).toString(Qt::ISODate) + ',' +
                       QString::number(1 + hour % 48) + '\n';
        }
        const LaidSeries laid = layAsReadings(SeriesSource::fromText(csv, "gas").read(SeriesKind::Meter), {}, 0);
        const Study study(withReadings({}, std::make_shared<const SeriesData>("gas", laid.values), laid.axis.year,
                                       laid.hasFilling()));
        QCOMPARE(timeOf(study).year, 2021);
        QCOMPARE(laid.values[5], 6);
        QCOMPARE(calibrated(withMeasuredWeather(study)).readings.periods.size(), 119U);
    }

    void doubtfulDataArePointedOut() {
        const auto noticesOf = [&](const Study& study) {
            return AnalysisRun("calibration", study, cache_).view.notices.join(' ');
        };
        Profile kwh = simulatedKwh(houseWith("gas_boiler"), &Flows::fuelKwh);
        QCOMPARE(noticesOf(metered(houseWith("gas_boiler"), kwh)), "");
        std::rotate(kwh.begin(), kwh.begin() + 72, kwh.end());
        QVERIFY(noticesOf(metered(houseWith("gas_boiler"), kwh)).contains("3 days apart"));
        QVERIFY(noticesOf(houseWith("gas_boiler", {}, {},
                                    "'monthly_kwh': {'jan': 4000, 'feb': 36000, 'mar': 3000, 'apr': 1500, 'may': 600, "
                                    "'oct': 1400, 'nov': 2800}"))
                    .contains("2019-02-01"));
        QVERIFY(noticesOf(studyOf("{'calibration': {'annual_kwh': 20000}}")).contains("Gas boiler"));

        const AnalysisRun summer("calibration",
                                 houseWith("gas_boiler", {}, {}, "'monthly_kwh': {'jul': 900, 'aug': 950}"), cache_);
        QCOMPARE(summer.at("zone/parameters/heat_loss_w_k/evidence").toString(), "weak");
        QVERIFY(summer.view.notices.join(' ').contains("no cold weather"));
        QVERIFY(AnalysisRun("calibration", houseWith("gas_boiler", {}, {}, "'annual_kwh': 2e6"), cache_)
                    .view.headline.contains("misses the bills"));
        QVERIFY_THROWS_EXCEPTION(
            InputError, calibrated(houseWith("gas_boiler", {}, {}, "'annual_kwh': 9000, 'extra_heat_kw': 3000")));
    }

    void whatCannotBeFittedIsNamed() {
        QVERIFY(AnalysisRun("calibration", houseWith("gas_boiler"), cache_).view.headline.contains("no use to fit to"));
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 withCalibratedBuilding(houseWith("gas_boiler", {}, {}, "'annual_kwh': 0")));
        QVERIFY_THROWS_EXCEPTION(
            InputError, calibrated(houseWith("gas_boiler", {}, {}, "'meter': 'electricity', 'annual_kwh': 9000")));
        const Study inWattHours = houseWith("gas_boiler", {}, {}, "'annual_kwh': 2e7");
        QVERIFY(AnalysisRun("calibration", inWattHours, cache_).view.notices.join(' ').contains("the meter's unit"));
    }
};

QTEST_GUILESS_MAIN(CalibrationTest)
#include "calibration_test.moc"
