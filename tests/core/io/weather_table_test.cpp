#include "io/weather/column_names.h"

#include "support/checks.h"
#include "support/weather_fixtures.h"
#include "support/weather_reading.h"

#include <QTimeZone>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// Temperature and GHI of `weather`, with the stamp that `stampOf` makes of each hour's start in UTC.
QStringList tableOf(const WeatherYear& weather, const QString& heading,
                    const std::function<QString(const QDateTime&)>& stampOf) {
    return linesOf({heading + ",Temperature [°C],GHI [W/m²]"}, weather.axis.stepCount(), [&](int hour) {
        return QString("%1,%2,%3")
            .arg(stampOf(clockAt(weather, hour).addSecs(-3600)))
            .arg(weather.temperatureC[hour])
            .arg(weather.ghiWm2[hour]);
    });
}

QString standardTime(const QDateTime& utc) {
    return utc.addSecs(3600).toString("yyyy-MM-dd hh:mm");
}

} // namespace

class WeatherTableTest : public QObject {
    Q_OBJECT

private slots:
    void knowsColumnsInManyLanguages() {
        using enum weather_io::WeatherColumn;
        const std::map<weather_io::WeatherColumn, QStringList> names{
            {Temperature,
             {"Außentemperatur (°C)", "Température de l'air", "temp_air", "T2M", "Ilman lämpötila", "Dry-bulb (C)", "t",
              "Temperatura esterna", "Buitentemperatuur", "AirTemp", "Mittel [°C]"}},
            {Ghi,
             {"Globalstrahlung", "Rayonnement global", "G(h)", "shortwave_radiation (W/m²)", "Radiación solar",
              "Irraggiamento", "Kokonaissäteily", "GHI (W/m^2)", "ALLSKY_SFC_SW_DWN"}},
            {Dni, {"DNI", "Gb(n)", "direct_normal_irradiance", "Direktnormalstrahlung"}},
            {Dhi, {"DHI", "Diffusstrahlung", "Rayonnement diffus", "Radiación difusa", "Hajasäteily"}},
            {Beam, {"direct_radiation (W/m²)", "Direktstrahlung"}},
            {Wind, {"Windgeschwindigkeit", "Vitesse du vent", "WS10m", "wind_speed_10m (km/h)", "Velocità del vento"}}};
        for (const auto& [kind, headings] : names) {
            for (const QString& heading : headings) {
                const auto guess = weather_io::guessColumn(heading);
                QVERIFY2(guess && guess->kind == kind, qPrintable(heading));
            }
        }
        for (const char* other : {"Dew point temperature [°C]", "Bodentemperatur", "Clearsky GHI", "Wind direction",
                                  "Direction du vent", "Windrichtung", "GHI source", "Temps", "Tempo", "RH [%]",
                                  "Gb(i)", "IR(h)", "longwave radiation [W/m2]", "wind_gusts_10m (m/s)"})
            QVERIFY2(!weather_io::guessColumn(other), other);
    }

    void convertsUnitsInATableWithoutStamps() {
        for (const int rowCount : {8760, 8784, 17520, 35136}) {
            const WeatherFile file = readLines(linesOf({"Lufttemperatur [K];Globalstrahlung [Wh/m²];Wind [km/h]"},
                                                       rowCount, [](int) { return "283,15;50;18"; }));
            const Record record = weatherRecordOf(file);
            QCOMPARE(file.year.value().axis.stepCount(), rowCount);
            COMPARE_NEAR(file.year.value().temperatureC[7], 10, 1e-9);
            COMPARE_NEAR(file.year.value().ghiWm2[7], 50 * std::round(rowCount / 8760.0), 1e-9);
            COMPARE_NEAR(file.year.value().windMs[7], 5, 1e-9);
            QVERIFY(notes(file, "the study's is used") && !record.find("latitude") && !record.find("utc_offset_h"));
        }
    }

    void takesColumnsFromOptions() {
        const QStringList lines = linesOf({"a,b,temp"}, 8760, [](int) { return "50,36,7"; });
        const WeatherFile file = readLines(lines, {{"temperature-column", "A [°F]"}, {"ghi-column", "2 [J/cm²]"}});
        COMPARE_NEAR(file.asRead.temperatureC[0], 10, 1e-9);
        COMPARE_NEAR(file.asRead.ghiWm2[0], 100, 1e-9);
        QCOMPARE(readLines(lines.mid(1), {{"temperature-column", "3"}}).asRead.temperatureC[0], 7.0);
        QVERIFY(refusalOf(lines, {{"temperature-column", "none"}}).endsWith(R"(are: 1 "a", 2 "b", 3 "temp")"));
        QVERIFY(refusalOf(lines, {{"ghi-column", "sun"}}).contains("does not name one of the columns"));
        QCOMPARE(refusalOf(lines, {{"clock", "x"}}), "clock: is \"x\", but must be one of: standard, summer, utc");
        QCOMPARE(refusalOf(lines, {{"yaer", "1"}}), "yaer: is not an option for weather files");
        for (const OptionSpec& spec : weatherOptionSpecs())
            QVERIFY(!messageOf([&] { weatherOptionsFrom({{spec.name, "x"}}); }).contains("is not an option"));
    }

    void bringsEveryClockToStandardTime() {
        const WeatherYear truth = potsdamYear();
        const QTimeZone berlin("Europe/Berlin");
        const auto inUtc = [](const QDateTime& utc) { return utc.toString("yyyy-MM-dd hh:mm"); };
        const auto ends = [](const QDateTime& utc) { return standardTime(utc.addSecs(3600)); };
        const std::vector<std::pair<QStringList, Options>> cases{
            {tableOf(truth, "time", standardTime), {}},
            {tableOf(truth, "time", ends), {}},
            {tableOf(truth, "time", ends), {{"stamps", "end"}}},
            {tableOf(truth, "time (UTC)", inUtc), {{"utc-offset", "1"}}},
            {tableOf(truth, "time", inUtc), {{"utc-offset", "1"}, {"clock", "utc"}}},
            {tableOf(truth, "Zeit",
                     [&](const QDateTime& utc) { return utc.toTimeZone(berlin).toString("dd.MM.yyyy hh:mm"); }),
             {}},
            {tableOf(truth, "time", [&](const QDateTime& utc) { return utc.toTimeZone(berlin).toString(Qt::ISODate); }),
             {}},
            {QStringList{"latitude,longitude", "52.38,13.07", ""} + tableOf(truth, "time", inUtc), {}}};
        for (const auto& [lines, options] : cases) {
            const WeatherFile file = readLines(lines, options);
            QVERIFY2(file.year && largestDifference(file.year->temperatureC, truth.temperatureC) < 1e-4,
                     qPrintable(lines[4]));
            QVERIFY(looksLikeWeather(lines.join("\n").toUtf8()));
        }
    }

    void usesTheStudysSiteForATable() {
        const WeatherYear truth = potsdamYear();
        const QStringList lines =
            tableOf(truth, "time", [](const QDateTime& utc) { return standardTime(utc.addSecs(-7200)); });
        const WeatherFile file = readWeather(lines.join("\n").toUtf8(), "w", {.studySite = truth.site});
        QVERIFY(notes(file, "moved by 2 h") && !file.position);
        COMPARE_NEAR(largestDifference(file.year.value().ghiWm2, truth.ghiWm2), 0, 0.01);
        COMPARE_NEAR(file.year.value().sunOffsetH, 0, 0.1);

        const Record before = weatherRecordOf(readWeather(pvgisJsonOf(truth), "w"));
        const Record after = withImportedWeather(before, weatherRecordOf(file));
        QVERIFY(before.find("dni_w_m2") && !after.find("dni_w_m2") && !after.find("wind_m_s"));
        QCOMPARE(numberIn(after, "latitude", 0), truth.site.latitudeDeg);
    }

    void laysRowsOnTheYearByTheirDates() {
        const QDateTime july = QDate(2021, 7, 1).startOfDay(Qt::UTC);
        const auto table = [&](int stepMinutes) {
            return linesOf({"time,temperature"}, 365 * 24 * 60 / stepMinutes, [&](int row) {
                const QDateTime time = july.addSecs(60 * stepMinutes * row);
                return time.toString("yyyy-MM-dd hh:mm,") + QString::number(time.date().month() + time.time().minute());
            });
        };
        QCOMPARE(readLines(table(20)).year.value().temperatureC[0], 21.0);
        QVERIFY(refusalOf(table(180)).contains("180 minutes apart"));
        QStringList lines = table(60);
        lines.remove(100, 2);
        QVERIFY(notes(readLines(lines), "interpolated: 2 h"));
        QCOMPARE(readLines(lines).year.value().temperatureC.back(), 12.0);
        lines.insert(50, lines[49]);
        QCOMPARE(refusalOf(lines), "w: line 51: has the same time as line 50");
        QVERIFY(!looksLikeWeather("time,gas [kWh],temperature\n2021-01-01 00:00,1,2\n2021-01-01 01:00,1,2"));
    }
};

QTEST_APPLESS_MAIN(WeatherTableTest)
#include "weather_table_test.moc"
