#include "building/uses.h"

#include "business_shapes.csv.h"
#include "model/arithmetic.h"
#include "model/catalogue.h"

#include <algorithm>

namespace hearthplan {
namespace {

using Day = std::array<double, 24>;
constexpr std::array<Day WeeklySchedule::*, 2> dayTypes{&WeeklySchedule::weekday, &WeeklySchedule::weekend};

struct OpeningHours {
    int from = 0;
    int until = 0;
    double attendance = 1; ///< as a share of a weekday's
};

struct Business {
    const char* shape;
    double appliancesKwhM2;
    double hotWaterKwhM2;
    double areaPerPersonM2;
    double openC;
    double storeyHeightM;
    OpeningHours weekday;
    OpeningHours weekend;
};

WeeklySchedule constant(double value) {
    WeeklySchedule schedule;
    schedule.weekday.fill(value);
    schedule.weekend.fill(value);
    return schedule;
}

WeeklySchedule scaledTo(double kwhM2, WeeklySchedule shape) {
    const double factor = kwhM2 / annualKwhM2(shape);
    for (const auto day : dayTypes) {
        for (double& value : shape.*day)
            value *= factor;
    }
    return shape;
}

WeeklySchedule standardShape(std::string_view name) {
    const Catalogue table("business_shapes.csv", embedded::businessShapesCsv());
    const int row = table.rowWhere("name", name);
    WeeklySchedule shape;
    std::ranges::copy(table.numbers(row, "weekday", 24), shape.weekday.begin());
    std::ranges::copy(table.numbers(row, "weekend", 24), shape.weekend.begin());
    return shape;
}

/// The set point climbs by 1 K an hour before opening, since a step would ask for a far larger generator.
double setPointC(double openC, const OpeningHours& hours, int hour) {
    constexpr int setbackK = 3;
    return openC - (hour >= hours.until ? setbackK : std::clamp(hours.from - hour, 0, setbackK));
}

UseProfile profileFor(const Business& business) {
    constexpr double sensibleWPerPerson = 70;
    constexpr double applianceHeatShare = 0.8; // the rest is outdoor lighting or leaves with exhaust air

    UseProfile profile;
    profile.storeyHeightM = business.storeyHeightM;
    profile.personsPerM2 = 1 / business.areaPerPersonM2;
    profile.appliancesWM2 = scaledTo(business.appliancesKwhM2, standardShape(business.shape));
    WeeklySchedule attendance;
    for (const auto day : dayTypes) {
        const OpeningHours& hours = day == &WeeklySchedule::weekday ? business.weekday : business.weekend;
        for (int hour = 0; hour < 24; ++hour) {
            const double present = hour >= hours.from && hour < hours.until ? hours.attendance : 0;
            (attendance.*day)[hour] = present;
            (profile.minC.*day)[hour] = setPointC(business.openC, hours, hour);
            (profile.internalGainsWM2.*day)[hour] = applianceHeatShare * (profile.appliancesWM2.*day)[hour] +
                                                    sensibleWPerPerson * profile.personsPerM2 * present;
        }
    }
    profile.hotWaterWM2 = scaledTo(business.hotWaterKwhM2, attendance);
    return profile;
}

UseProfile housing() {
    UseProfile profile;
    profile.internalGainsWM2 = constant(3);
    profile.minC = constant(20);
    profile.storeyHeightM = 3;
    profile.personsPerDwelling = 2.3;
    return profile;
}

UseProfile unheated() {
    UseProfile profile;
    profile.minC = constant(-100);
    profile.storeyHeightM = 3;
    return profile;
}

} // namespace

const UseProfile& profileOf(Use use) {
    static const std::array profiles{
        housing(),
        profileFor({"g1", 35, 3, 25, 21, 3.5, {7, 18}, {}}),            // office
        profileFor({"g1", 20, 4, 10, 20, 3.8, {7, 16}, {}}),            // school
        profileFor({"g4", 80, 2, 20, 19, 4, {8, 20}, {8, 20, 0.5}}),    // shop
        profileFor({"g2", 25, 15, 40, 18, 7, {8, 22}, {10, 20, 0.75}}), // sports hall
        unheated(),
    };
    return profiles.at(static_cast<std::size_t>(use));
}

double annualKwhM2(const WeeklySchedule& powerWM2) {
    return (5 * sumOf(powerWM2.weekday) + 2 * sumOf(powerWM2.weekend)) / 7 * 365 / 1000;
}

} // namespace hearthplan
