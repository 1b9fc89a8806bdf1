#include "climate/weather_generator.h"

#include "climate/generated_irradiance.h"
#include "climate/generated_temperature.h"
#include "climate/red_noise.h"

#include <cmath>

namespace hearthplan {
namespace {

/// The length of a slowly wandering vector, which has the Rayleigh distribution, at each month's mean speed.
Profile generateWindMs(const Climate& climate, const TimeAxis& axis, Random& random) {
    constexpr double hourlyPersistence = 0.95;
    RedNoise eastward(hourlyPersistence, random);
    RedNoise northward(hourlyPersistence, random);
    Profile windMs(axis.stepCount());
    for (double& speed : windMs) {
        const double east = eastward.next(random);
        const double north = northward.next(random);
        speed = std::sqrt(east * east + north * north);
    }

    // Each month's scale takes over from the last within about a day.
    constexpr double keptPerHour = 0.9;
    double previousScale = 0;
    for (int month = 0; month < 12; ++month) {
        const int first = 24 * axis.firstDayOfMonth(month);
        const int end = 24 * axis.firstDayOfMonth(month + 1);
        const double firstKept = month == 0 ? 0 : keptPerHour;
        double missing = climate.months[month].windMs * (end - first);
        double scaled = 0;
        double kept = firstKept;
        for (int hour = first; hour < end; ++hour, kept *= keptPerHour) {
            missing -= kept * previousScale * windMs[hour];
            scaled += (1 - kept) * windMs[hour];
        }
        const double scale = std::fmax(missing / scaled, 0.0);
        kept = firstKept;
        for (int hour = first; hour < end; ++hour, kept *= keptPerHour)
            windMs[hour] *= kept * previousScale + (1 - kept) * scale;
        previousScale = scale;
    }
    return windMs;
}

} // namespace

WeatherYear generateWeather(const Climate& climate, int year, std::uint64_t seed) {
    WeatherYear weather{climate.site, {year, 60}};
    Random random(seed);
    const DailyTemperatures days = generateDailyTemperatures(climate, weather.axis, random);
    generateIrradiance(climate, days.anomaly, random, weather);
    weather.temperatureC = hourlyTemperaturesC(climate, weather.axis, days.meanC, weather.ghiWm2);
    weather.windMs = generateWindMs(climate, weather.axis, random);
    return weather;
}

} // namespace hearthplan
