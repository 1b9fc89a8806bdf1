#include "support/analyses.h"
#include "support/checks.h"

using namespace hearthplan;
using namespace hearthplan::test;

class CalibrationReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA(); }

    void cambridgeIsFittedBetterThanByDegreeDays_data() {
        QTest::addColumn<double>("degreeDayCvRmse");
        QTest::newRow("b25") << 0.104;
        QTest::newRow("b40") << 0.122;
    }

    void cambridgeIsFittedBetterThanByDegreeDays() {
        QFETCH(const double, degreeDayCvRmse);
        const QString json = QString(R"({
            "weather": {"latitude": 52.23, "longitude": -0.46, "utc_offset_h": 0,
                        "temperature_c": {"file": "uk_bedford_weather_2019.csv", "column": "air_temperature [degC]"},
                        "ghi_w_m2": {"file": "uk_bedford_weather_2019.csv", "column": "glbl_irad_amt [W/m2]"}},
            "calibration": {"readings_kwh": {"file": "uk_cambridge_%1_gas_2019.csv", "column": "heating load [kWh]"}}})")
                                 .arg(QTest::currentDataTag());
        ResultCache cache;
        const AnalysisRun run("calibration", parseStudy(json, {referencePath("data/meters")}), cache);
        COMPARE_NEAR(run.number("degree_days/daily/cv_rmse"), degreeDayCvRmse, 0.001);
        for (const QString model : {"zone", "two_node"}) {
            const auto percent = [&](const char* path) { return 100 * run.number(model + path); };
            qInfo("| %s | %.1f | %.1f | %.1f | %.1f |", qPrintable(model), percent("/fit/daily/cv_rmse"),
                  percent("/held_out/daily/cv_rmse"), percent("/held_out/daily/nmbe"), percent("/fit/hourly/cv_rmse"));
            QVERIFY(percent("/fit/daily/cv_rmse") <= 100 * degreeDayCvRmse);
            QVERIFY(std::abs(percent("/held_out/daily/nmbe")) < 5);
        }
    }
};

QTEST_GUILESS_MAIN(CalibrationReferenceTest)
#include "calibration_reference_test.moc"
