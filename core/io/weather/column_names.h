#pragma once

#include "io/weather/weather_rows.h"

// What the headings of a plain weather table mean, in the languages of Europe.
namespace hearthplan::weather_io {

enum class WeatherColumn { Temperature, Ghi, Dni, Dhi, Beam, Wind, Latitude, Longitude, Elevation };

struct ColumnGuess {
    WeatherColumn kind{};
    int certainty = 0; ///< 1 for a hint such as a unit, up to 3 for a name that can mean nothing else
};

std::optional<ColumnGuess> guessColumn(const QString& heading);

struct WeatherUnit {
    std::string symbol;
    Conversion conversion;
};

/// The unit that the heading states, if it is one for this kind of column. An energy is that of one step.
std::optional<WeatherUnit> weatherUnitIn(const QString& heading, WeatherColumn kind, int stepMinutes);

/// In lower case, without accents, with single spaces for all that is no letter or digit.
QString plainWords(const QString& heading);

} // namespace hearthplan::weather_io
