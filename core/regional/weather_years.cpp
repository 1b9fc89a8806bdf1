#include "regional/weather_years.h"

#include "climate/red_noise.h"
#include "climate/wind_power.h"
#include "hub/yields.h"
#include "model/arithmetic.h"
#include "model/climate_catalogue.h"

#include <algorithm>
#include <numbers>

namespace hearthplan::regional {
namespace {

using std::numbers::pi;

// Assumptions, of the order of Europe's. Standard deviations are from year to year.
constexpr double winterSpreadK = 2, summerSpreadK = 1;
constexpr double monthlyWindSpread = 0.1, monthlySunSpread = 0.1, yearlyInflowSpread = 0.12;
constexpr double windPersistence = 0.97;
constexpr double windReachKm = 450;

/// 1 in the middle of winter, and −1 in that of summer.
double winterness(double shareOfYear, const Site& place) {
    return std::copysign(1.0, place.latitudeDeg) * std::cos(2 * pi * (shareOfYear - 0.04));
}

/// With the Rayleigh distribution about the climate's monthly means. Each zone stirs the air of those near it.
Profile sharedWindMs(std::span<const RegionZone> zones, int zone, const TimeAxis& hours, Random random) {
    const Weather& own = zones[zone].weather.front();
    Profile east(hours.stepCount());
    Profile north(east.size());
    double variance = 0;
    for (const RegionZone& other : zones) {
        const double weight = std::exp(-distanceKm(placeOf(own), placeOf(other.weather.front())) / windReachKm);
        variance += weight * weight;
        for (Profile* part : {&east, &north}) {
            RedNoise noise(windPersistence, random);
            for (double& value : *part)
                value += weight * noise.next(random);
        }
    }
    Profile windMs(east.size());
    for (int month = 0; month < 12; ++month) {
        const double scale = findClimate(own.climate)->months[month].windMs / std::sqrt(variance * pi / 2);
        for (int hour = 24 * hours.firstDayOfMonth(month); hour < 24 * hours.firstDayOfMonth(month + 1); ++hour)
            windMs[hour] = scale * std::hypot(east[hour], north[hour]);
    }
    return windMs;
}

/// Mild winter months are the windy ones.
void vary(ZoneYear& year, Profile& windMs, const Site& place, const TimeAxis& hours, Random random) {
    const double inflow = std::max(0.2, 1 + yearlyInflowSpread * random.normal());
    for (int month = 0; month < 12; ++month) {
        const double winter = (1 + winterness((month + 0.5) / 12, place)) / 2;
        const double warmth = random.normal();
        const double tie = 0.6 * winter;
        const double wind = 1 + monthlyWindSpread * (tie * warmth + std::sqrt(1 - tie * tie) * random.normal());
        const double sun = 1 + monthlySunSpread * random.normal();
        for (int hour = 24 * hours.firstDayOfMonth(month); hour < 24 * hours.firstDayOfMonth(month + 1); ++hour) {
            year.outdoorC[hour] += std::lerp(summerSpreadK, winterSpreadK, winter) * warmth;
            windMs[hour] *= wind;
            year.inflowYield[hour] *= inflow;
            year.collectorWm2[hour] *= sun;
            for (Profile* yield : {&year.rooftopYield, &year.fieldYield})
                (*yield)[hour] = std::min(1.0, sun * (*yield)[hour]);
        }
    }
}

} // namespace

Site placeOf(const Weather& weather) {
    return weather.ghiWm2 ? Site{weather.latitudeDeg, weather.longitudeDeg} : findClimate(weather.climate)->site;
}

ZoneYear zoneYearOf(std::span<const RegionZone> zones, int zone, int year, const TimeAxis& hours, int seed) {
    const RegionZone& own = zones[zone];
    const int ownCount = static_cast<int>(own.weather.size());
    Weather weather = own.weather[year % ownCount];
    if (year >= ownCount)
        weather.seed = static_cast<int>(Random(weather.seed, year + 100ULL * seed).bits() >> 34U);
    const Conditions conditions(weather, hours);
    ZoneYear made{conditions.outdoorC(), conditions.irradianceWm2(hub::sunniestOrientation(conditions)),
                  hub::rooftopPvYield(conditions), hub::fieldPvYield(conditions)};
    for (int hour = 0; hour < hours.stepCount(); ++hour)
        made.inflowYield.push_back(own.supply.hydroCapacityFactor *
                                   (1 - 0.5 * winterness(0.08 + 1.0 * hour / hours.stepCount(), placeOf(weather))));

    Profile windMs = weather.windMs ? conditions.windMs() : sharedWindMs(zones, zone, hours, Random(seed, 2ULL * year));
    if (year >= ownCount)
        vary(made, windMs, placeOf(weather), hours, Random(seed, 2ULL * year + 1));
    // An entered mean is that of many years, which this one may miss.
    double usualMs = 0;
    for (const Weather& one : own.weather) {
        for (const ClimateMonth& month : findClimate(one.climate)->months)
            usualMs += one.windMs ? 0 : month.windMs / 12 / ownCount;
        usualMs += one.windMs ? meanOf(one.windMs->on(hours, Quantity::Level)) / ownCount : 0;
    }
    const double ofUsual = usualMs > 0 ? meanOf(windMs) / usualMs : 0;
    made.windYield =
        windYield(own.supply.hubWindMs ? hubWindMs(windMs, ofUsual * *own.supply.hubWindMs) : hubWindMs(windMs));
    made.offshoreYield = windYield(hubWindMs(windMs, ofUsual * own.supply.offshoreWindMs));
    return made;
}

} // namespace hearthplan::regional
