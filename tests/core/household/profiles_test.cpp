#include "household/profiles/profiles.h"

#include "support/checks.h"
#include "support/statistics.h"

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

std::vector<Residents> variedResidents() {
    std::vector<Residents> all;
    for (const OccupancyShare& part : ordinaryMix) {
        for (const int persons : {1, 4, 7, 30, 1000})
            all.push_back({persons, part.occupancy, all.size()});
    }
    return all;
}

double largestDifference(const Profile& left, const Profile& right) {
    double largest = 0;
    for (std::size_t i = 0; i < left.size(); ++i)
        largest = std::max(largest, std::abs(left[i] - right.at(i)));
    return largest;
}

/// The mean of an hourly profile at one hour of the weekdays from `first` to `last`.
double meanAt(const Profile& hours, const TimeAxis& axis, int hour, int first, int last) {
    std::vector<double> values;
    for (int day = 0; day < axis.dayCount(); ++day) {
        if (axis.weekdayOfDay(day) >= first && axis.weekdayOfDay(day) <= last)
            values.push_back(hours[24 * day + hour]);
    }
    return meanOf(values);
}

/// How much an hour differs from the same hour a week before, relative to the mean.
double scatterOf(const Profile& hours) {
    Profile changes;
    for (std::size_t hour = 168; hour < hours.size(); ++hour)
        changes.push_back(hours[hour] - hours[hour - 168]);
    return spreadOf(changes) / meanOf(hours);
}

} // namespace

class ProfilesTest : public QObject {
    Q_OBJECT

private slots:
    void shapesSumToOneAndAgreeAcrossSteps() {
        for (const Residents& residents : variedResidents()) {
            const int year = 2019 + static_cast<int>(residents.seed % 2);
            for (const auto shapeOf : {applianceShape, hotWaterShape}) {
                const Profile quarters = shapeOf(residents, {year, 15});
                QCOMPARE(std::ssize(quarters), (TimeAxis{year, 15}.stepCount()));
                COMPARE_NEAR(sumOf(quarters), 1, 1e-9);
                QVERIFY(*std::min_element(quarters.begin(), quarters.end()) >= 0);
                for (const TimeAxis axis : {TimeAxis{year, 30}, TimeAxis{year, 60}})
                    COMPARE_NEAR(
                        largestDifference(shapeOf(residents, axis), resample(quarters, Quantity::Amount, axis)), 0,
                        1e-15);
            }
        }
    }

    void carAndWaterFollowPresence() {
        const TimeAxis axis{2024, 15};
        for (const Residents& residents : variedResidents()) {
            const Profile presence = presenceProfile(residents, axis);
            const Profile water = hotWaterShape(residents, axis);
            const Driving driving = drivingProfile(residents, 12000, axis);
            COMPARE_NEAR(sumOf(driving.distanceKm), 12000, 1e-6);
            for (int step = 0; step < axis.stepCount(); ++step) {
                QVERIFY(presence[step] == 1 || (presence[step] == 0 && driving.atHome[step] == 0 && water[step] == 0));
                QVERIFY(driving.atHome[step] == 0 || driving.distanceKm[step] == 0);
            }
            const TimeAxis hours{2024, 60};
            const Driving hourly = drivingProfile(residents, 12000, hours);
            QVERIFY(resample(presence, Quantity::Level, hours) == presenceProfile(residents, hours));
            QVERIFY(resample(driving.atHome, Quantity::Level, hours) == hourly.atHome);
            COMPARE_NEAR(largestDifference(resample(driving.distanceKm, Quantity::Amount, hours), hourly.distanceKm), 0,
                         1e-9);
        }
    }

    void commutersAreOutOnTheCalendarsWorkdays() {
        for (int year = 2019; year <= 2025; ++year) {
            const TimeAxis axis{year, 60};
            const Residents commuters{3, Occupancy::Commuting, static_cast<std::uint64_t>(year)};
            const Profile presence = presenceProfile(commuters, axis);
            for (int weekday = 0; weekday < 7; ++weekday)
                QCOMPARE(meanAt(presence, axis, 12, weekday, weekday) > 0.5, weekday >= 5);
            QCOMPARE(meanAt(presence, axis, 3, 0, 6), 1.0);
            const Profile use = applianceShape(commuters, axis);
            QVERIFY(meanAt(use, axis, 12, 0, 4) < 0.7 * meanAt(use, axis, 12, 5, 6));
        }
    }

    void patternsDifferInTimeAtHome() {
        QCOMPARE(meanOf(presenceProfile({2, Occupancy::AlwaysHome, 1}, {})), 1.0);
        COMPARE_NEAR(meanOf(presenceProfile({2, Occupancy::WorkingFromHome, 1}, {})), 0.9, 0.03);
        COMPARE_NEAR(meanOf(presenceProfile({2, Occupancy::Commuting, 1}, {})), 0.73, 0.05);
        QCOMPARE(meanOf(presenceProfile({1000, Occupancy::Commuting, 1}, {})), 1.0);
    }

    void seedDecidesTheHousehold() {
        for (const auto profileOf : {presenceProfile, applianceShape, hotWaterShape}) {
            QVERIFY(profileOf({2, Occupancy::Commuting, 1}, {}) == profileOf({2, Occupancy::Commuting, 1}, {}));
            QVERIFY(profileOf({2, Occupancy::Commuting, 1}, {}) != profileOf({2, Occupancy::Commuting, 2}, {}));
        }
    }

    void morePersonsAreSmoother() {
        for (const auto shapeOf : {applianceShape, hotWaterShape}) {
            double previous = 1e9;
            for (const int persons : {1, 4, 30, 1000}) {
                const double scatter = scatterOf(shapeOf({persons, Occupancy::Commuting, 5}, {}));
                QVERIFY(scatter < 0.85 * previous);
                previous = scatter;
            }
            QVERIFY(previous < 0.2);
        }
    }

    void daysOnTheRoadStayWithinReach() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const Residents residents{2, ordinaryMix[seed % 3].occupancy, seed};
            const std::vector<double> daysKm = byDay(drivingProfile(residents, 12000, {}).distanceKm, sumOf);
            QVERIFY(*std::max_element(daysKm.begin(), daysKm.end()) < 330);
            COMPARE_NEAR(sumOf(drivingProfile(residents, 500, {}).distanceKm), 500, 1e-9);
            QCOMPARE(rangeOf(drivingProfile(residents, 0, {}).distanceKm), 0.0);
        }
    }

    void refusesNonsense() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, applianceShape({0, Occupancy::Commuting, 1}, {}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, drivingProfile({}, -1, {}));
    }
};

QTEST_APPLESS_MAIN(ProfilesTest)
#include "profiles_test.moc"
