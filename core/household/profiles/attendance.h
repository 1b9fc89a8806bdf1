#pragma once

#include "household/profiles/profiles.h"

#include <array>

namespace hearthplan::profiles {

/// One value for each hour of a day.
using DayShape = std::array<double, 24>;

/// 0 is a workday, 1 Saturday and 2 Sunday.
constexpr int dayTypeCount = 3;
constexpr int dayTypeOf(int weekday) {
    return weekday < 5 ? 0 : weekday - 4;
}

/// The chance that someone is at home, over all households of a pattern.
const DayShape& usualPresence(Occupancy occupancy, int dayType);

/// 1 up to six persons, then one for every 2.5.
double householdCount(int persons);

/// For every hour of the year, the share of the building's households with someone at home.
Profile hourlyAttendance(const Residents& residents, int year);

} // namespace hearthplan::profiles
