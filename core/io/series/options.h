#pragma once

#include "io/numbers.h"
#include "io/option_spec.h"

#include <map>

namespace hearthplan {

enum class SeriesKind { Prices, Meter };
enum class DateOrder { DayMonthYear, MonthDayYear, YearMonthDay };
/// Which end of its interval a lone time stamp marks.
enum class StampPosition { Start, End };
enum class MeterValues { PerInterval, Cumulative };

/// What the user has settled. The reader works out the rest.
struct SeriesOptions {
    std::optional<QString> column; ///< a name, a unique part of one, or a number
    std::optional<QString> unit;
    std::optional<DecimalMark> decimalMark;
    std::optional<DateOrder> dateOrder;
    std::optional<StampPosition> stamps;
    std::optional<QString> timeZone;
    std::optional<QString> sheet; ///< as `column`
    std::optional<MeterValues> values;
};

enum class GapRule { Refuse, NearestWeek, Interpolate, Zero };

struct LayOptions {
    GapRule gaps = GapRule::Refuse;
    std::optional<int> sourceYear; ///< of a file with several
};

/// What a finding or a question is about.
enum class Topic {
    Format,
    Sheet,
    Layout,
    Column,
    Unit,
    Values,
    DecimalMark,
    DateOrder,
    Step,
    Stamps,
    TimeZone,
    LeftOut,
    Year,
    Gaps,
};

/// Such as "time-zone". Where an option settles the topic, this is its name.
std::string keyOf(Topic topic);
Text labelOf(Topic topic);

struct OptionChoice {
    QString value; ///< as the option takes it
    Text label;
};

/// The usual answers, where they do not depend on the file. Those of an enumeration are in its order.
std::vector<OptionChoice> choicesOf(Topic topic, SeriesKind kind = SeriesKind::Meter);

std::span<const OptionSpec> seriesOptionSpecs();
std::span<const OptionSpec> layOptionSpecs();

/// Each takes the names of its own specs and passes over the others. Throws InputError.
SeriesOptions seriesOptionsFrom(const std::map<std::string, QString>& words);
LayOptions layOptionsFrom(const std::map<std::string, QString>& words);

} // namespace hearthplan
