#pragma once

#include "io/numbers.h"
#include "io/weather/weather_file.h"

#include <QDate>

#include <limits>

// What the readers of all weather formats share. Private to this folder.
namespace hearthplan::weather_io {

inline constexpr double missingValue = std::numeric_limits<double>::quiet_NaN();
inline constexpr int minutesPerDay = 24 * 60;

/// How far a file's word is taken for the moment that its irradiance belongs to.
enum class SunTime {
    Stated,
    Fitted,          ///< the clock is known, but not the moment within the step
    FittedWithClock, ///< the clock may be off by whole hours, too
};

/// A file as its reader leaves it, before the rows are laid on a year.
struct WeatherRows {
    WeatherFile file;
    std::vector<int> lines;
    bool countsRecords = false;       ///< `lines` number the records of a JSON list
    std::vector<qint64> startMinutes; ///< by `minuteOf`, on a clock without summer time
    bool isInUtc = false;             ///< else in the site's standard time
    bool hasYears = true;             ///< false where the years of the rows mean nothing
    double sunOffsetH = 0;            ///< from the middle of the step that begins at a row's start
    SunTime sunTime = SunTime::Stated;

    /// Empty for line 0.
    [[nodiscard]] Text placeOf(int line) const;
};

inline qint64 minuteOf(QDate date, int minuteOfDay = 0) {
    return date.toJulianDay() * minutesPerDay + minuteOfDay;
}

inline QDate dateOfMinute(qint64 minute) {
    return QDate::fromJulianDay(minute / minutesPerDay);
}

/// A quantity's name in a sentence, and the values that it can have.
struct WeatherMeasure {
    Text name;
    double lowest = 0;
    double highest = 0;
    bool mayBeMissing = false;
    double missingFrom = std::numeric_limits<double>::infinity(); ///< the format's code for a missing value
};

WeatherMeasure temperatureMeasure();
WeatherMeasure ghiMeasure();
WeatherMeasure dniMeasure();
WeatherMeasure dhiMeasure();
WeatherMeasure beamMeasure();
WeatherMeasure planeMeasure();
WeatherMeasure windMeasure();
WeatherMeasure pvMeasure();
WeatherMeasure latitudeMeasure();
WeatherMeasure longitudeMeasure();
WeatherMeasure elevationMeasure();

/// From a file's unit to ours.
struct Conversion {
    double factor = 1;
    double offset = 0;
};

/// A single value of a header, with either decimal mark. Throws InputError.
double readHeaderNumber(const QString& text, const WeatherMeasure& measure, const Text& place);

/// The data rows of a file. Throws InputError, naming the row, for what is no number or out of range.
class ColumnReader {
public:
    /// Enters the rows' number and lines in `result`, which must outlive the reader as `rows` must.
    ColumnReader(std::span<const TextTable::Row> rows, QChar separator, WeatherRows& result);

    /// NaN where a value may be missing and is; empty if all are, or if `column` is negative.
    [[nodiscard]] Profile read(int column, const WeatherMeasure& measure, Conversion conversion = {}) const;

    /// The starts of rows that run through a year in order, from columns of month, day and the hour's end.
    [[nodiscard]] std::vector<qint64> readHoursOfYear(int monthColumn, int dayColumn, int hourColumn) const;

private:
    std::span<const TextTable::Row> rows_;
    QChar separator_;
    const WeatherRows& result_;
};

/// From the first row that starts with a digit to the last, so without a header and a legend.
std::span<const TextTable::Row> rowsWithNumbers(std::span<const TextTable::Row> rows);

/// Step by step; empty if either is.
Profile sumOfProfiles(const Profile& first, const Profile& second);

} // namespace hearthplan::weather_io
