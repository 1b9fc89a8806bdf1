#include "io/series/options.h"

#include "model/input_error.h"

namespace hearthplan {
namespace {

using Words = std::map<std::string, QString>;

std::pair<const char*, Text> namesOf(Topic topic) {
    switch (topic) {
    case Topic::Format:
        return {"format", Text::tr("Format")};
    case Topic::Sheet:
        return {"sheet", Text::tr("Sheet")};
    case Topic::Layout:
        return {"layout", Text::tr("Layout")};
    case Topic::Column:
        return {"column", Text::tr("Column")};
    case Topic::Unit:
        return {"unit", Text::tr("Unit")};
    case Topic::Values:
        return {"values", Text::tr("Values")};
    case Topic::DecimalMark:
        return {"decimal", Text::tr("Decimal mark")};
    case Topic::DateOrder:
        return {"date-order", Text::tr("Date order")};
    case Topic::Step:
        return {"step", Text::tr("Step")};
    case Topic::Stamps:
        return {"stamps", Text::tr("Time stamps")};
    case Topic::TimeZone:
        return {"time-zone", Text::tr("Time zone")};
    case Topic::LeftOut:
        return {"left-out", Text::tr("Left out")};
    case Topic::Year:
        return {"year", Text::tr("Year to take")};
    case Topic::Gaps:
        break;
    }
    return {"gaps", Text::tr("Gaps")};
}

std::vector<OptionChoice> asTheyAre(std::initializer_list<const char*> values) {
    std::vector<OptionChoice> choices;
    for (const char* value : values)
        choices.push_back({value, Text::verbatim(value)});
    return choices;
}

std::optional<QString> wordFor(const Words& words, Topic topic) {
    const auto found = words.find(keyOf(topic));
    if (found == words.end() || found->second.trimmed().isEmpty())
        return std::nullopt;
    return found->second.trimmed();
}

template <class Enum>
std::optional<Enum> choiceFor(const Words& words, Topic topic) {
    const std::optional<QString> word = wordFor(words, topic);
    if (!word)
        return std::nullopt;
    QStringList allowed;
    for (const OptionChoice& choice : choicesOf(topic))
        allowed.append(choice.value);
    if (const qsizetype index = allowed.indexOf(word->toLower()); index >= 0)
        return static_cast<Enum>(index);
    throw InputError("", Text::verbatim(keyOf(topic)),
                     Text::tr("\"%1\" is not one of \"%2\"")
                         .arg(word->toStdString())
                         .arg(allowed.join(QLatin1String("\", \"")).toStdString()));
}

} // namespace

std::string keyOf(Topic topic) {
    return namesOf(topic).first;
}

Text labelOf(Topic topic) {
    return namesOf(topic).second;
}

std::vector<OptionChoice> choicesOf(Topic topic, SeriesKind kind) {
    switch (topic) {
    case Topic::Unit:
        return kind == SeriesKind::Meter ? asTheyAre({"kWh", "Wh", "MWh", "kW", "W", "MW"})
                                         : asTheyAre({"EUR/MWh", "EUR/kWh", "ct/kWh"});
    case Topic::Values:
        return {{"interval", Text::tr("one for each interval")}, {"cumulative", Text::tr("running meter readings")}};
    case Topic::DecimalMark:
        return {{".", Text::tr("point")}, {",", Text::tr("comma")}};
    case Topic::DateOrder:
        return {{"dmy", Text::tr("day, month, year")},
                {"mdy", Text::tr("month, day, year")},
                {"ymd", Text::tr("year, month, day")}};
    case Topic::Stamps:
        return {{"start", Text::tr("start of the interval")}, {"end", Text::tr("end of the interval")}};
    case Topic::TimeZone:
        return asTheyAre({"Europe/Berlin", "Europe/London", "Europe/Helsinki", "UTC", "UTC+1", "UTC+2"});
    case Topic::Gaps:
        return {{"refuse", Text::tr("do not fill")},
                {"nearest-week", Text::tr("same time in the nearest week with data")},
                {"interpolate", Text::tr("a straight line between the neighbours")},
                {"zero", Text::tr("zero")}};
    default:
        return {};
    }
}

std::span<const OptionSpec> seriesOptionSpecs() {
    static const std::vector<OptionSpec> specs{
        {keyOf(Topic::Column), "NAME",
         Text::tr("The column or register: its name, a unique part of it, or its number")},
        {keyOf(Topic::Unit), "UNIT", Text::tr("The unit of the values, such as kWh, W, EUR/MWh or ct/kWh")},
        {keyOf(Topic::Values), "interval|cumulative", Text::tr("Whether a meter's values are running readings")},
        {keyOf(Topic::DecimalMark), ".|,", Text::tr("The decimal mark")},
        {keyOf(Topic::DateOrder), "dmy|mdy|ymd", Text::tr("The order of day, month and year")},
        {keyOf(Topic::Stamps), "start|end", Text::tr("Which end of its interval a time stamp marks")},
        {keyOf(Topic::TimeZone), "ZONE", Text::tr("The clock of stamps without an offset: Europe/Vienna, UTC, UTC+1…")},
        {keyOf(Topic::Sheet), "NAME", Text::tr("The sheet of a workbook, by name or number")},
    };
    return specs;
}

std::span<const OptionSpec> layOptionSpecs() {
    static const std::vector<OptionSpec> specs{
        {keyOf(Topic::Gaps), "refuse|nearest-week|interpolate|zero", Text::tr("How to fill what the file lacks")},
        {keyOf(Topic::Year), "YEAR", Text::tr("The year to take from a file with several")},
    };
    return specs;
}

SeriesOptions seriesOptionsFrom(const Words& words) {
    return {wordFor(words, Topic::Column),
            wordFor(words, Topic::Unit),
            choiceFor<DecimalMark>(words, Topic::DecimalMark),
            choiceFor<DateOrder>(words, Topic::DateOrder),
            choiceFor<StampPosition>(words, Topic::Stamps),
            wordFor(words, Topic::TimeZone),
            wordFor(words, Topic::Sheet),
            choiceFor<MeterValues>(words, Topic::Values)};
}

LayOptions layOptionsFrom(const Words& words) {
    LayOptions options{choiceFor<GapRule>(words, Topic::Gaps).value_or(GapRule::Refuse)};
    if (const std::optional<QString> year = wordFor(words, Topic::Year)) {
        options.sourceYear = year->toInt();
        if (*options.sourceYear < 1900 || *options.sourceYear > 2200) {
            throw InputError("", Text::verbatim(keyOf(Topic::Year)),
                             Text::tr("\"%1\" is not a year").arg(year->toStdString()));
        }
    }
    return options;
}

} // namespace hearthplan
