#include "io/weather/weather_file.h"

#include "io/files.h"
#include "io/weather/dwd_try.h"
#include "io/weather/epw.h"
#include "io/weather/plain_table.h"
#include "io/weather/pvgis.h"
#include "io/weather/study_year.h"

#include <QFileInfo>

namespace hearthplan {
namespace {

using namespace weather_io;

constexpr qsizetype headSize = 20'000;

constexpr std::array<std::pair<const char*, Profile WeatherYear::*>, 5> studySeries{
    {{"temperature_c", &WeatherYear::temperatureC},
     {"ghi_w_m2", &WeatherYear::ghiWm2},
     {"dhi_w_m2", &WeatherYear::dhiWm2},
     {"dni_w_m2", &WeatherYear::dniWm2},
     {"wind_m_s", &WeatherYear::windMs}}};

using FormatReader = WeatherRows (*)(const QString& text);

/// Null if the text is in none of the formats with a fixed layout.
FormatReader fixedFormatOf(const QString& head) {
    if (isPvgisJson(head))
        return readPvgisJson;
    if (isEpw(head))
        return readEpw;
    if (isDwdTry(head))
        return readDwdTry;
    return isPvgisCsv(head) ? readPvgisCsv : nullptr;
}

WeatherRows readRows(const QByteArray& bytes, const WeatherOptions& options) {
    const QString text = decodeText(bytes);
    const FormatReader read = fixedFormatOf(text.left(headSize));
    if (!read)
        return readPlainTable(bytes, options);
    WeatherRows rows = read(text);
    const QString columns =
        options.temperatureColumn + options.ghiColumn + options.dniColumn + options.dhiColumn + options.windColumn;
    if (!columns.isEmpty() || options.clock || options.stampsAreEnds)
        rows.file.notes.push_back(Text::tr("This format fixes its columns and times, so those options are not used."));
    return rows;
}

} // namespace

WeatherFile readWeather(const QByteArray& bytes, const QString& fileName, const WeatherOptions& options) {
    try {
        WeatherFile file = withStudyYear(readRows(bytes, options), options);
        file.fileName = file.refusal.file = shownPath(fileName);
        return file;
    } catch (const InputError& error) {
        throw error.inFile(shownPath(fileName));
    }
}

bool looksLikeWeather(const QByteArray& bytes) {
    return fixedFormatOf(decodeText(bytes.left(headSize))) != nullptr || isPlainWeatherTable(bytes);
}

Record weatherRecordOf(const WeatherFile& file) {
    if (!file.year)
        throw InputError({file.refusal});
    const WeatherYear& year = *file.year;
    Record weather{{"sun_offset_h", year.sunOffsetH}};
    if (file.position) {
        weather.set("latitude", file.position->latitudeDeg);
        weather.set("longitude", file.position->longitudeDeg);
    }
    if (file.elevationM)
        weather.set("elevation_m", *file.elevationM);
    if (file.utcOffsetH)
        weather.set("utc_offset_h", *file.utcOffsetH);

    const std::string source = QFileInfo(QString::fromStdString(file.fileName)).fileName().toStdString();
    for (const auto& [key, member] : studySeries) {
        if (!(year.*member).empty())
            weather.set(key, Series(std::make_shared<const SeriesData>(source + ": " + key, year.*member)));
    }
    // The study splits the irradiance itself, and does so again when its position is corrected.
    if (!file.position && file.asRead.dhiWm2.empty() && file.asRead.dniWm2.empty()) {
        weather.set("dhi_w_m2", std::nullopt);
        weather.set("dni_w_m2", std::nullopt);
    }
    return weather;
}

Record readWeatherFile(const QString& path, const WeatherOptions& options) {
    return weatherRecordOf(readWeather(readFile(path), path, options));
}

Record withImportedWeather(Record weather, const Record& imported) {
    for (const auto& series : studySeries)
        weather.set(series.first, std::nullopt);
    weather.setParts("facade_w_m2", {});
    return imported.over(weather);
}

} // namespace hearthplan
