#pragma once

#include "io/option_spec.h"
#include "model/site.h"

#include <QString>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace hearthplan {

enum class WeatherClock {
    Standard, ///< the site's time, without summer time
    Summer,   ///< the site's time, with European summer time
    Utc,
};

/// What settles a doubt about a weather file. Whatever is left empty is worked out from the file.
struct WeatherOptions {
    /// A plain table's columns by name or number, each optionally followed by a unit in brackets; "none" leaves it out.
    QString temperatureColumn;
    QString ghiColumn;
    QString dniColumn;
    QString dhiColumn;
    QString windColumn;

    std::optional<int> year;
    std::optional<double> utcOffsetH; ///< of the site's standard time
    std::optional<WeatherClock> clock;
    std::optional<bool> stampsAreEnds;
    double longestGapH = 3;

    /// Stands in where the file names no position. It is the caller's to set, and has no spec.
    std::optional<Site> studySite;
};

const std::vector<OptionSpec>& weatherOptionSpecs();

/// From the names of `weatherOptionSpecs`. Throws InputError, with the option's name as its place.
WeatherOptions weatherOptionsFrom(const std::map<std::string, QString>& entries);

} // namespace hearthplan
