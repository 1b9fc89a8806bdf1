#pragma once

#include "io/weather/weather_file.h"

#include "support/scratch.h"
#include "support/statistics.h"

#include <functional>

namespace hearthplan::test {

using Options = std::map<std::string, QString>;

inline WeatherFile readLines(const QStringList& lines, const Options& options = {}) {
    return readWeather(lines.join("\n").toUtf8(), "w", weatherOptionsFrom(options));
}

inline QString refusalOf(const QStringList& lines, const Options& options = {}) {
    return messageOf([&] { weatherRecordOf(readLines(lines, options)); });
}

inline bool notes(const WeatherFile& file, const char* words) {
    return std::ranges::any_of(file.notes,
                               [&](const Text& note) { return note.english().find(words) != std::string::npos; });
}

inline QStringList linesOf(QStringList header, int rowCount, const std::function<QString(int)>& row) {
    for (int index = 0; index < rowCount; ++index)
        header << row(index);
    return header;
}

inline double largestDifference(const Profile& found, const Profile& expected) {
    double worst = found.size() == expected.size() ? 0 : std::nan("");
    for (std::size_t step = 0; step < std::min(found.size(), expected.size()); ++step)
        trackWorst(worst, found[step] - expected[step]);
    return worst;
}

} // namespace hearthplan::test
