#pragma once

#include "io/files.h"
#include "io/weather/weather_file.h"

namespace hearthplan::test {

/// The weather of an EPW file, such as `referencePath("data/weather/…")`.
inline WeatherYear readEpwForTest(const QString& path) {
    WeatherFile file = readWeather(readFile(path), path);
    if (!file.year)
        throw InputError({file.refusal});
    return std::move(*file.year);
}

} // namespace hearthplan::test
