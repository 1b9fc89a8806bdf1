#pragma once

#include "io/text_table.h"

#include <optional>
#include <span>

namespace hearthplan {

enum class DecimalMark { Point, Comma };

/// A finite number, whatever the locale. Thousands may be grouped by the other mark, a space or an apostrophe.
std::optional<double> parseNumber(QStringView text, DecimalMark mark);

/// 15 digits with a decimal point, and a zero added where the point might be taken to group thousands: "1.2340".
QString unmistakableNumber(double number);

/// The mark that the numbers of any column show.
std::optional<DecimalMark> markShownIn(std::span<const TextTable::Row> rows);

/// The mark that a column's numbers show, or else the other columns'. None if all could be either, as 1,234 can.
std::optional<DecimalMark> decimalMarkOf(std::span<const TextTable::Row> rows, int column, QChar separator);

} // namespace hearthplan
