#include "climate/generated_irradiance.h"

#include "climate/atmosphere.h"
#include "climate/red_noise.h"
#include "climate/sun.h"
#include "model/angles.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace hearthplan {
namespace {

/// An hour with the sun up. Irradiances are on the horizontal.
struct DaylightHour {
    int index = 0;
    bool isMorning = false;
    double cosZenith = 0;
    double aboveWm2 = 0;
    double cloudlessWm2 = 0;
    double mostBeamWm2 = 0;
    double luck = 0; ///< the logarithm of the odds of sun, as drawn
    double oddsOfSun = 0;
    double globalWm2 = 0;
    double beamWm2 = 0;
};

/// 1 in the middle of summer and -1 in the middle of winter.
double summerness(const Site& site, int day) {
    return std::cos(radians(360.0 * (day - 181) / 365)) * (site.latitudeDeg < 0 ? -1 : 1);
}

/// The daylight hours of each month, under clouds that persist from hour to hour and from day to day.
std::vector<std::vector<DaylightHour>> drawClouds(const WeatherYear& weather, const std::vector<double>& dailyWarmth,
                                                  Random& random) {
    constexpr double dailySpread = 1.15;
    constexpr double hourlySpread = 0.8;
    constexpr double cleanTurbidity = 2;
    RedNoise dailyNoise(0.3, random);
    RedNoise hourlyNoise(0.7, random);
    const std::vector<SunPosition> sun = sunPath(weather.site, weather.axis);

    std::vector<std::vector<DaylightHour>> months(12);
    for (int day = 0, days = weather.axis.dayCount(); day < days; ++day) {
        const double summer = summerness(weather.site, day);
        const double turbidity = 3.25 + 0.75 * summer;
        const double link = 0.1 + 0.35 * summer;
        const double sunniness = link * dailyWarmth[day] + std::sqrt(1 - link * link) * dailyNoise.next(random);
        const double normalWm2 = extraterrestrialWm2(day);
        std::vector<DaylightHour>& month = months[weather.axis.monthOfDay(day)];
        for (int hour = 24 * day; hour < 24 * (day + 1); ++hour) {
            if (!sun[hour].isUp())
                continue;
            const double aboveWm2 = normalWm2 * sun[hour].up;
            const double mass = airMass(sun[hour].up);
            const double luck = dailySpread * sunniness + hourlySpread * hourlyNoise.next(random);
            month.push_back({hour, sun[hour].east > 0, sun[hour].up, aboveWm2,
                             aboveWm2 * cloudlessClearness(mass, turbidity),
                             aboveWm2 * beamTransmittance(mass, cleanTurbidity), luck});
        }
    }
    return months;
}

/// Evens out the luck of the clock hours over a month, so that no seed favours a high or a low sun by chance.
void settleOdds(std::vector<DaylightHour>& hours) {
    std::array<double, 24> luck{};
    std::array<int, 24> count{};
    for (const DaylightHour& hour : hours) {
        luck[hour.index % 24] += hour.luck;
        ++count[hour.index % 24];
    }
    // A slanting ray is more likely to meet a cloud.
    for (DaylightHour& hour : hours)
        hour.oddsOfSun =
            std::sqrt(hour.cosZenith) * std::exp(hour.luck - luck[hour.index % 24] / count[hour.index % 24]);
}

/// Sets `part` of every hour to `model(hour, setting)`, which grows with the setting, so that they sum to `totalWhM2`.
template <typename Model>
void fitToTotal(std::span<DaylightHour> hours, double DaylightHour::*part, double totalWhM2, Model model) {
    double low = 1e-2;
    double high = 1e2;
    double sumWhM2 = 0;
    for (int halving = 0; halving < 14; ++halving) {
        const double setting = std::sqrt(low * high);
        sumWhM2 = 0;
        for (DaylightHour& hour : hours)
            sumWhM2 += hour.*part = model(hour, setting);
        (sumWhM2 < totalWhM2 ? low : high) = setting;
    }
    for (DaylightHour& hour : hours)
        hour.*part *= sumWhM2 > 0 ? totalWhM2 / sumWhM2 : 0;
}

double globalUnderClouds(const DaylightHour& hour, double monthsOdds) {
    constexpr double overcast = 0.1;
    constexpr double brightest = 1.08;
    const double odds = monthsOdds * hour.oddsOfSun;
    return hour.cloudlessWm2 * (overcast + brightest * odds) / (1 + odds);
}

/// Erbs's curve, stretched along the clearness index to suit the month.
double beamOfGlobal(const DaylightHour& hour, double stretch) {
    const double beamShare = 1 - erbsDiffuseFraction(stretch * hour.globalWm2 / hour.aboveWm2);
    return std::min(beamShare * hour.globalWm2, hour.mostBeamWm2);
}

double sumOf(std::span<const DaylightHour> hours, double DaylightHour::*part) {
    double sum = 0;
    for (const DaylightHour& hour : hours)
        sum += hour.*part;
    return sum;
}

/// Mornings and afternoons get their shares of a clear sky, so that no seed favours east or west by chance.
void fitMonth(std::vector<DaylightHour>& hours, double globalWhM2, double beamWhM2) {
    const auto noon =
        std::stable_partition(hours.begin(), hours.end(), [](const DaylightHour& hour) { return hour.isMorning; });
    for (const std::span<DaylightHour> half : {std::span(hours.begin(), noon), std::span(noon, hours.end())}) {
        if (half.empty())
            continue;
        const auto shareOf = [&](double DaylightHour::*part) { return sumOf(half, part) / sumOf(hours, part); };
        fitToTotal(half, &DaylightHour::globalWm2, globalWhM2 * shareOf(&DaylightHour::cloudlessWm2),
                   globalUnderClouds);
        fitToTotal(half, &DaylightHour::beamWm2, beamWhM2 * shareOf(&DaylightHour::mostBeamWm2), beamOfGlobal);
    }
}

} // namespace

void generateIrradiance(const Climate& climate, const std::vector<double>& dailyWarmth, Random& random,
                        WeatherYear& weather) {
    for (Profile* irradiance : {&weather.ghiWm2, &weather.dniWm2, &weather.dhiWm2})
        irradiance->assign(weather.axis.stepCount(), 0.0);

    std::vector<std::vector<DaylightHour>> months = drawClouds(weather, dailyWarmth, random);
    for (int month = 0; month < 12; ++month) {
        const ClimateMonth& figures = climate.months[month];
        const double toWh = month == 1 && weather.axis.dayCount() == 366 ? 1000.0 * 29 / 28 : 1000.0;
        settleOdds(months[month]);
        fitMonth(months[month], toWh * figures.ghiKwhM2, toWh * (figures.ghiKwhM2 - figures.dhiKwhM2));
        for (const DaylightHour& hour : months[month]) {
            const double beamWm2 = std::min({hour.beamWm2, hour.globalWm2, hour.mostBeamWm2});
            weather.ghiWm2[hour.index] = hour.globalWm2;
            weather.dniWm2[hour.index] = beamWm2 / hour.cosZenith;
            weather.dhiWm2[hour.index] = hour.globalWm2 - beamWm2;
        }
    }
}

} // namespace hearthplan
