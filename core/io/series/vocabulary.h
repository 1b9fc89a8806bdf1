#pragma once

#include <QString>

namespace hearthplan::series {

/// What a heading may speak of, in the languages of Europe's utilities.
enum class Word {
    Time,
    Start,
    End,
    Year,
    Month,
    Day,
    Hour,
    Minute,
    Total,
    Consumption,
    Offtake,
    Injection, ///< also generation and the shares of an energy community
    Reading,   ///< of a running meter
    Price,
    Label,         ///< a number that measures nothing: an identifier, a status
    OtherQuantity, ///< reactive power, temperature, cost…
};

/// In lower case and without accents; "startTime" and "start_time" become "start time".
QString folded(const QString& text);

bool mentions(const QString& text, Word word);

/// A register's name without "day", "night", "HT", "T1" and the like.
QString withoutTariff(const QString& name);

/// From 1; 0 if `word`, in lower case, is no month's name or abbreviation.
int monthNamed(const QString& word);
bool isWeekdayName(const QString& word);

} // namespace hearthplan::series
