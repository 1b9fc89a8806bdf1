#include "io/series/lay_on_year.h"

#include "support/checks.h"
#include "support/scratch.h"
#include "support/series_text.h"
#include "support/statistics.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// Each interval's value follows from its start, in UTC+1.
TimeSeries seriesOf(const QString& firstIso, int dayCount, int stepMinutes,
                    const std::function<double(const QDateTime&)>& value) {
    TimeSeries series{
        .file = "meter.csv", .stepMinutes = static_cast<double>(stepMinutes), .firstS = secondsAt(firstIso)};
    const qint64 stepS = qint64{60} * stepMinutes;
    for (qint64 startS = series.firstS; startS < series.firstS + dayCount * series::secondsPerDay; startS += stepS)
        series.intervals.push_back(
            {startS, startS + stepS, value(QDateTime::fromSecsSinceEpoch(startS + 3600, Qt::UTC))});
    return series;
}

double hourOfWeek(const QDateTime& time) {
    return (time.date().dayOfWeek() - 1) * 24 + time.time().hour();
}

double dayOfYear(const QDateTime& time) {
    return time.date().dayOfYear() - 1;
}

QString notesOf(const LaidSeries& laid) {
    QString text;
    for (const Text& note : laid.notes)
        text += QString::fromStdString(note.english()) + '\n';
    return text;
}

} // namespace

class SeriesYearTest : public QObject {
    Q_OBJECT

private slots:
    void resamplingConservesEnergy() {
        for (const auto& [fileMinutes, laidMinutes] :
             {std::pair(5, 15), {10, 15}, {15, 15}, {20, 60}, {30, 30}, {45, 60}, {120, 60}, {1440, 60}}) {
            TimeSeries series = seriesOf("2018-12-31T23:00Z", 365, fileMinutes, hourOfWeek);
            const LaidSeries laid = layOnYear(series, {2019, 60}, 1);
            QCOMPARE(laid.axis.stepMinutes, laidMinutes);
            COMPARE_NEAR(sumOf(laid.values), series.totalKwh(), 1e-4);
            series.kind = SeriesKind::Prices;
            COMPARE_NEAR(meanOf(layOnYear(series, {2019, 60}, 1).values), series.meanPerKwh(), 1e-8);
        }
    }

    void weekdaysAndSeasonsStayAligned() {
        for (const char* first : {"2022-12-31T23:00Z", "2022-07-28T22:00Z", "2020-02-10T11:00Z", "2021-12-28T23:00Z"}) {
            const TimeSeries hours = seriesOf(first, 365, 60, hourOfWeek);
            const TimeSeries days = seriesOf(first, 365, 60, dayOfYear);
            for (int year = 2017; year <= 2028; ++year) {
                const TimeAxis axis{year, 60};
                const Profile laidHours = layOnYear(hours, axis, 1).values;
                const Profile laidDays = layOnYear(days, axis, 1).values;
                QCOMPARE(std::ssize(laidHours), axis.stepCount());
                for (int step = 0; step < axis.stepCount(); step += 5) {
                    const int day = step / 24;
                    QCOMPARE(laidHours[step], axis.weekdayOfDay(day) * 24.0 + step % 24);
                    QVERIFY(std::abs(std::remainder(laidDays[step] - day, 365)) <= 6);
                }
            }
        }
    }

    void theSitesStandardTimeCounts() {
        TimeSeries series = seriesOf("2018-12-31T23:00Z", 365, 60, hourOfWeek);
        QCOMPARE(layOnYear(series, {2019, 60}, 1).values[12], 36.0);
        QCOMPARE(layOnYear(series, {2019, 60}, 2).values[12], 35.0);
        series.assumedUtcOffsetH = 1;
        QCOMPARE(layOnYear(series, {2019, 60}, 2).values[12], 36.0);
    }

    void oneOfSeveralYears() {
        const TimeSeries series =
            seriesOf("2018-12-31T23:00Z", 3 * 365 + 100, 60, [](const QDateTime& time) { return time.date().year(); });
        QCOMPARE(yearsOf(series, 1), (std::vector{2019, 2020, 2021, 2022}));
        QCOMPARE(meanOf(layOnYear(series, {2020, 60}, 1).values), 2020.0);
        QCOMPARE(meanOf(layOnYear(series, {2022, 60}, 1).values), 2021.0);
        QCOMPARE(meanOf(layOnYear(series, {2020, 60}, 1, layOptionsFrom({{"year", "2019"}})).values), 2019.0);
        QVERIFY(messageOf([&] { layOnYear(series, {2020, 60}, 1, {.sourceYear = 2010}); }).contains("--year"));
        const LaidSeries straddling = layOnYear(seriesOf("2022-03-01T23:00Z", 500, 60, hourOfWeek), {2019, 60}, 1);
        QVERIFY2(notesOf(straddling).contains("365 days from 2022-07-15"), qPrintable(notesOf(straddling)));
    }

    void gapsAreFilledOnlyByARule() {
        TimeSeries series = seriesOf("2018-12-31T23:00Z", 365, 30, dayOfYear);
        series.intervals.erase(series.intervals.begin() + 480, series.intervals.begin() + 528); // all of day 10
        const QString refusal = messageOf([&] { layOnYear(series, {2019, 60}, 1); });
        QVERIFY2(refusal.contains("24 h (0.274 % of the year), first at 2019-01-11 00:00") &&
                     refusal.contains("--gaps"),
                 qPrintable(refusal));
        for (const auto& [rule, value] :
             {std::pair("zero", 0.0), {"nearest-week", 3.0}, {"interpolate", 9 + 2 / 49.0}}) {
            const LaidSeries laid = layOnYear(series, {2019, 60}, 1, layOptionsFrom({{"gaps", rule}}));
            COMPARE_NEAR(laid.values[480], value, 1e-12);
            QCOMPARE(std::ranges::count(laid.isFilled, true), 48);
            QVERIFY(notesOf(laid).contains("Filled: 24 h"));
        }
    }

    void aPartOfAYearIsUsedOnce() {
        const TimeSeries series = seriesOf("2022-12-31T23:00Z", 30, 15, hourOfWeek);
        for (int year = 2019; year <= 2025; ++year)
            COMPARE_NEAR(sumOf(layOnYear(series, {year, 60}, 1, {GapRule::Zero}).values), series.totalKwh(), 1e-6);
        const TimeSeries day = seriesOf("2022-12-31T23:00Z", 1, 60, hourOfWeek);
        QVERIFY(messageOf([&] { layOnYear(day, {2019, 60}, 1, {GapRule::NearestWeek}); }).contains("too few values"));
    }

    void aPartOfAStepKeepsItsEnergy() {
        TimeSeries series = seriesOf("2018-12-31T23:00Z", 365, 5, [](const QDateTime&) { return 1; });
        series.intervals.erase(series.intervals.begin() + 4);
        QCOMPARE(layOnYear(series, {2019, 60}, 1, {GapRule::Zero}).values[1], 2.0);
        QCOMPARE(layOnYear(series, {2019, 60}, 1, {GapRule::Interpolate}).values[1], 3.0);
    }

    void aYearWithoutStamps() {
        QString text = "Made on 01.02.2024\nHour;Load (kW)\n";
        for (int hour = 0; hour < 8760; ++hour)
            text += QString("%1;%2\n").arg(hour + 1).arg(hour % 24);
        const TimeSeries series = readSeries(text);
        QVERIFY(!series.isDated);
        QCOMPARE(series.totalKwh(), 365.0 * 276);
        QCOMPARE(layOnYear(series, {2023, 15}, 2).values[29], 5.0);
        QCOMPARE(sumOf(layOnYear(series, {2024, 60}, 2).values), 366.0 * 276);
    }
};

QTEST_GUILESS_MAIN(SeriesYearTest)
#include "series_year_test.moc"
