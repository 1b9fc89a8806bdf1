#include "io/files.h"
#include "io/weather/horizontal.h"
#include "io/weather/inspection.h"

#include "support/checks.h"
#include "support/scratch.h"
#include "support/statistics.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QStringEncoder>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

using Answers = QMap<QString, double>;

constexpr const char* cyprus = "weather/Timeseries_35.141_33.415_SA3_10000kWp_crystSi_14_28deg_0deg_2023_2023.csv";
constexpr const char* tenRows = "weather/pvgis_hourly_Timeseries_45.000_8.000_SA2_10kWp_CIS_5_2a_2013_2014.json";
constexpr const char* typicalYear = "weather/tmy_45.000_8.000_2005_2023.";
constexpr double absent = std::numeric_limits<double>::quiet_NaN();

QByteArray bytesOf(const QString& name) {
    return readFile(referencePath("data/" + name));
}

WeatherFile weatherOf(const QString& name) {
    return readWeather(bytesOf(name), name);
}

QJsonObject inspect(const QByteArray& bytes) {
    JsonWriter json;
    writeInspection(json.beginObject(), readWeather(bytes, "unnamed"));
    return QJsonDocument::fromJson(json.endObject().finish()).object();
}

Answers yearWith(double latitude, double longitude, double meanC, double lowestC, double highestC, double ghi,
                 double dni, double dhi) {
    return {{"rows", 8760},
            {"latitude", latitude},
            {"longitude", longitude},
            {"mean_temperature_c", meanC},
            {"min_temperature_c", lowestC},
            {"max_temperature_c", highestC},
            {"ghi_kwh_m2", ghi},
            {"dni_kwh_m2", dni},
            {"dhi_kwh_m2", dhi}};
}

/// As a German spreadsheet on Windows would save it, in capitals for good measure.
QByteArray resaved(const QByteArray& bytes) {
    QString text = decodeText(bytes).toUpper();
    if (!text.startsWith(u'{'))
        text.replace(u',', u';').replace(QRegularExpression(R"((?<=\d)\.(?=\d))"), ",");
    return QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text.replace("\n", "\r\n"));
}

} // namespace

class WeatherReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA(); }

    void givesTheKnownAnswers_data() {
        QTest::addColumn<Answers>("answers");
        QTest::newRow("weather/DEU_NW_Aachen.105010_TMYx.epw")
            << yearWith(50.7983, 6.0244, 9.74, -12.4, 32.8, 1120.0, 844.1, 635.3);
        QTest::newRow("weather/FIN_Helsinki.029740_IWEC.epw")
            << yearWith(60.32, 24.97, 5.18, -21.7, 28.7, 946.9, 712.4, 567.2);
        QTest::newRow("weather/ITA_Venezia-Tessera.161050_IGDG.epw")
            << yearWith(45.5, 12.33, 13.14, -5.8, 33.6, 1102.2, 802.6, 584.9);
        QTest::newRow("weather/NLD_Amsterdam062400_IWEC.epw")
            << yearWith(52.3, 4.77, 10.03, -8.4, 32.7, 982.5, 698.9, 590.6);
        for (const char* form : {"csv", "json", "epw"})
            QTest::addRow("%s%s", typicalYear, form) << yearWith(45, 8, 13.56, -2.34, 34.33, 1435.9, 1591.6, 570.9);
        QTest::newRow("weather/TRY2015_507931060546_Jahr.dat")
            << yearWith(50.7931, 6.0546, 10.45, -7.7, 30.8, 1066.3, absent, 564.5);
        QTest::newRow("weather/TRY2010_04_Jahr.dat")
            << yearWith(52.3833, 13.0667, 9.54, -13.4, 35.4, 1074.5, absent, 542.2);
        QTest::newRow("meters/uk_bedford_weather_2019.csv")
            << yearWith(absent, absent, 10.56, -5.2, 32.0, 1109.7, absent, absent);
        QTest::newRow(cyprus) << Answers{{"rows", 8760},
                                         {"latitude", 35.141},
                                         {"longitude", 33.415},
                                         {"array_tilt_deg", 28},
                                         {"mean_temperature_c", 20.76},
                                         {"ghi_kwh_m2", absent},
                                         {"plane_of_array_kwh_m2", 2154.0},
                                         {"array_kwh", 16'085'690.9},
                                         {"array_kwh_per_kwp", 1608.57},
                                         {"array_peak_kw", 8775.5}};
        // The mean of its ten temperatures, which is listed rounded to 0.01.
        QTest::newRow(tenRows) << Answers{{"rows", 10},
                                          {"latitude", 45},
                                          {"longitude", 8},
                                          {"array_kwp", 10},
                                          {"mean_temperature_c", 0.014},
                                          {"ghi_kwh_m2", absent},
                                          {"plane_of_array_kwh_m2", 0.5529},
                                          {"array_kwh", 5.137},
                                          {"array_peak_kw", 3.950}};
    }

    void givesTheKnownAnswers() {
        QFETCH(Answers, answers);
        const QByteArray bytes = bytesOf(QTest::currentDataTag());
        QVERIFY(looksLikeWeather(bytes) && looksLikeWeather(resaved(bytes)));
        const QJsonObject found = inspect(bytes);
        const QJsonObject again = inspect(resaved(bytes));
        for (const auto& [key, answer] : answers.asKeyValueRange()) {
            const double tolerance = key.endsWith("itude") ? 1e-4 : 1e-3 * std::abs(answer);
            const double value = found[key].toDouble(absent);
            QVERIFY2(std::isnan(answer) ? found[key].isNull() : std::abs(value - answer) <= tolerance,
                     qPrintable(key + " is " + QString::number(value)));
            QCOMPARE(again[key], found[key]);
        }
        QCOMPARE(again["study_year"], found["study_year"]);
        QCOMPARE(again["elevation_m"], found["elevation_m"]);
    }

    void otherInputsAreNoWeather() {
        for (const char* folder : {"meters", "prices", "buildings"}) {
            for (const QFileInfo& file : QDir(referencePath("data/") + folder).entryInfoList(QDir::Files)) {
                QVERIFY2(looksLikeWeather(readFile(file.filePath())) == file.fileName().contains("weather"),
                         qPrintable(file.fileName()));
            }
        }
    }

    void threeFormsGiveOneYield() {
        const WeatherFile csv = weatherOf(typicalYear + QString("csv"));
        for (const char* form : {"json", "epw"}) {
            const WeatherFile other = weatherOf(typicalYear + QString(form));
            qInfo("csv %.2f, %s %.2f kWh/kWp", referencePvKwhPerKwp(csv), form, referencePvKwhPerKwp(other));
            COMPARE_NEAR(referencePvKwhPerKwp(other) / referencePvKwhPerKwp(csv), 1, 1e-4);
            QCOMPARE(other.year.value().ghiWm2, csv.year.value().ghiWm2);
            COMPARE_NEAR(other.year.value().sunOffsetH, 0.1761 - 0.5, 1e-9);
        }
    }

    /// The listed sun times count from the end of the hour.
    void findsTheSunTimeOfTestReferenceYears() {
        COMPARE_NEAR(weatherOf("weather/TRY2015_507931060546_Jahr.dat").year.value().sunOffsetH - 0.5, -0.44, 0.015);
        COMPARE_NEAR(weatherOf("weather/TRY2010_04_Jahr.dat").year.value().sunOffsetH - 0.5, -0.30, 0.015);
    }

    void recoversTheHorizontalInTwoWaysThatAgree() {
        const WeatherFile file = weatherOf(cyprus);
        const WeatherYear& fromParts = file.year.value();
        QCOMPARE(fromParts.site.utcOffsetH, 2.0);
        COMPARE_NEAR(sumOf(file.pvYieldKwhPerKwp), 1608.57, 0.01);
        const double planeRatio =
            sumOf(Sky(fromParts).onPlane(file.plane.value()).totalWm2()) / sumOf(file.asRead.planeWm2);

        WeatherYear fromTotal{{35.141, 33.415, 142, 0}, fromParts.axis, fromParts.sunOffsetH};
        weather_io::recoverHorizontal(fromTotal, {.planeWm2 = file.asRead.planeWm2}, file.plane);
        qInfo("GHI %.1f from the parts, %.1f from the total; the former gives back %.4f of the plane's",
              sumOf(fromParts.ghiWm2) / 1000, sumOf(fromTotal.ghiWm2) / 1000, planeRatio);
        COMPARE_NEAR(planeRatio, 1, 0.02);
        COMPARE_NEAR(sumOf(fromTotal.ghiWm2) / sumOf(fromParts.ghiWm2), 1, 0.02);
    }

    /// On a usual plane, and on the most awkward that are accepted.
    void estimatesTheHorizontalOfKnownYears() {
        double worst = 0;
        for (const QString& name : {typicalYear + QString("csv"), QString("weather/FIN_Helsinki.029740_IWEC.epw")}) {
            const WeatherYear truth = weatherOf(name).year.value();
            for (const Orientation plane : {Orientation{10, 0}, {15, 95}, {35, 180}, {35, 154}, {50, 161}, {50, 199}}) {
                WeatherYear found{truth.site, truth.axis, truth.sunOffsetH};
                weather_io::recoverHorizontal(found, {.planeWm2 = Sky(truth).onPlane(plane).totalWm2()}, plane);
                const double error = sumOf(found.ghiWm2) / sumOf(truth.ghiWm2) - 1;
                qInfo("%g/%g: %.2f %%", plane.tiltDeg, plane.azimuthDeg, 100 * error);
                trackWorst(worst, error);
            }
        }
        QVERIFY(worst < 0.03);
    }

    void refusesTenRowsAsAStudysWeather() {
        QVERIFY(messageOf([] {
                    weatherRecordOf(weatherOf(tenRows));
                }).endsWith("2014.json: has 10 rows of 60 minutes, but a study needs a whole year: 8760 rows"));
    }
};

QTEST_APPLESS_MAIN(WeatherReferenceTest)
#include "weather_reference_test.moc"
