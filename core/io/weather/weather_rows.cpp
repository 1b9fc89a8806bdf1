#include "io/weather/weather_rows.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::weather_io {
namespace {

/// Pyranometers read a little below zero at night.
constexpr double lowestIrradianceWm2 = -30;

WeatherMeasure irradiance(Text name) {
    return {std::move(name), lowestIrradianceWm2, 1600, true};
}

InputError outOfRange(const QString& text, const WeatherMeasure& measure, const Text& place,
                      Conversion conversion = {}) {
    const auto inFileUnit = [&](double value) { return (value - conversion.offset) / conversion.factor; };
    return {{},
            place,
            Text::tr("%1 is \"%2\", but must be a number from %3 to %4")
                .arg(measure.name)
                .arg(text.left(40).toStdString())
                .arg(inFileUnit(measure.lowest))
                .arg(inFileUnit(measure.highest))};
}

bool saysMissing(const QString& cell, std::optional<double> number, const WeatherMeasure& measure) {
    static const QStringList words{"", "-", "--", "---", "na", "n/a", "#n/a", "#nv", "nan", "null", "none"};
    if (!number)
        return words.contains(cell, Qt::CaseInsensitive);
    constexpr std::array codes{-9999.0, -999.9, -999.0, -99.9, -99.0, 9999.0};
    return *number >= measure.missingFrom || std::ranges::find(codes, *number) != codes.end();
}

} // namespace

Text WeatherRows::placeOf(int line) const {
    if (line == 0)
        return {};
    return (countsRecords ? Text::tr("record %1") : Text::tr("line %1")).arg(line);
}

WeatherMeasure temperatureMeasure() {
    return {Text::tr("the air temperature"), -90, 60, true};
}

WeatherMeasure ghiMeasure() {
    return irradiance(Text::tr("the global horizontal irradiance"));
}

WeatherMeasure dniMeasure() {
    return irradiance(Text::tr("the direct normal irradiance"));
}

WeatherMeasure dhiMeasure() {
    return irradiance(Text::tr("the diffuse horizontal irradiance"));
}

WeatherMeasure beamMeasure() {
    return irradiance(Text::tr("the direct horizontal irradiance"));
}

WeatherMeasure planeMeasure() {
    return irradiance(Text::tr("the irradiance on the array"));
}

WeatherMeasure windMeasure() {
    return {Text::tr("the wind speed"), 0, 90, true};
}

WeatherMeasure pvMeasure() {
    return {Text::tr("the PV power"), 0, 1e9, true};
}

WeatherMeasure latitudeMeasure() {
    return {Text::tr("the latitude"), -90, 90};
}

WeatherMeasure longitudeMeasure() {
    return {Text::tr("the longitude"), -180, 180};
}

WeatherMeasure elevationMeasure() {
    return {Text::tr("the elevation"), -500, 9000};
}

double readHeaderNumber(const QString& text, const WeatherMeasure& measure, const Text& place) {
    const bool hasDecimalComma = text.lastIndexOf(u',') > text.lastIndexOf(u'.');
    const auto number = parseNumber(text, hasDecimalComma ? DecimalMark::Comma : DecimalMark::Point);
    if (!number || *number < measure.lowest || *number > measure.highest)
        throw outOfRange(text, measure, place);
    return *number;
}

ColumnReader::ColumnReader(std::span<const TextTable::Row> rows, QChar separator, WeatherRows& result)
    : rows_(rows), separator_(separator), result_(result) {
    if (rows.empty())
        throw InputError({}, {}, Text::tr("has no rows of weather"));
    result.file.rowCount = static_cast<int>(rows.size());
    result.lines.clear();
    for (const TextTable::Row& row : rows)
        result.lines.push_back(row.line);
}

Profile ColumnReader::read(int column, const WeatherMeasure& measure, Conversion conversion) const {
    if (column < 0)
        return {};
    const std::optional<DecimalMark> mark = decimalMarkOf(rows_, column, separator_);
    if (!mark) {
        throw InputError({}, Text::tr("column %1").arg(column + 1),
                         Text::tr("it is not clear whether the numbers of %1 have a decimal point or a decimal comma; "
                                  "save them without a mark between the thousands")
                             .arg(measure.name));
    }
    Profile values;
    values.reserve(rows_.size());
    for (const TextTable::Row& row : rows_) {
        if (column >= row.cells.size()) {
            throw InputError(
                {}, result_.placeOf(row.line),
                Text::tr("the line ends before field %1, which holds %2").arg(column + 1).arg(measure.name));
        }
        const QString& cell = row.cells[column];
        const std::optional<double> number = parseNumber(cell, *mark);
        const double value = number.value_or(missingValue) * conversion.factor + conversion.offset;
        if (value >= measure.lowest && value <= measure.highest)
            values.push_back(value <= 0 && measure.lowest == lowestIrradianceWm2 ? 0 : value);
        else if (measure.mayBeMissing && saysMissing(cell, number, measure))
            values.push_back(missingValue);
        else
            throw outOfRange(cell, measure, result_.placeOf(row.line), conversion);
    }
    return std::ranges::all_of(values, [](double value) { return std::isnan(value); }) ? Profile() : values;
}

std::vector<qint64> ColumnReader::readHoursOfYear(int monthColumn, int dayColumn, int hourColumn) const {
    const Profile months = read(monthColumn, {Text::tr("the month"), 1, 12});
    const Profile days = read(dayColumn, {Text::tr("the day"), 1, 31});
    const Profile hours = read(hourColumn, {Text::tr("the hour"), 1, 24});
    bool hasLeapDay = false;
    for (std::size_t row = 0; row < rows_.size(); ++row)
        hasLeapDay = hasLeapDay || (months[row] == 2 && days[row] == 29);

    const int year = hasLeapDay ? 2020 : 2019;
    const QDate firstDay(year, static_cast<int>(months[0]), static_cast<int>(days[0]));
    const qint64 first =
        minuteOf(firstDay.isValid() ? firstDay : QDate(year, 1, 1), static_cast<int>(hours[0] - 1) * 60);
    std::vector<qint64> starts;
    for (int row = 0; row < std::ssize(rows_); ++row) {
        starts.push_back(first + row * 60);
        const QDate date = dateOfMinute(starts.back());
        const int hour = static_cast<int>(starts.back() % minutesPerDay) / 60 + 1;
        if (months[row] != date.month() || days[row] != date.day() || hours[row] != hour) {
            throw InputError({}, result_.placeOf(rows_[row].line),
                             Text::tr("expected month %1, day %2, hour %3: the rows must run through the year in order")
                                 .arg(date.month())
                                 .arg(date.day())
                                 .arg(hour));
        }
    }
    return starts;
}

std::span<const TextTable::Row> rowsWithNumbers(std::span<const TextTable::Row> rows) {
    const auto hasNumber = [](const TextTable::Row& row) {
        return !row.cell(0).isEmpty() && row.cells[0][0].isDigit();
    };
    while (!rows.empty() && !hasNumber(rows.front()))
        rows = rows.subspan(1);
    while (!rows.empty() && !hasNumber(rows.back()))
        rows = rows.first(rows.size() - 1);
    return rows;
}

Profile sumOfProfiles(const Profile& first, const Profile& second) {
    Profile sum(std::min(first.size(), second.size()));
    for (std::size_t step = 0; step < sum.size(); ++step)
        sum[step] = first[step] + second[step];
    return sum;
}

} // namespace hearthplan::weather_io
