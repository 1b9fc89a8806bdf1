#pragma once

#include "io/series/finding.h"

namespace hearthplan {

class JsonWriter;

struct Interval {
    qint64 startS = 0; ///< since 1970, in UTC
    qint64 endS = 0;
    double value = 0; ///< kWh in the interval, or currency per kWh

    [[nodiscard]] double hours() const { return static_cast<double>(endS - startS) / 3600; }
};

/// Prices or a meter's values as a file holds them, whatever their span.
struct TimeSeries {
    SeriesKind kind = SeriesKind::Meter;
    std::string file;
    QString column;
    QStringList columns;    ///< all that the file offers
    QString unit;           ///< the file's own
    QString currency;       ///< empty where the file does not tell
    double stepMinutes = 0; ///< the most common length

    std::vector<Interval> intervals; ///< those with a value: at least one, in order, and never overlapping
    qint64 firstS = 0;               ///< the start of the first row, with a value or not
    qint64 lastS = 0;
    int emptyCount = 0;  ///< rows without a number
    int absentCount = 0; ///< steps without a row

    /// False for a bare year of rows, whose weekdays are unknown.
    bool isDated = true;
    /// Where the file does not tell its zone: the standard offset that was assumed. Its clock stands for the site's.
    std::optional<double> assumedUtcOffsetH;
    std::vector<Finding> findings;

    [[nodiscard]] double totalKwh() const;
    /// The first interval with the highest mean power.
    [[nodiscard]] const Interval& peak() const;
    [[nodiscard]] double peakKw() const { return peak().value / peak().hours(); }
    /// Weighted by time.
    [[nodiscard]] double meanPerKwh() const;
    /// The stretches without values between the first value and the last. Their `value` is zero.
    [[nodiscard]] std::vector<Interval> gaps() const;
};

/// Writes keys into an open object.
void writeInspection(JsonWriter& json, const TimeSeries& series);

/// The key figures, as label and value.
std::vector<std::pair<Text, Text>> summarise(const TimeSeries& series);
/// The key figures, then each finding with its origin and reason.
std::vector<std::pair<Text, Text>> describe(const TimeSeries& series);

} // namespace hearthplan
