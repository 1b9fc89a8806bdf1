#include "day_shapes.csv.h"
#include "household/profiles/attendance.h"
#include "household/profiles/diary.h"
#include "household/profiles/profiles.h"
#include "model/arithmetic.h"
#include "model/catalogue.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace hearthplan {
namespace {

using namespace profiles;

/// One kind of day of a standard profile, shared out among the occupancy patterns.
struct StandardDay {
    double standby = 0;               ///< used at every hour, whoever is at home
    std::array<DayShape, 3> active{}; ///< by occupancy: used on top of that while someone is at home
};

/// Timers and people who come and go keep this share of the appliances' active use going in an empty home.
constexpr double unattendedUse = 0.15;

/// Finds each pattern's use while at home, such that every pattern has the standard day's total and the ordinary mix
/// has its hours (iterative proportional fitting, Deming and Stephan 1940).
StandardDay shareOut(const std::vector<double>& standard, double standby, double useWhileAway, int dayType) {
    const auto activity = [&](Occupancy occupancy, int hour) {
        return std::lerp(useWhileAway, 1.0, usualPresence(occupancy, dayType)[hour]);
    };
    StandardDay day{standby};
    const auto activeOf = [&](Occupancy occupancy) -> DayShape& { return day.active[static_cast<int>(occupancy)]; };
    for (DayShape& active : day.active)
        active.fill(1);

    for (int round = 0; round < 20; ++round) {
        for (int hour = 0; hour < 24; ++hour) {
            double mixed = 0;
            for (const OccupancyShare& part : ordinaryMix)
                mixed += part.share * activity(part.occupancy, hour) * activeOf(part.occupancy)[hour];
            for (DayShape& active : day.active)
                active[hour] *= mixed > 0 ? (standard[hour] - standby) / mixed : 0;
        }
        for (const OccupancyShare& part : ordinaryMix) {
            double total = 0;
            for (int hour = 0; hour < 24; ++hour)
                total += activity(part.occupancy, hour) * activeOf(part.occupancy)[hour];
            const double correction = (sumOf(standard) - 24 * standby) / total;
            for (double& use : activeOf(part.occupancy))
                use *= correction;
        }
    }
    return day;
}

struct StandardDays {
    std::array<std::array<StandardDay, dayTypeCount>, 3> electricity; ///< by season and day type
    std::array<StandardDay, dayTypeCount> hotWater;
};

StandardDays readStandardDays() {
    const Catalogue table("day_shapes.csv", embedded::dayShapesCsv());
    const auto hours = [&](const std::string& name) {
        return table.numbers(table.rowWhere("name", name), "hours", 24);
    };
    const std::array<std::string, 3> seasons{"electricity_winter_", "electricity_transition_", "electricity_summer_"};
    const std::array<std::string, dayTypeCount> dayTypes{"workday", "saturday", "sunday"};

    StandardDays days;
    for (int type = 0; type < dayTypeCount; ++type) {
        for (int season = 0; season < 3; ++season) {
            const std::vector<double> h0 = hours(seasons[season] + dayTypes[type]);
            const double standby = 0.8 * *std::min_element(h0.begin(), h0.end());
            days.electricity[season][type] = shareOut(h0, standby, unattendedUse, type);
        }
        days.hotWater[type] = shareOut(hours(type == 0 ? "hot_water_workday" : "hot_water_weekend"), 0, 0, type);
    }
    return days;
}

const StandardDays& standardDays() {
    static const StandardDays days = readStandardDays();
    return days;
}

/// BDEW's seasons: 0 is winter, 1 the transition and 2 summer.
int seasonOf(int day, int dayCount) {
    const int afterFebruary = day - (dayCount - 365) - 59;
    constexpr int march21 = 20;
    constexpr int may15 = 75;
    constexpr int september15 = 198;
    constexpr int november1 = 245;
    if (afterFebruary < march21 || afterFebruary >= november1)
        return 0;
    return afterFebruary >= may15 && afterFebruary < september15 ? 2 : 1;
}

/// BDEW's factor on H0 through the year.
double dynamisation(int day) {
    const double d = day + 1;
    return 1.24 + d * (2.1e-3 + d * (-7.02e-5 + d * (3.2e-7 - d * 3.92e-10)));
}

/// A factor with mean 1 that is mostly lower and now and then much higher, up to 5 at a roughness of 1.
double burst(Random& random, double roughness) {
    const double draw = random.uniform();
    const double square = draw * draw;
    return 1 + roughness * (5 * square * square - 1);
}

/// The hours of the day that one building favours all year, as factors with mean 1.
DayShape drawHabits(const Residents& residents, Random& random) {
    const double strength = 0.5 / std::sqrt(householdCount(residents.persons));
    DayShape habits{};
    double last = random.uniform(-1, 1);
    for (double& habit : habits) {
        const double next = random.uniform(-1, 1);
        habit = 1 + strength * (last + next) / 2;
        last = next;
    }
    return habits;
}

/// Scales `hourly` to a sum of 1 and splits it unevenly into quarters, which are joined into the axis's steps.
Profile finish(Profile hourly, const TimeAxis& axis, double roughness, Random random) {
    const double scale = 1 / sumOf(hourly);
    for (double& share : hourly)
        share *= scale;
    const int perHour = axis.stepsPerHour();
    if (perHour == 1)
        return hourly;

    Profile steps(axis.stepCount());
    for (std::size_t hour = 0; hour < hourly.size(); ++hour) {
        std::array<double, 4> quarters{};
        for (double& quarter : quarters)
            quarter = burst(random, roughness);
        const double perWeight = hourly[hour] / sumOf(quarters);
        for (int quarter = 0; quarter < 4; ++quarter)
            steps[hour * perHour + quarter * perHour / 4] += perWeight * quarters[quarter];
    }
    return steps;
}

} // namespace

Profile applianceShape(const Residents& residents, const TimeAxis& axis) {
    Profile use = hourlyAttendance(residents, axis.year);
    const StandardDays& standards = standardDays();
    Random random = randomFor(residents, Stream::Appliances);
    const DayShape habits = drawHabits(residents, random);
    const double roughness = 0.95 / std::sqrt(residents.persons);

    for (int day = 0, days = axis.dayCount(), newYear = axis.weekdayOfDay(0); day < days; ++day) {
        const StandardDay& standard = standards.electricity[seasonOf(day, days)][dayTypeOf((newYear + day) % 7)];
        const DayShape& active = standard.active[static_cast<int>(residents.occupancy)];
        const double level = dynamisation(day);
        const double busyness = 1 + roughness * random.uniform(-0.5, 0.5);
        for (int hour = 0; hour < 24; ++hour) {
            double& value = use[24 * day + hour];
            const double activity = unattendedUse + (1 - unattendedUse) * value;
            value = level *
                    (standard.standby + active[hour] * activity * habits[hour] * busyness * burst(random, roughness));
        }
    }
    return finish(std::move(use), axis, 0.6 * roughness, randomFor(residents, Stream::ApplianceQuarters));
}

Profile hotWaterShape(const Residents& residents, const TimeAxis& axis) {
    constexpr double drawsPerPersonAndDay = 3;
    Profile use = hourlyAttendance(residents, axis.year);
    const StandardDays& standards = standardDays();
    Random random = randomFor(residents, Stream::HotWater);
    const DayShape habits = drawHabits(residents, random);
    const double roughness = 0.95 / std::sqrt(residents.persons);

    for (int day = 0, days = axis.dayCount(), newYear = axis.weekdayOfDay(0); day < days; ++day) {
        const int type = dayTypeOf((newYear + day) % 7);
        const DayShape& perMille = standards.hotWater[type].active[static_cast<int>(residents.occupancy)];
        // The weekend and the season as in DHWcalc (Jordan and Vajen 2005).
        const double level = (type == 0 ? 1 : 1.2) * (1 + 0.1 * std::cos(2 * std::numbers::pi * (day - 44) / days));
        const double drawsPerMille = drawsPerPersonAndDay * residents.persons * level / 1000;
        for (int hour = 0; hour < 24; ++hour) {
            double& value = use[24 * day + hour];
            const double expectedDraws = drawsPerMille * perMille[hour] * habits[hour] * value;
            // Rounding at random keeps the mean, and leaves a small household's hours mostly dry.
            const auto draws = static_cast<double>(static_cast<std::int64_t>(expectedDraws + random.uniform()));
            value = draws + std::sqrt(draws) * random.uniform(-0.8, 0.8);
        }
    }
    return finish(std::move(use), axis, roughness, randomFor(residents, Stream::HotWaterQuarters));
}

} // namespace hearthplan
