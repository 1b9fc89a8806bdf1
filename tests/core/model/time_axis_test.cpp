#include "model/time_axis.h"

#include "support/checks.h"

#include <numeric>

using namespace hearthplan;

namespace {

Profile countingHours(int hours) {
    Profile values(hours);
    std::iota(values.begin(), values.end(), 0.0);
    return values;
}

} // namespace

class TimeAxisTest : public QObject {
    Q_OBJECT

private slots:
    void knowsTheCalendar() {
        QCOMPARE((TimeAxis{2019, 60}.stepCount()), 8760);
        QCOMPARE((TimeAxis{2024, 15}.stepCount()), 35136);
        QCOMPARE((TimeAxis{2100, 60}.dayCount()), 365);
        QCOMPARE((TimeAxis{2019, 60}.weekdayOfDay(0)), 1);
        QCOMPARE((TimeAxis{2024, 60}.monthOfDay(59)), 1);
        QCOMPARE((TimeAxis{2023, 60}.monthOfDay(59)), 2);
        QCOMPARE((TimeAxis{2024, 60}.firstDayOfMonth(12)), 366);
    }

    void splittingDividesAmountsAndRepeatsLevels() {
        const Profile hours = countingHours(8760);
        QCOMPARE(resample(hours, Quantity::Amount, {2019, 15})[41], 2.5);
        QCOMPARE(resample(hours, Quantity::Level, {2019, 15})[41], 10.0);
    }

    void joiningSumsAmountsAndAveragesLevels() {
        const Profile halfHours = countingHours(17520);
        QCOMPARE(resample(halfHours, Quantity::Amount, {2019, 60})[3], 13.0);
        QCOMPARE(resample(halfHours, Quantity::Level, {2019, 60})[3], 6.5);
    }

    void leapDayIsRepeatedOrDropped() {
        const Profile longer = resample(countingHours(8760), Quantity::Level, {2020, 60});
        QCOMPARE(longer[59 * 24], 58.0 * 24);
        QCOMPARE(longer.back(), 8759.0);
        const Profile shorter = resample(countingHours(8784), Quantity::Level, {2019, 60});
        QCOMPARE(shorter[59 * 24], 60.0 * 24);
        QCOMPARE(shorter.back(), 8783.0);
    }
};

QTEST_APPLESS_MAIN(TimeAxisTest)
#include "time_axis_test.moc"
