#pragma once

#include "io/series/options.h"

#include <QDate>

#include <array>

namespace hearthplan::series {

/// A date, a time of day or both, as written.
struct Stamp {
    enum class Date { None, YearFirst, YearLast, ShortYear };

    Date form = Date::None;
    std::array<int, 3> fields{}; ///< of the date, in the file's order
    bool isDotted = false;
    std::optional<int> timeS;   ///< after midnight; 24:00 is kept
    std::optional<int> offsetS; ///< from UTC

    [[nodiscard]] bool hasDate() const { return form != Date::None; }
    /// Invalid if there is no such day.
    [[nodiscard]] QDate date(DateOrder order) const;
    /// With the date of `other`, unless it has its own.
    [[nodiscard]] Stamp onDayOf(const Stamp& other) const;
};

struct StampRange {
    Stamp start;
    std::optional<Stamp> end;
};

enum class Notation {
    Written, ///< "31.01.2024 13:45", "Jan 31, 2024 1:45 PM", "2024-01-31T13:45+01:00", "13:45 - 14:00", "13-14"
    Epoch,   ///< seconds or milliseconds since 1970
    Serial,  ///< a spreadsheet's days since 1899
};

/// None unless the whole cell is a stamp or a range.
std::optional<StampRange> parseStamp(const QString& cell, Notation notation = Notation::Written);

} // namespace hearthplan::series
