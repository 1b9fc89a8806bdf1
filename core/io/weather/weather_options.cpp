#include "io/weather/weather_options.h"

#include "io/numbers.h"
#include "model/input_error.h"

#include <cmath>

namespace hearthplan {
namespace {

using Entry = std::pair<const std::string, QString>;

[[noreturn]] void refuse(const Entry& entry, const Text& allowed) {
    throw InputError({}, Text::verbatim(entry.first),
                     Text::tr("is \"%1\", but must be %2").arg(entry.second.toStdString()).arg(allowed));
}

double numberOf(const Entry& entry, double lowest, double highest) {
    const auto number = parseNumber(QString(entry.second).replace(u',', u'.'), DecimalMark::Point);
    if (!number || *number < lowest || *number > highest)
        refuse(entry, Text::tr("a number from %1 to %2").arg(lowest).arg(highest));
    return *number;
}

int yearOf(const Entry& entry) {
    const double year = numberOf(entry, 1900, 2200);
    if (year != std::floor(year))
        refuse(entry, Text::tr("a whole year"));
    return static_cast<int>(year);
}

int choiceOf(const Entry& entry, const QStringList& choices) {
    const qsizetype index = choices.indexOf(entry.second.trimmed().toLower());
    if (index < 0)
        refuse(entry, Text::tr("one of: %1").arg(choices.join(", ").toStdString()));
    return static_cast<int>(index);
}

} // namespace

const std::vector<OptionSpec>& weatherOptionSpecs() {
    static const std::vector<OptionSpec> specs{
        {"temperature-column", "COLUMN",
         Text::tr("A table's air temperature, by name or number. A unit may follow in brackets, as in \"3 [K]\".")},
        {"ghi-column", "COLUMN", Text::tr("A table's global horizontal irradiance, or \"none\".")},
        {"dni-column", "COLUMN", Text::tr("A table's direct normal irradiance, or \"none\".")},
        {"dhi-column", "COLUMN", Text::tr("A table's diffuse horizontal irradiance, or \"none\".")},
        {"wind-column", "COLUMN", Text::tr("A table's wind speed, or \"none\".")},
        {"year", "YEAR", Text::tr("The year to take from a file that has several.")},
        {"utc-offset", "HOURS", Text::tr("Hours that the site's standard time is ahead of UTC.")},
        {"clock", "standard|summer|utc", Text::tr("The clock of a table's time stamps.")},
        {"stamps", "start|end", Text::tr("Whether a table's time stamps mark the start or the end of a step.")},
        {"longest-gap", "HOURS", Text::tr("The longest gap that is filled in. The default is 3.")},
    };
    return specs;
}

WeatherOptions weatherOptionsFrom(const std::map<std::string, QString>& entries) {
    WeatherOptions options;
    const std::map<std::string, QString*> columns{{"temperature-column", &options.temperatureColumn},
                                                  {"ghi-column", &options.ghiColumn},
                                                  {"dni-column", &options.dniColumn},
                                                  {"dhi-column", &options.dhiColumn},
                                                  {"wind-column", &options.windColumn}};
    for (const Entry& entry : entries) {
        const std::string& name = entry.first;
        if (columns.contains(name))
            *columns.at(name) = entry.second.trimmed();
        else if (name == "year")
            options.year = yearOf(entry);
        else if (name == "utc-offset")
            options.utcOffsetH = numberOf(entry, -12, 14);
        else if (name == "clock")
            options.clock = static_cast<WeatherClock>(choiceOf(entry, {"standard", "summer", "utc"}));
        else if (name == "stamps")
            options.stampsAreEnds = choiceOf(entry, {"start", "end"}) == 1;
        else if (name == "longest-gap")
            options.longestGapH = numberOf(entry, 0, 31 * 24);
        else
            throw InputError({}, Text::verbatim(name), Text::tr("is not an option for weather files"));
    }
    return options;
}

} // namespace hearthplan
