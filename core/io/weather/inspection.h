#pragma once

#include "io/json_writer.h"
#include "io/weather/weather_file.h"

namespace hearthplan {

/// Writes into an open object. Totals are of the rows as read, and null where the file has none; `study_year` has
/// those of the year that a study gets.
void writeInspection(JsonWriter& json, const WeatherFile& file);

/// The same for people, as labels and values. The notes are not among them.
std::vector<std::pair<Text, Text>> describe(const WeatherFile& file);

/// A year's yield of our PV model, tilted by 30° towards the equator. NaN without site, temperature or irradiance.
double referencePvKwhPerKwp(const WeatherFile& file);

} // namespace hearthplan
