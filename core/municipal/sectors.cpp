#include "municipal/sectors.h"

#include "building/uses.h"
#include "model/arithmetic.h"
#include "model/catalogue.h"
#include "sectors.csv.h"

#include <algorithm>

namespace hearthplan::municipal {
namespace {

constexpr double heatingLimitC = 15;

Profile normalised(const Profile& values) {
    Profile shares(values.size(), sumOf(values) > 0 ? 0 : 1 / static_cast<double>(values.size()));
    if (sumOf(values) > 0)
        addInto(shares, values, 1 / sumOf(values));
    return shares;
}

/// A constant share, and the rest by business hours. Vehicles charge when they are back.
Profile hoursOf(std::string_view sector, const TimeAxis& hours) {
    WeeklySchedule schedule = profileOf(sector == "industry" ? Use::Office : Use::Shop).appliancesWM2;
    if (sector == "transport") {
        for (auto* day : {&schedule.weekday, &schedule.weekend})
            std::rotate(day->begin(), day->end() - 5, day->end());
    }
    const double constantShare = sector == "industry" ? 0.75 : 0.2;
    Profile shares(hours.stepCount(), constantShare / hours.stepCount());
    addInto(shares, normalised(Series(schedule).on(hours, Quantity::Level)), 1 - constantShare);
    return shares;
}

double meanOfDay(const Profile& values, int day) {
    return meanOf(std::span(values).subspan(24 * day, 24));
}

} // namespace

Profile mappedByTemperature(const Profile& values, const Profile& theirC, const TimeAxis& theirs, const Profile& ourC,
                            const TimeAxis& ours) {
    const auto kindOf = [](const TimeAxis& axis, int day) { return std::max(0, axis.weekdayOfDay(day) - 3); };
    std::vector<int> days(theirs.dayCount());
    std::iota(days.begin(), days.end(), 0);
    Profile mapped;
    for (int day = 0; day < ours.dayCount(); ++day) {
        const int nearest = std::ranges::min(days, {}, [&, meanC = meanOfDay(ourC, day)](int other) {
            return std::pair(kindOf(theirs, other) != kindOf(ours, day), std::abs(meanOfDay(theirC, other) - meanC));
        });
        mapped.insert(mapped.end(), values.begin() + 24 * nearest, values.begin() + 24 * nearest + 24);
    }
    return mapped;
}

ByCarrier otherDemandsIn(int year, const MunicipalSettings& settings, double inhabitants, const Profile& outdoorC,
                         const TimeAxis& hours) {
    static const Catalogue sectors("sectors.csv", embedded::sectorsCsv());
    ByCarrier demands;
    demands.fill(Profile(hours.stepCount()));
    Profile degreeHours(outdoorC.size());
    for (int hour = 0; hour < hours.stepCount(); ++hour)
        degreeHours[hour] = std::max(0.0, heatingLimitC - (outdoorC[hour] + meanOfDay(outdoorC, hour / 24)) / 2);
    for (int row = 0; row < sectors.rowCount(); ++row) {
        const std::string_view sector = sectors.text(row, "sector");
        const double factor = sector == "industry"   ? settings.sectors.industry
                              : sector == "tertiary" ? settings.sectors.tertiary
                                                     : settings.sectors.transport;
        const double mwh = factor * inhabitants * sectors.numberIn(year, row, "mwh");
        Profile& demand = demands[std::find(carrierKeys.begin(), carrierKeys.end(), sectors.text(row, "carrier")) -
                                  carrierKeys.begin()];
        addInto(demand, normalised(degreeHours), mwh * sectors.number(row, "heating_share"));
        addInto(demand, hoursOf(sector, hours), mwh * (1 - sectors.number(row, "heating_share")));
    }
    for (const OtherDemand& other : settings.demands) {
        const TimeAxis theirs{static_cast<int>(other.year.value_or(hours.year))};
        const Profile kwh = other.temperatureC ? mappedByTemperature(other.kwh.on(theirs, Quantity::Amount),
                                                                     other.temperatureC->on(theirs, Quantity::Level),
                                                                     theirs, outdoorC, hours)
                                               : other.kwh.on(hours, Quantity::Amount);
        addInto(demands[static_cast<int>(other.carrier)], kwh,
                std::lerp(1, other.lastYearShare,
                          1.0 * (year - settings.firstYear) / (settings.lastYear - settings.firstYear)) /
                    1000);
    }
    return demands;
}

} // namespace hearthplan::municipal
