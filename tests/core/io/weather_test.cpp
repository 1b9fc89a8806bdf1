#include "io/weather/inspection.h"

#include "support/checks.h"
#include "support/weather_fixtures.h"
#include "support/weather_reading.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

constexpr int headerLines = 3;
constexpr int juneNoon = 171 * 24 + 12;

/// The temperature is the row's hour, 0 to 23; the sun shines from 10 to 15.
QStringList epwLines(int year = 2019) {
    QStringList lines{"LOCATION,\"Town, Old\",-,AUT,test,0,48.5,16.25,1.0,-2", "COMMENTS 2,none", "DATA PERIODS,1,1"};
    for (QDate date(year, 1, 1); date.year() == year; date = date.addDays(1)) {
        for (int hour = 0; hour < 24; ++hour) {
            lines << QString("1999,%1,%2,%3,60,?9,%4,0,0,0,0,0,0,%5,0,0,0,0,0,3.5,0")
                         .arg(date.month())
                         .arg(date.day())
                         .arg(hour + 1)
                         .arg(hour)
                         .arg(hour >= 10 && hour < 15 ? "300,200,120" : "0,-0.00,0");
        }
    }
    return lines;
}

QStringList edited(QStringList lines, int firstRow, int rows, int field, const QString& value) {
    for (int row = firstRow; row < firstRow + rows; ++row) {
        QStringList cells = lines[headerLines + row].split(',');
        cells[field] = value;
        lines[headerLines + row] = cells.join(',');
    }
    return lines;
}

WeatherYear parse(const QStringList& lines, const QString& lineEnd = "\n") {
    return readWeather(lines.join(lineEnd).toUtf8(), "w").year.value();
}

/// An hourly series for 10 kWp in UTC, sampled at half past, on `plane` or on a tracker.
QStringList pvgisSeries(const WeatherYear& weather, std::optional<Orientation> plane, bool hasParts) {
    const PlaneIrradiance light = Sky(weather).onPlane(plane.value_or(Orientation{30, 180}));
    const Profile totalWm2 = light.totalWm2();
    const QStringList header{QString("Latitude (decimal degrees):\t%1").arg(weather.site.latitudeDeg),
                             QString("Longitude (decimal degrees):\t%1").arg(weather.site.longitudeDeg),
                             plane ? QString("Slope: %1 deg. (optimum)").arg(plane->tiltDeg) : "Slope: - deg.",
                             plane ? QString("Azimuth: %1 deg.").arg(plane->azimuthDeg - 180) : "Azimuth: - deg.",
                             "Nominal power of the PV system (c-Si) (kWp):\t10.0",
                             hasParts ? "time,P,Gb(i),Gd(i),Gr(i),T2m" : "time,P,G(i),T2m"};
    return linesOf(header, weather.axis.stepCount(), [&](int utc) {
        const int hour = (utc + 1) % weather.axis.stepCount();
        const auto number = [&](const Profile& values) { return QString::number(values[hour], 'f', 2) + ","; };
        return clockAt(weather, utc).toString("yyyyMMdd:hh30,") + "2000.0," +
               (hasParts ? number(light.beamWm2) + number(light.skyWm2) + number(light.groundWm2) : number(totalWm2)) +
               QString::number(weather.temperatureC[hour]);
    });
}

} // namespace

class WeatherTest : public QObject {
    Q_OBJECT

private slots:
    void readsAnEpwWithAnyLineEnd() {
        for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
            const WeatherYear weather = parse(epwLines() << ""
                                                         << " ",
                                              lineEnd);
            QVERIFY(weather.site == (Site{48.5, 16.25, -2, 1}));
            QVERIFY(weather.axis == (TimeAxis{2019, 60}));
            QCOMPARE(weather.sunOffsetH, 0.0);
            QCOMPARE(weather.temperatureC[juneNoon], 12.0);
            QCOMPARE(weather.ghiWm2[juneNoon], 300.0);
            QCOMPARE(weather.dniWm2[juneNoon], 200.0);
            QCOMPARE(weather.dhiWm2[juneNoon], 120.0);
            QCOMPARE(weather.windMs.at(8759), 3.5);
        }
    }

    void readsALeapYear() { QCOMPARE(std::ssize(parse(epwLines(2024)).temperatureC), 8784); }

    void movesPvgisRowsFromUtc() {
        QStringList lines = epwLines();
        lines[1] = "COMMENTS 2,Irradiance Time Offset (h):-0.8";
        const WeatherYear east = parse(lines);
        QCOMPARE(east.temperatureC[0], 23.0);
        QCOMPARE(east.ghiWm2[15], 300.0);
        QCOMPARE(east.sunOffsetH, -0.3);

        lines[0] = "LOCATION,unknown,-,unknown,ERA,unknown,47.5,-52.7,-3.5,0";
        const WeatherYear west = parse(lines);
        QCOMPARE(west.site.utcOffsetH, -3.5);
        QCOMPARE(west.temperatureC[0], 4.0);
        QCOMPARE(west.sunOffsetH, 0.2);
    }

    void fillsShortGaps() {
        const WeatherYear weather = parse(edited(edited(epwLines(), 5, 3, 6, "99.9"), 0, 2, 21, ""));
        QCOMPARE(weather.temperatureC[6], 6.0);
        QCOMPARE(weather.windMs[0], 3.5);
        QCOMPARE(parse(edited(epwLines(), 0, 6, 13, "9999")).ghiWm2[3], 0.0);
    }

    void derivesMissingComponents() {
        const std::vector<std::vector<int>> cases{{13}, {14}, {15}, {14, 15}, {13, 14, 15}};
        for (const std::vector<int>& fields : cases) {
            QStringList lines = epwLines();
            for (const int field : fields)
                lines = edited(lines, juneNoon, 1, field, "9999");
            const WeatherYear weather = parse(lines);
            const double cosZenith = sunPosition(weather.site, 2019, juneNoon + 0.5).up;
            COMPARE_NEAR(weather.dniWm2[juneNoon] * cosZenith + weather.dhiWm2[juneNoon], weather.ghiWm2[juneNoon],
                         0.01);
            COMPARE_NEAR(weather.ghiWm2[juneNoon], 300, 5);
            QCOMPARE(weather.dniWm2[juneNoon + 1], 200.0);
        }
    }

    void namesLineAndCause() {
        const QStringList good = epwLines();
        QCOMPARE(refusalOf({}), "w: is empty");
        QCOMPARE(refusalOf({"LOCATION,a,b,c,d,e,95,0,0,0"}),
                 "w: line 1: the latitude is \"95\", but must be a number from -90 to 90");
        QCOMPARE(refusalOf(good.mid(0, headerLines)), "w: has no rows of weather");
        QCOMPARE(refusalOf(good.mid(0, 103)),
                 "w: has 100 rows of 60 minutes, but a study needs a whole year: 8760 rows");
        QVERIFY(refusalOf(edited(good, 10, 4, 6, "99.9"))
                    .startsWith("w: line 14: the air temperature is missing for 4 hours from day 1 of month 1, but"));
        QCOMPARE(refusalOf(edited(good, 24, 1, 2, "3")),
                 "w: line 28: expected month 1, day 2, hour 1: the rows must run through the year in order");
        for (const char* bad : {"calm", "inf", "-1", "200"})
            QVERIFY(refusalOf(edited(good, 0, 1, 21, bad)).startsWith("w: line 4: the wind speed is"));
        QStringList cut = good;
        cut.last().truncate(20);
        QVERIFY(refusalOf(cut).startsWith("w: line 8763: the line ends before field"));
        QVERIFY(refusalOf({"{\"households\": []}"}).contains("no known weather format"));
        QVERIFY(refusalOf({"{\"outputs\": {\"tmy_hourly\":", "[}"}).startsWith("w: line 2: is not valid JSON"));
    }

    void saysWhatItFilledOrLacks() {
        const WeatherFile file =
            readLines(edited(edited(epwLines(), 50, 30, 6, "99.9"), 0, 8760, 21, "999"), {{"longest-gap", "48"}});
        QCOMPARE(file.year.value().temperatureC, parse(epwLines()).temperatureC);
        QVERIFY(std::isnan(file.asRead.temperatureC[50]) && notes(file, "days around them: 30 h"));
        QVERIFY(notes(file, "lacks the wind speed") && !weatherRecordOf(file).find("wind_m_s"));
    }

    void movesAPvgisYearToLocalTime() {
        const WeatherYear truth = potsdamYear();
        const WeatherFile file = readWeather(pvgisJsonOf(truth), "w");
        QCOMPARE(file.utcOffsetH, 1.0);
        COMPARE_NEAR(largestDifference(file.year.value().dniWm2, truth.dniWm2), 0, 0.01);
        QCOMPARE(file.year.value().sunOffsetH, 0.0);
        // Spain is an hour ahead of its longitude.
        const WeatherYear madrid = generateWeather(*findClimate("Madrid"), 2019, 1);
        QCOMPARE(readWeather(pvgisJsonOf(madrid), "w").utcOffsetH, 1.0);
        const WeatherFile told = readWeather(pvgisJsonOf(truth), "w", {.utcOffsetH = 3});
        COMPARE_NEAR(told.year.value().temperatureC[102], truth.temperatureC[100], 1e-4);
    }

    void recoversTheHorizontalWhereItCan() {
        const WeatherYear truth = potsdamYear();
        const WeatherFile parts = readLines(pvgisSeries(truth, Orientation{60, 250}, true));
        COMPARE_NEAR(largestDifference(parts.year.value().ghiWm2, truth.ghiWm2), 0, 0.2);
        COMPARE_NEAR(sumOf(parts.year.value().dhiWm2) / sumOf(truth.dhiWm2), 1, 0.03);
        QVERIFY(parts.asRead.ghiWm2.empty() && notes(parts, "is recovered"));
        QCOMPARE(parts.pvYieldKwhPerKwp, Profile(8760, 0.2));

        const WeatherFile total = readLines(pvgisSeries(truth, Orientation{35, 180}, false));
        COMPARE_NEAR(sumOf(total.year.value().ghiWm2) / sumOf(truth.ghiWm2), 1, 0.02);
        QVERIFY(notes(total, "is an estimate"));
        COMPARE_NEAR(sumOf(readLines(pvgisSeries(truth, Orientation{0, 180}, false)).asRead.ghiWm2) /
                         sumOf(truth.ghiWm2),
                     1, 1e-3);

        QStringList mislabelled = pvgisSeries(truth, Orientation{45, 270}, true);
        mislabelled[3] = "Azimuth: -90 deg.";
        for (const QStringList& lines :
             {pvgisSeries(truth, std::nullopt, true), pvgisSeries(truth, Orientation{90, 90}, false), mislabelled}) {
            const WeatherFile file = readLines(lines);
            QVERIFY(notes(file, "cannot be told") && !weatherRecordOf(file).find("ghi_w_m2"));
            QVERIFY(weatherRecordOf(file).find("temperature_c"));
        }
    }

    void readsPvgisColumnsInAnyOrder() {
        const WeatherFile file =
            readLines({"Latitude (decimal degrees): 45,5", "Longitude (decimal degrees): -8", "T2m;time(UTC);G(h)",
                       "°C;;W/m2", "-1,5;20180101:1100;200", "-0,5;20180101:1200;300", "T2m: 2-m air temperature"});
        QVERIFY(file.position == (GeoPoint{-8, 45.5}));
        QCOMPARE(file.asRead.temperatureC, (Profile{-1.5, -0.5}));
        QCOMPARE(file.asRead.ghiWm2, (Profile{200, 300}));
        QCOMPARE(refusalOf({"Latitude (decimal degrees): 45", "T2m,G(h)", "1,2"}),
                 "w: line 2: there is no column \"time\"");
    }

    void takesOneOfSeveralYears() {
        QStringList lines = pvgisSeries(potsdamYear(2019), Orientation{}, false);
        lines << pvgisSeries(potsdamYear(2020), Orientation{}, false).mid(6);
        lines << pvgisSeries(potsdamYear(2021), Orientation{}, false).mid(6, 500) << ""
              << "P: PV system power (W)";
        const WeatherFile file = readLines(lines);
        QCOMPARE(file.rowCount, 8760 + 8784 + 500);
        QCOMPARE(file.calendarYear, 2020);
        COMPARE_NEAR(largestDifference(file.year.value().temperatureC, potsdamYear(2020).temperatureC), 0, 1e-4);
        const WeatherFile chosen = readLines(lines, {{"year", "2019"}});
        QCOMPARE(chosen.rowCount, 8760);
        COMPARE_NEAR(largestDifference(chosen.year.value().temperatureC, potsdamYear().temperatureC), 0, 1e-4);
        QVERIFY(refusalOf(lines, {{"year", "2021"}}).contains("has 500 rows"));
        QCOMPARE(refusalOf(lines, {{"year", "2005"}}), "w: has no rows of 2005: it runs from 2019 to 2021");
    }

    void readsTestReferenceYears() {
        const WeatherYear truth = potsdamYear();
        const auto rows = [&](const QStringList& header, const QString& form) {
            return linesOf(header, 8760, [&](int hour) {
                return form.arg(clockAt(truth, hour).toString("M d"))
                    .arg(hour % 24 + 1)
                    .arg(truth.temperatureC[hour])
                    .arg(truth.ghiWm2[hour] - truth.dhiWm2[hour], 0, 'f', 3)
                    .arg(truth.dhiWm2[hour], 0, 'f', 3);
            });
        };
        const WeatherFile old =
            readLines(rows({"Station: Bad Ort   WMO-Nummer: 1", "Lage: 52°24'N <- B.  13°03'O <- L.  81 Meter über NN",
                            "RG IS MM DD HH WG t B D", "***"},
                           " 4  1 %1 %2 2.5 %3 %4 %5"));
        QCOMPARE(old.place, "Bad Ort");
        QCOMPARE(old.position.value().latitudeDeg, 52.4);
        QCOMPARE(old.position.value().longitudeDeg, 13.05);
        QCOMPARE(old.elevationM, 81.0);
        COMPARE_NEAR(largestDifference(old.year.value().ghiWm2, truth.ghiWm2), 0, 0.01);
        COMPARE_NEAR(sumOf(old.year.value().dniWm2) / sumOf(truth.dniWm2), 1, 0.02);

        // The projection's false origin.
        QStringList gridded = rows({"  RW HW MM DD HH t WG B D", "*** "}, "4000000 2800000 %1 %2 %3 2.5 %4 %5");
        COMPARE_NEAR(readLines(gridded).position.value().latitudeDeg, 52, 1e-6);
        COMPARE_NEAR(readLines(gridded).position.value().longitudeDeg, 10, 1e-6);
        QCOMPARE(readLines(QStringList(gridded)
                               .replaceInStrings("  RW", "RW")
                               .replaceInStrings(" ", ";")
                               .replaceInStrings(".", ","))
                     .asRead.temperatureC,
                 old.asRead.temperatureC);
        gridded[9].replace(" 2.5 ", "     ");
        QCOMPARE(refusalOf(gridded), "w: line 10: the line has 8 values, but there are 9 columns");
    }

    void inspectsWhatIsNoYear() {
        const WeatherFile file = readLines(epwLines().mid(0, headerLines + 24));
        JsonWriter json;
        writeInspection(json.beginObject(), file);
        const QJsonObject found = QJsonDocument::fromJson(json.endObject().finish()).object();
        QCOMPARE(found["place"].toString(), "Town, Old");
        QCOMPARE(found["mean_temperature_c"].toDouble(), 11.5);
        QCOMPARE(found["ghi_kwh_m2"].toDouble(), 1.5);
        QVERIFY(found["pv_kwh_per_kwp"].isNull() && !found["whole_year"].toBool(true));
        QCOMPARE(describe(file).back().second.english(),
                 "has 24 rows of 60 minutes, but a study needs a whole year: 8760 rows");
    }
};

QTEST_APPLESS_MAIN(WeatherTest)
#include "weather_test.moc"
