#include "io/epw.h"

#include "climate/sun.h"
#include "model/input_error.h"

#include "support/checks.h"

#include <QDate>

using namespace hearthplan;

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
    return parseEpw(lines.join(lineEnd), "w.epw");
}

QString refusalOf(const QStringList& lines) {
    try {
        parse(lines, "\r\n");
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

} // namespace

class EpwTest : public QObject {
    Q_OBJECT

private slots:
    void readsAnyLineEnd() {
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
        QCOMPARE(refusalOf({}), "w.epw: line 1: an EPW file begins with LOCATION");
        QCOMPARE(refusalOf({"LOCATION,a,b,c,d,e,95,0,0,0"}),
                 "w.epw: line 1: the latitude is \"95\", but must be a number from -90 to 90");
        QCOMPARE(
            refusalOf(good.mid(0, 103)),
            "w.epw: line 103: the file has 100 rows of weather, but a year has 8760 hours, or 8784 with 29 February");
        QCOMPARE(refusalOf(edited(good, 10, 4, 6, "99.9")),
                 "w.epw: line 14: the dry-bulb temperature is missing for 4 hours, but at most 3 can be filled in");
        QCOMPARE(refusalOf(edited(good, 24, 1, 2, "3")),
                 "w.epw: line 28: expected month 1, day 2, hour 1: the rows must run through the year in order");
        for (const char* bad : {"calm", "nan", "-1", "200"})
            QVERIFY(refusalOf(edited(good, 0, 1, 21, bad)).startsWith("w.epw: line 4: the wind speed is"));
        QVERIFY(refusalOf(edited(good, 0, 8760, 21, "999")).contains("missing for 8760 hours"));
        QStringList cut = good;
        cut.last().truncate(20);
        QVERIFY(refusalOf(cut).startsWith("w.epw: line 8763: the line ends before field"));
    }
};

QTEST_APPLESS_MAIN(EpwTest)
#include "epw_test.moc"
