#pragma once

#include "climate/weather_generator.h"

#include <QByteArrayList>
#include <QDateTime>

namespace hearthplan::test {

/// A generated year whose clock is one hour ahead of UTC.
inline WeatherYear potsdamYear(int year = 2019) {
    return generateWeather(*findClimate("Potsdam"), year, 1);
}

/// The start of a step of `weather`, as if its clock were UTC.
inline QDateTime clockAt(const WeatherYear& weather, int step) {
    return QDate(weather.axis.year, 1, 1).startOfDay(Qt::UTC).addSecs(60 * weather.axis.stepMinutes * step);
}

/// `weather` as PVGIS would send it.
inline QByteArray pvgisJsonOf(const WeatherYear& weather) {
    QByteArrayList records;
    const int hours = weather.axis.stepCount();
    for (int hour = 0; hour < hours; ++hour) {
        const int local = (hour + static_cast<int>(weather.site.utcOffsetH) + hours) % hours;
        records << QString(R"j({"time(UTC)": "%1", "T2m": %2, "G(h)": %3, "Gb(n)": %4, "Gd(h)": %5, "WS10m": %6})j")
                       .arg(clockAt(weather, hour).toString("yyyyMMdd:hhmm"))
                       .arg(weather.temperatureC[local])
                       .arg(weather.ghiWm2[local])
                       .arg(weather.dniWm2[local])
                       .arg(weather.dhiWm2[local])
                       .arg(weather.windMs[local])
                       .toUtf8();
    }
    return QString(R"({"inputs": {"location": {"latitude": %1, "longitude": %2, "irradiance_time_offset": 0.5}},)")
               .arg(weather.site.latitudeDeg)
               .arg(weather.site.longitudeDeg)
               .toUtf8() +
           R"("outputs": {"tmy_hourly": [)" + records.join(",\n") + "]}}";
}

} // namespace hearthplan::test
