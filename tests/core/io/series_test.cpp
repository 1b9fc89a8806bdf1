#include "io/json_writer.h"

#include "support/checks.h"
#include "support/scratch.h"
#include "support/series_text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// Three days around a change of the clock, as a row a day or as numbered rows.
QString numberedDays(const QString& firstDate, int perHour, int middleHours, bool isWide) {
    QString text = isWide ? "Energy in kWh\nDate" : "Date;Period;kWh";
    for (int slot = 1; isWide && slot <= 25 * perHour; ++slot)
        text += QString(";H%1").arg(slot);
    int index = 0;
    for (int day = 0; day < 3; ++day) {
        const QString date = '\n' + QDate::fromString(firstDate, Qt::ISODate).addDays(day).toString("dd/MM/yyyy");
        for (int slot = 1; slot <= (day == 1 ? middleHours : 24) * perHour; ++slot)
            text += (isWide ? (slot == 1 ? date : "") : date + ';' + QString::number(slot)) + ';' +
                    QString::number(valueAt(index++));
    }
    return text;
}

} // namespace

class SeriesTest : public QObject {
    Q_OBJECT

private slots:
    void spellings_data() {
        QTest::addColumn<QString>("head");
        QTest::addColumn<QString>("row");
        const auto add = [](const char* head, const char* row) { QTest::newRow(row) << QString(head) << QString(row); };
        add("time,kWh", "{s:iso},{v}");
        add("time,kWh", "{s:epoch},{v}");
        add("to,from,energy_kwh", "{e:epoch}000,{s:epoch}000,{v}.0");
        add("Zeit;Wert [Wh]", "{e:dd.MM.yyyy HH:mm};{v}000");
        add("Zeit;Wert (MWh)", "{s:dd.MM.yy H:mm} Uhr;0,00{v}");
        add("Datum;Uhrzeit;kWh", "{s:d.M.yyyy};{s:HH:mm:ss};{v}");
        add("Datum;Von;Bis;kWh", "{s:dd.MM.yyyy};{s:HH:mm};{e:HH:mm};{v}");
        add("Datum;Zeit;kWh", "{s:dd.MM.yyyy};{s:HH:mm}-{e:HH:mm};{v}");
        add("Period|kWh", "{s:dd/MM/yyyy HH:mm} - {e:dd/MM/yyyy HH:mm}|{v}");
        add("Period\tkWh", "{s:yyyy-MM-dd HH:mm} – {e:HH:mm}\t{v}");
        add("When,Usage (kWh)", "{s:M/d/yyyy h:mm AP},{v}");
        add("When,kWh", "\"{s:ddd, MMM d, yyyy h:mm ap}\",{v}");
        add("Quand;kWh", "{s:@frddd d MMM yyyy HH'h'mm};{v}");
        add("Wann;kWh", "{s:@ded. MMMM yyyy, HH:mm};{v}");
        add("Kiedy;kWh", "{s:@pld MMMM yyyy HH:mm};{v}");
        add("Aika;kWh", "{s:d.M.yyyy H.mm};{v}");
        add("Päivä;Aika;kWh", "{s:d.M.yyyy};{s:H.mm};{v}");
        add("Date,Time,kWh", "{s:yyyyMMdd},{s:HHmm},{v}");
        add("Stamp,kWh", "{s:yyyyMMddHHmm},{v}");
        add("Year,Month,Day,Hour,Minute,kWh", "{s:yyyy,M,d,H,m},{v}");
        add("Zeit;Menge", "{s:yyyy-MM-dd HH:mm};{v},0 kWh");
        add("Zeit;Menge;Einheit", "{s:yyyy/MM/dd HH:mm};{v};KWH");
        add("Zeit;Menge\n;[kWh]", "{s:dd-MMM-yyyy HH:mm};{v}");
        add("Customer;W. Smith\nFrom;01.01.2023\nAll values in kWh\nTime;Value", "{s:dd.MM.yyyy HH:mm};{v}");
        add("No,Meter,Created,Time,Zone,kWh,Cost (EUR)",
            "{v}1,12345678901,2025-01-01 09:30,{s:yyyy-MM-dd HH:mm},BZN|BE,{v},0.3");
        add("Time;Use (K Wh)\n---;---", "{s:iso};{v}");
        add("Value,Type,End time", "{v}000,Active import (Wh),{e:dd-MM-yyyy HH:mm}");
        add("Energy in kWh per step", "{s:dd.MM.yyyy HH:mm}   {v},0");
    }

    void spellings() {
        QFETCH(QString, head);
        QFETCH(QString, row);
        for (const auto& [first, stepMinutes] : {std::pair("2023-03-24T23:00Z", 15),
                                                 {"2023-10-27T22:00Z", 15},
                                                 {"2023-03-24T23:00Z", 60},
                                                 {"2023-10-27T22:00Z", 60}}) {
            const int count = 72 * 60 / stepMinutes;
            VERIFY_NO_FAULT(
                faultOf(readSeries(table(head, row, first, count, stepMinutes)), first, count, stepMinutes));
        }
    }

    void newestFirst() {
        QStringList lines = table("", "{s:dd.MM.yyyy HH:mm};{v}", "2023-10-27T22:00Z", 72, 60).split('\n');
        std::ranges::reverse(lines);
        VERIFY_NO_FAULT(faultOf(readSeries("Zeit;kWh" + lines.join('\n')), "2023-10-27T22:00Z", 72, 60));
    }

    void daysThatEndAtMidnight() {
        for (const char* midnight : {"24:00", "00:00"}) {
            const QString text =
                "Date;Time;kWh\n" +
                linesFrom("2024-01-19T23:00Z", 48, 60, "Europe/Vienna", [&](const QDateTime& start, int index) {
                    const QString end = start.time().hour() == 23 ? midnight : start.addSecs(3600).toString("HH:mm");
                    return spelt("{s:dd.MM.yyyy};" + end + ";{v}", start, 60, index);
                });
            VERIFY_NO_FAULT(faultOf(readSeries(text), "2024-01-19T23:00Z", 48, 60));
        }
    }

    void endStampsOnTheClockOfTheStart() {
        const QString text =
            "Ende;kWh\n" +
            linesFrom("2023-03-24T23:00Z", 288, 15, "Europe/Vienna", [](const QDateTime& start, int index) {
                return spelt("{e:yyyy-MM-dd HH:mm};{v}", QDateTime(start.date(), start.time(), Qt::UTC), 15, index);
            });
        VERIFY_NO_FAULT(faultOf(readSeries(text), "2023-03-24T23:00Z", 288, 15));
    }

    void numberedIntervalsAndRowsPerDay() {
        for (const bool isWide : {false, true}) {
            for (const int perHour : {1, 2, 4}) {
                VERIFY_NO_FAULT(faultOf(readSeries(numberedDays("2023-03-25", perHour, 23, isWide)),
                                        "2023-03-24T23:00Z", 71 * perHour, 60 / perHour));
                VERIFY_NO_FAULT(faultOf(readSeries(numberedDays("2023-10-28", perHour, 25, isWide)),
                                        "2023-10-27T22:00Z", 73 * perHour, 60 / perHour));
            }
        }
        VERIFY_NO_FAULT(
            faultOf(readSeries(table("Year;Month;Day;Hour;kWh", "{s:yyyy;M;d;H};{v}", "2023-03-24T23:00Z", 71, 60)),
                    "2023-03-24T23:00Z", 71, 60));
        VERIFY_NO_FAULT(faultOf(readSeries(winterDay("Date;Hours;kWh", "{s:dd-MM-yyyy};{s:HH} - {e:HH};{v}")),
                                "2024-01-19T23:00Z", 24, 60));
    }

    void timesAcrossOrDown() {
        QString across = "Date (kWh)";
        QString down = "kWh;20.01.2024;21.01.2024";
        std::array<QString, 2> days{"\n20.01.2024", "\n21.01.2024"};
        for (int slot = 0; slot < 48; ++slot) {
            const QString end = QTime(0, 30).addSecs(slot * 1800).toString("HH:mm");
            across += ';' + end;
            down += QString("\n%1;%2;%3").arg(end).arg(valueAt(slot)).arg(valueAt(48 + slot));
            for (int day = 0; day < 2; ++day)
                days[day] += ';' + QString::number(valueAt(48 * day + slot));
        }
        VERIFY_NO_FAULT(
            faultOf(readSeries(across + ";Total" + days[0] + ";190" + days[1] + ";191"), "2024-01-19T23:00Z", 96, 30));
        VERIFY_NO_FAULT(faultOf(readSeries(down), "2024-01-19T23:00Z", 96, 30));
    }

    void zonesByTheirSkippedHour() {
        for (const char* zone : {"Europe/London", "Europe/Helsinki", "Europe/Berlin"}) {
            const TimeSeries series =
                readSeries(table("Start,kWh", "{s:yyyy-MM-dd HH:mm},{v}", "2023-03-25T00:00Z", 72, 60, zone));
            VERIFY_NO_FAULT(faultOf(series, "2023-03-25T00:00Z", 72, 60));
            QCOMPARE(findingOn(series, Topic::TimeZone).value.english(), zone);
            QVERIFY(!series.assumedUtcOffsetH);
        }
        const QString steady = table("Start,kWh", "{s:yyyy-MM-dd HH:mm},{v}", "2023-03-25T00:00Z", 72, 60, "UTC");
        QCOMPARE(readSeries(steady).assumedUtcOffsetH, 0.0);
        QCOMPARE(findingOn(readSeries(steady), Topic::TimeZone).origin, Origin::Assumed);
        VERIFY_NO_FAULT(faultOf(readSeries(steady, {{"time-zone", "UTC+2"}}), "2023-03-24T22:00Z", 72, 60));
        VERIFY_NO_FAULT(
            faultOf(readSeries(QString(steady).replace("Start", "Start (CET)")), "2023-03-24T23:00Z", 72, 60));
        QVERIFY(messageOf([&] {
                    readSeries(steady, {{"time-zone", "europe/vienna"}});
                }).contains("2023-03-26 02:00, a time that"));
        const QString american =
            table("Start,kWh", "{s:yyyy-MM-dd HH:mm},{v}", "2023-11-04T04:00Z", 72, 60, "America/New_York");
        VERIFY_NO_FAULT(faultOf(readSeries(american), "2023-11-04T04:00Z", 72, 60));
        QCOMPARE(readSeries(american).assumedUtcOffsetH, -5.0);
        const QString southern =
            table("Start,kWh", "{s:yyyy-MM-dd HH:mm},{v}", "2023-03-31T13:00Z", 72, 60, "Australia/Sydney");
        QVERIFY(messageOf([&] { readSeries(southern); }).contains("name the time zone"));
        VERIFY_NO_FAULT(
            faultOf(readSeries(southern, {{"time-zone", "Australia/Sydney"}}), "2023-03-31T13:00Z", 72, 60));
    }

    void powerAndAChangeOfStep() {
        const TimeSeries series = readSeries(table("Start;kW", "{s:iso};2", "2024-01-01T00:00Z", 24, 60) +
                                             table("", "{s:iso};4", "2024-01-02T00:00Z", 96, 15));
        QCOMPARE(series.totalKwh(), 2.0 * 24 + 4 * 24);
        QCOMPARE(series.peakKw(), 4.0);
        QVERIFY(series.gaps().empty());
    }

    void daysAndMonths() {
        const TimeSeries months = readSeries("Monat;kWh\nJan 2024;744\nFeb 2024;348\nMär 2024;100\nSumme;1192");
        QCOMPARE(months.totalKwh(), 1192.0);
        QCOMPARE(months.peakKw(), 1.0);
        QCOMPARE(months.intervals[1].hours(), 29 * 24.0);
        QVERIFY(months.gaps().empty());
        const TimeSeries bills =
            readSeries("From;To;kWh\n01.01.2024;31.03.2024;900\n01.04.2024;15.05.2024;200\n16.05.2024;31.12.2024;700");
        QVERIFY(bills.gaps().empty());
        QCOMPARE(bills.intervals.back().endS, secondsAt("2024-12-31T23:00Z"));
    }

    void cumulativeReadings() {
        double reading = 5000;
        const QString rows =
            linesFrom("2024-01-19T23:00Z", 25, 60, "Europe/Vienna", [&](const QDateTime& time, int index) {
                return time.toString("dd.MM.yyyy HH:mm;") +
                       QString::number(std::exchange(reading, reading + valueAt(index)));
            });
        for (const char* head : {"Zeit;Zählerstand (kWh)\n", "Zeit;kWh\n"})
            VERIFY_NO_FAULT(faultOf(readSeries(head + rows), "2024-01-19T23:00Z", 24, 60));
        QCOMPARE(readSeries("Zeit;kWh\n" + rows, {{"values", "interval"}}).intervals.size(), 25U);

        const QString faulty = "Date;Meter reading kWh\n2024-01-01;100\n2024-01-02;104\n2024-01-03;0\n2024-01-04;110\n"
                               "2024-01-05;\n2024-01-06;120\n2024-01-07;121\n2024-01-08;2\n2024-01-09;5\n2024-01-10;9";
        QCOMPARE(readSeries(faulty).totalKwh(), 21.0 + 7);
        QCOMPARE(readSeries(faulty).gaps().size(), 1U);
    }

    void registersAndTariffs() {
        const QString registers =
            "Start;Register;Volume;Unit\n" +
            linesFrom("2023-10-27T22:00Z", 72, 60, "Europe/Brussels", [](const QDateTime& start, int index) {
                const QString tariff = start.time().hour() < 7 ? "night" : "day";
                return spelt("{s:dd-MM-yyyy HH:mm};Injection " + tariff + ";9;kWh\n{s:dd-MM-yyyy HH:mm};Offtake " +
                                 tariff + ";{v};kWh",
                             start, 60, index);
            });
        VERIFY_NO_FAULT(faultOf(readSeries(registers), "2023-10-27T22:00Z", 72, 60));
        const QString renamed = QString(registers).replace("Offtake day", "Blue");
        QVERIFY(messageOf([&] { readSeries(renamed); }).contains("take turns"));
        QCOMPARE(readSeries(registers, {{"column", "injection"}}).totalKwh(), 9.0 * 72);
        QCOMPARE(
            readSeries(winterDay("Zeit;Bezug HT (kWh);Bezug NT (kWh);Einspeisung (kWh)", "{s:iso};1;2;7")).totalKwh(),
            72.0);
    }

    void totalsRepeatsAndGaps() {
        const TimeSeries series =
            readSeries("From;To;kWh\n2024-01-20 00:00;2024-01-21 00:00;10\n2024-01-20 00:00;2024-01-20 01:00;3\n"
                       "2024-01-20 01:00;2024-01-20 02:00;n/a\n2024-01-20 02:00;2024-01-20 03:00;1\n"
                       "2024-01-20 02:00;2024-01-20 03:00;1\nSubtotal;;4\nFrom;To;kWh\n"
                       "2024-01-20 05:00;2024-01-20 06:00;6\n;;10\nNo guarantee");
        QCOMPARE(series.totalKwh(), 10.0);
        QCOMPARE(series.emptyCount, 1);
        QCOMPARE(series.absentCount, 2);
        QCOMPARE(series.gaps().size(), 2U);
        QCOMPARE(std::ranges::count(series.findings, Topic::LeftOut, &Finding::topic), 3);
    }

    void priceUnits() {
        for (const auto& [unit, perKwh] : {std::pair("Price [EUR/MWh]", 0.02),
                                           {"Preis ct/kWh", 0.2},
                                           {"price_eur_per_kwh", 20.0},
                                           {"PRIS (ÖRE/KWH)", 0.2},
                                           {"Hinta snt/kWh", 0.2},
                                           {"Rate (p/kWh)", 0.2},
                                           {"€ / MWh", 0.02},
                                           {"Cena zł/MWh", 0.02},
                                           {"priceEurMwh", 0.02}}) {
            const QString text = winterDay(QString("Time;Volume (MWh);") + unit, "{s:iso};500;20");
            COMPARE_NEAR(readSeries(text, {}, SeriesKind::Prices).meanPerKwh(), perKwh, 1e-12);
            QCOMPARE(likelyKind(SeriesSource::fromText(winterDay(QString("Time;") + unit, "{s:iso};20"), "a")),
                     SeriesKind::Prices);
        }
        QCOMPARE(likelyKind(SeriesSource::fromText(winterDay("Time;Usage kWh;ct/kWh", "{s:iso};1;2"), "a")),
                 SeriesKind::Meter);
        QVERIFY(!likelyKind(SeriesSource::fromText("name,height\nHall,12", "a")));
    }

    void signsAndMissingValues() {
        const QString text = "// a comment\n"
                             R"j({"ct/kWh": {"2024-01-20": "2,5-", "2024-01-21": "(1,5)", "2024-01-22": "#DIV/0!",)j"
                             R"j("2024-01-23": null, "2024-01-24": "−2"}})j";
        const TimeSeries series = readSeries(text, {}, SeriesKind::Prices);
        COMPARE_NEAR(series.meanPerKwh(), -0.02, 1e-12);
        QCOMPARE(series.emptyCount, 2);
    }

    void json() {
        const auto list = [](const QString& item, const QString& first = "2024-01-19T23:00Z", int count = 7) {
            return table("", item + ',', first, count, 60).trimmed().chopped(1);
        };
        const QString item = R"({"at": "{s:iso}", "energy": {"value": {v}, "unit": "kWh"} })";
        for (const QString& text :
             QStringList{R"({"meta": {"id": 7, "made": "2025-01-01"}, "result": {"items": [)" + list(item) + "]}}",
                         R"({"units": {"use": "kWh"}, "hourly": {"time": [)" + list("{s:epoch}") + R"(], "use": [)" +
                             list("{v}") + "]}}",
                         R"({"unit": "kWh", "series": [)" + list("[{s:epoch}000, {v}]") + "]}",
                         R"({"unit": "Wh", "data": {)" + list(R"("{s:iso}": {v}000)") + "}}"})
            VERIFY_NO_FAULT(faultOf(readSeries(text), "2024-01-19T23:00Z", 7, 60));
        VERIFY_NO_FAULT(faultOf(readSeries(R"({"today": [)" + list(item) + R"(], "tomorrow": [)" +
                                           list(item, "2024-01-20T06:00Z", 5) + "]}"),
                                "2024-01-19T23:00Z", 12, 60));
        const QString day = R"({"date": "2024-01-20", "kwh": [)" + list("{v}", "2024-01-19T23:00Z", 24) + "]}";
        VERIFY_NO_FAULT(faultOf(readSeries('[' + day + ']'), "2024-01-19T23:00Z", 24, 60));
    }

    void questions_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("option");
        QTest::addColumn<QString>("answer");
        QTest::addColumn<double>("totalKwh");
        const QString houses = winterDay("Time;House A (kWh);House AB (kWh);Barn (kWh)", "{s:iso};1;2;3");
        QTest::newRow("name") << houses << "column"
                              << "house a" << 24.0;
        QTest::newRow("part") << houses << "column"
                              << "arn" << 72.0;
        QTest::newRow("number") << houses << "column"
                                << "3" << 48.0;
        QTest::newRow("unit") << winterDay("Time;Value", "{s:iso};500") << "unit"
                              << "W" << 12.0;
        QTest::newRow("volume") << winterDay("Energy in kWh\nTime;Gas (m³)", "{s:iso};1") << "unit"
                                << "kWh" << 24.0;
        QTest::newRow("decimal") << winterDay("Time;kWh", "{s:iso};1.250") << "decimal"
                                 << "," << 30'000.0;
        QTest::newRow("order") << "Date,kWh\n01/01/2024,5\n01/02/2024,3\n01/03/2024,4"
                               << "date-order"
                               << "dmy" << 12.0;
        QTest::newRow("ramp") << "Time,kWh\n" + linesFrom("2024-01-01T00:00Z", 40, 60, "UTC",
                                                          [](const QDateTime& time, int index) {
                                                              return time.toString(Qt::ISODate) + ',' +
                                                                     QString::number(2 * index);
                                                          })
                              << "values"
                              << "cumulative" << 78.0;
    }

    void questions() {
        QFETCH(QString, text);
        QFETCH(QString, option);
        QFETCH(QString, answer);
        QFETCH(double, totalKwh);
        const QString message = messageOf([&] { readSeries(text); });
        QVERIFY2(message.startsWith("sample.csv: ") && message.contains("--" + option), qPrintable(message));
        const TimeSeries series = readSeries(text, {{option.toStdString(), answer}});
        QCOMPARE(series.totalKwh(), totalKwh);
        QCOMPARE(std::ranges::count(series.findings, Origin::Chosen, &Finding::origin), 1);
    }

    void refusals() {
        const QString day = winterDay("Time,kWh", "{s:dd.MM.yyyy HH:mm},{v}");
        const auto changed = [&](const char* from, const char* to) { return QString(day).replace(from, to); };
        for (const auto& [text, expected] : std::vector<std::pair<QString, QString>>{
                 {"", "is empty"},
                 {"kWh\n1\n2\n3", "3 rows of numbers are not a year"},
                 {"{\"a\": [1,", "is not valid JSON"},
                 {changed("02:00,7", "02:00,7x7"), "line 4: \"7x7\" is not a number"},
                 {changed("02:00,7", "02:00,7,5"), "line 4: the row has 3 cells"},
                 {changed("20.01.2024 02:00", "soon"), "line 4, column 1: \"soon\" is not a date"},
                 {changed("20.01.2024 02:00", ""), "line 4, column 1: the row has a value but no time"},
                 {changed("20.01.2024 02:00", "31.02.2024 02:00"), "line 4: there is no date"},
                 {changed("02:00", "01:00"), "has another value on line 3"},
                 {changed("kWh", "EUR/MWh"), "is a price"}}) {
            const QString message = messageOf([&, input = text] { readSeries(input); });
            QVERIFY2(message.startsWith("sample.csv: ") && message.contains(expected),
                     qPrintable(expected + " / " + message));
        }
        QVERIFY(messageOf([] { seriesOptionsFrom({{"stamps", "middle"}}); }).contains("\"start\", \"end\""));
    }

    void inspection() {
        const TimeSeries series =
            readSeries(table("Zeit;Einspeisung (W);Verbrauch (W)", "{s:iso};0;{v}000", "2024-01-01T00:00Z", 7, 30));
        JsonWriter writer;
        writeInspection(writer.beginObject(), series);
        const QJsonObject json = QJsonDocument::fromJson(writer.endObject().finish()).object();
        QCOMPARE(json["step_minutes"].toDouble(), 30.0);
        QCOMPARE(json["total_kwh"].toDouble(), 14.0);
        QCOMPARE(json["peak_kw"].toDouble(), 7.0);
        QCOMPARE(json["last"].toString(), "2024-01-01T03:00Z");
        QCOMPARE(json["columns"].toArray().size(), 2);
        QCOMPARE(describe(series).back().second.english(), "Einspeisung (W)");
        for (const Finding& finding : series.findings)
            QVERIFY(finding.origin != Origin::Assumed || !finding.reason.empty());
    }
};

QTEST_GUILESS_MAIN(SeriesTest)
#include "series_test.moc"
