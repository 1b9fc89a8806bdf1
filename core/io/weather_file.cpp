#include "io/weather_file.h"

#include "io/epw.h"
#include "io/files.h"

#include <QFileInfo>

namespace hearthplan {

Record readWeatherFile(const QString& path) {
    const WeatherYear year = parseEpw(decodeText(readFile(path)), shownPath(path));
    Record weather{{"latitude", year.site.latitudeDeg},
                   {"longitude", year.site.longitudeDeg},
                   {"elevation_m", year.site.elevationM},
                   {"utc_offset_h", year.site.utcOffsetH},
                   {"sun_offset_h", year.sunOffsetH}};
    const auto add = [&](const std::string& key, const Profile& values) {
        weather.set(key, Series(std::make_shared<const SeriesData>(
                             QFileInfo(path).fileName().toStdString() + ": " + key, values)));
    };
    add("temperature_c", year.temperatureC);
    add("ghi_w_m2", year.ghiWm2);
    add("dhi_w_m2", year.dhiWm2);
    add("dni_w_m2", year.dniWm2);
    add("wind_m_s", year.windMs);
    return weather;
}

} // namespace hearthplan
