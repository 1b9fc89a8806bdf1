#pragma once

#include "climate/sky.h"
#include "climate/weather_year.h"
#include "io/weather/weather_options.h"
#include "model/input_error.h"
#include "model/outline.h"
#include "model/record.h"

#include <QByteArray>

namespace hearthplan {

/// One value per row. What the file lacks is empty, and a missing value is NaN.
struct WeatherSeries {
    Profile temperatureC;
    Profile ghiWm2;
    Profile dniWm2;
    Profile dhiWm2;
    Profile windMs;
    Profile planeWm2; ///< all that falls on the plane of a PV array
    Profile planeBeamWm2;
    Profile planeGroundWm2;
    Profile pvKw;

    [[nodiscard]] std::array<Profile*, 9> all() {
        return {&temperatureC, &ghiWm2, &dniWm2, &dhiWm2, &windMs, &planeWm2, &planeBeamWm2, &planeGroundWm2, &pvKw};
    }
};

/// What was understood of a weather file.
struct WeatherFile {
    std::string fileName;
    Text format;
    std::string place; ///< may be empty
    std::optional<GeoPoint> position;
    std::optional<double> elevationM;
    std::optional<double> utcOffsetH; ///< of the site's standard time, as stated or assumed
    std::optional<Orientation> plane; ///< of a PV array that does not track the sun
    std::optional<double> pvPeakKw;

    int rowCount = 0;
    int stepMinutes = 60;
    WeatherSeries asRead;

    /// The weather for a study: one year in local standard time, without gaps. Profiles that can be neither read nor
    /// derived are empty. None if the file holds no whole year, and then `refusal` says why.
    std::optional<WeatherYear> year;
    Problem refusal;
    bool isLocated = false;          ///< the site of `year` is the file's or the study's, and not a placeholder
    std::optional<int> calendarYear; ///< none for a typical year
    Profile pvYieldKwhPerKwp;        ///< the file's own PV output on the axis of `year`, for a PV array's yield

    std::vector<Text> notes; ///< all that was assumed, derived or filled in
};

/// Recognises the format by the content; `fileName` is only for messages. Throws InputError.
WeatherFile readWeather(const QByteArray& bytes, const QString& fileName, const WeatherOptions& options = {});

/// Judges by the first lines, and never throws.
bool looksLikeWeather(const QByteArray& bytes);

/// The site and series, as the entries of a study's `weather`. Throws InputError if the file holds no whole year.
Record weatherRecordOf(const WeatherFile& file);

/// `weatherRecordOf` the file at `path`.
Record readWeatherFile(const QString& path, const WeatherOptions& options = {});

/// A study's `weather` with `imported` in place of all its own series, so that two files are never mixed.
Record withImportedWeather(Record weather, const Record& imported);

} // namespace hearthplan
