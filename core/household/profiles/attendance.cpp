#include "household/profiles/attendance.h"

#include "household/profiles/diary.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace hearthplan::profiles {
namespace {

using WeekShape = std::array<DayShape, dayTypeCount>;

/// Counted from diaries, so that it follows any change in their rules.
WeekShape surveyPresence(Occupancy occupancy) {
    constexpr int households = 200;
    const TimeAxis axis;
    const int newYear = axis.weekdayOfDay(0);
    std::array<double, dayTypeCount> days{};
    for (int day = 0; day < axis.dayCount(); ++day)
        days[dayTypeOf((newYear + day) % 7)] += households;

    WeekShape absences{};
    for (std::uint64_t seed = 0; seed < households; ++seed) {
        for (const Outing& outing : diaryOf({1, occupancy, ~seed}, axis.year)) {
            for (int hour = outing.firstHour; outing.leavesHomeEmpty && hour < outing.endHour; ++hour)
                ++absences[dayTypeOf((newYear + hour / 24) % 7)][hour % 24];
        }
    }
    WeekShape presence{};
    for (int type = 0; type < dayTypeCount; ++type) {
        for (int hour = 0; hour < 24; ++hour)
            presence[type][hour] = 1 - absences[type][hour] / days[type];
    }
    return presence;
}

/// Adds the other households without writing their diaries. The first keeps a weight of 1/√n, which leaves the scatter
/// that n independent households have; the rest is the usual presence, in the hours when any of them is in.
void addNeighbours(const Residents& residents, const TimeAxis& axis, Profile& attendance) {
    const double households = householdCount(residents.persons);
    const double ownWeight = 1 / std::sqrt(households);
    WeekShape anyoneIn{};
    WeekShape shareIfAnyone{};
    for (int type = 0; type < dayTypeCount; ++type) {
        const DayShape& usual = usualPresence(residents.occupancy, type);
        for (int hour = 0; hour < 24; ++hour) {
            anyoneIn[type][hour] = 1 - std::pow(1 - usual[hour], households - 1);
            shareIfAnyone[type][hour] = usual[hour] > 0 ? usual[hour] / anyoneIn[type][hour] : 0;
        }
    }
    Random random = randomFor(residents, Stream::Neighbours);
    for (int day = 0, days = axis.dayCount(), newYear = axis.weekdayOfDay(0); day < days; ++day) {
        const int type = dayTypeOf((newYear + day) % 7);
        const double draw = random.uniform();
        for (int hour = 0; hour < 24; ++hour) {
            const double others = draw < anyoneIn[type][hour] ? shareIfAnyone[type][hour] : 0;
            attendance[24 * day + hour] = ownWeight * attendance[24 * day + hour] + (1 - ownWeight) * others;
        }
    }
}

} // namespace

const DayShape& usualPresence(Occupancy occupancy, int dayType) {
    static const std::array<WeekShape, 3> surveys{surveyPresence(Occupancy::AlwaysHome),
                                                  surveyPresence(Occupancy::Commuting),
                                                  surveyPresence(Occupancy::WorkingFromHome)};
    return surveys.at(static_cast<std::size_t>(occupancy))[dayType];
}

double householdCount(int persons) {
    return persons <= 6 ? 1 : persons / 2.5;
}

Profile hourlyAttendance(const Residents& residents, int year) {
    if (residents.persons < 1)
        throw std::invalid_argument("A profile needs at least one person");
    const TimeAxis axis{year, 60};
    Profile attendance(axis.stepCount(), 1.0);
    for (const Outing& outing : diaryOf(residents, year)) {
        if (outing.leavesHomeEmpty)
            std::fill(attendance.begin() + outing.firstHour, attendance.begin() + outing.endHour, 0.0);
    }
    if (householdCount(residents.persons) > 1)
        addNeighbours(residents, axis, attendance);
    return attendance;
}

} // namespace hearthplan::profiles

namespace hearthplan {

Profile presenceProfile(const Residents& residents, const TimeAxis& axis) {
    Profile presence = profiles::hourlyAttendance(residents, axis.year);
    for (double& share : presence)
        share = share > 0 ? 1 : 0;
    return resample(presence, Quantity::Level, axis);
}

} // namespace hearthplan
