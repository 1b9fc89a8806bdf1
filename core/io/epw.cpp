#include "io/epw.h"

#include "climate/decomposition.h"
#include "climate/sun.h"
#include "model/input_error.h"

#include <QList>
#include <QStringView>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <optional>

namespace hearthplan {
namespace {

constexpr int longestFilledGapH = 3;
constexpr double missing = std::numeric_limits<double>::quiet_NaN();

/// A line that is not blank.
struct Line {
    int number = 0;
    QStringView text;
};

[[noreturn]] void refuse(const Line& line, const Text& cause) {
    throw InputError({}, Text::tr("line %1").arg(line.number), cause);
}

struct Field {
    int index = 0;
    Text name;
    double lowest = 0;
    double highest = 0;
    double missingFrom = std::numeric_limits<double>::infinity();
};

struct Column {
    Field field;
    Profile WeatherYear::*values;
};

/// Positions and codes as in the EnergyPlus data dictionary. Pyranometers read a little below zero at night.
std::array<Column, 5> weatherColumns() {
    return {{{{6, Text::tr("the dry-bulb temperature"), -90, 70, 99.9}, &WeatherYear::temperatureC},
             {{13, Text::tr("the global horizontal irradiance"), -10, 1600, 9999}, &WeatherYear::ghiWm2},
             {{14, Text::tr("the direct normal irradiance"), -10, 1600, 9999}, &WeatherYear::dniWm2},
             {{15, Text::tr("the diffuse horizontal irradiance"), -10, 1600, 9999}, &WeatherYear::dhiWm2},
             {{21, Text::tr("the wind speed"), 0, 90, 999}, &WeatherYear::windMs}}};
}

class Record {
public:
    explicit Record(const Line& line) : line_(line), cells_(line.text.split(u',')) {}

    /// NaN where the field may be missing and is.
    [[nodiscard]] double read(const Field& field) const {
        if (field.index >= cells_.size()) {
            refuse(line_,
                   Text::tr("the line ends before field %1, which holds %2").arg(field.index + 1).arg(field.name));
        }
        const QStringView cell = cells_[field.index].trimmed();
        bool isNumber = false;
        const double value = cell.toDouble(&isNumber);
        if (std::isfinite(field.missingFrom) && (cell.isEmpty() || (isNumber && value >= field.missingFrom)))
            return missing;
        if (!isNumber || std::isnan(value) || value < field.lowest || value > field.highest) {
            refuse(line_, Text::tr("%1 is \"%2\", but must be a number from %3 to %4")
                              .arg(field.name)
                              .arg(cell.left(40).toString().toStdString())
                              .arg(field.lowest)
                              .arg(field.highest));
        }
        return value;
    }

    [[nodiscard]] int size() const { return static_cast<int>(cells_.size()); }

private:
    Line line_;
    QList<QStringView> cells_;
};

std::vector<Line> linesOf(QStringView text) {
    if (text.startsWith(QChar::ByteOrderMark))
        text = text.mid(1);
    std::vector<Line> lines;
    int number = 1;
    for (qsizetype start = 0, end = 0; start < text.size(); start = end + 1, ++number) {
        for (end = start; end < text.size() && text[end] != u'\n' && text[end] != u'\r';)
            ++end;
        const QStringView line = text.mid(start, end - start).trimmed();
        if (!line.isEmpty())
            lines.push_back({number, line});
        if (text.mid(end).startsWith(u"\r\n"))
            ++end;
    }
    return lines;
}

Site readSite(const Line& line) {
    if (!line.text.startsWith(u"LOCATION,", Qt::CaseInsensitive))
        refuse(line, Text::tr("an EPW file begins with LOCATION"));
    // Counted from the end, because a place's name may hold a comma.
    QStringView text = line.text;
    while (text.endsWith(u','))
        text.chop(1);
    const Record record({line.number, text});
    const int first = std::max(record.size() - 4, 6);
    return {record.read({first, Text::tr("the latitude"), -90, 90}),
            record.read({first + 1, Text::tr("the longitude"), -180, 180}),
            record.read({first + 3, Text::tr("the elevation"), -1000, 9999}),
            record.read({first + 2, Text::tr("the time zone"), -12, 14})};
}

/// PVGIS states how long after the end of a row's hour its irradiance was sampled.
std::optional<double> pvgisOffsetH(std::span<const Line> header) {
    const QStringView label = u"Irradiance Time Offset (h):";
    for (const Line& line : header) {
        const qsizetype at = line.text.indexOf(label);
        if (at >= 0) {
            return Record({line.number, line.text.mid(at + label.size())})
                .read({0, Text::tr("the irradiance time offset"), -2, 2});
        }
    }
    return std::nullopt;
}

void readRows(std::span<const Line> rows, WeatherYear& weather) {
    const std::array<Column, 5> columns = weatherColumns();
    const Field monthField{1, Text::tr("the month"), 1, 12};
    const Field dayField{2, Text::tr("the day"), 1, 31};
    const Field hourField{3, Text::tr("the hour"), 1, 24};
    for (int row = 0; row < std::ssize(rows); ++row) {
        const Record record(rows[row]);
        const int month = weather.axis.monthOfDay(row / 24);
        const int day = row / 24 - weather.axis.firstDayOfMonth(month);
        if (record.read(monthField) != month + 1 || record.read(dayField) != day + 1 ||
            record.read(hourField) != row % 24 + 1) {
            refuse(rows[row],
                   Text::tr("expected month %1, day %2, hour %3: the rows must run through the year in order")
                       .arg(month + 1)
                       .arg(day + 1)
                       .arg(row % 24 + 1));
        }
        for (const Column& column : columns) {
            const double value = record.read(column.field);
            const bool mayBeNegative = column.values == &WeatherYear::temperatureC;
            (weather.*column.values).push_back(value <= 0 && !mayBeNegative ? 0 : value);
        }
    }
}

void interpolateGaps(Profile& values, const Text& name, std::span<const Line> rows) {
    const int count = static_cast<int>(values.size());
    for (int first = 0; first < count; ++first) {
        int end = first;
        while (end < count && std::isnan(values[end]))
            ++end;
        if (end == first)
            continue;
        if (end - first > longestFilledGapH) {
            refuse(rows[first], Text::tr("%1 is missing for %2 hours, but at most %3 can be filled in")
                                    .arg(name)
                                    .arg(end - first)
                                    .arg(longestFilledGapH));
        }
        const double before = values[first > 0 ? first - 1 : end];
        const double after = end < count ? values[end] : before;
        for (int row = first; row < end; ++row)
            values[row] = std::lerp(before, after, (row - first + 1.0) / (end - first + 1));
    }
}

bool hasGap(const Profile& values) {
    return std::any_of(values.begin(), values.end(), [](double value) { return std::isnan(value); });
}

void fillIrradianceGaps(WeatherYear& weather, const Text& ghiName, std::span<const Line> rows) {
    const std::vector<SunPosition> sun = sunPath(weather.site, weather.axis, weather.sunOffsetH);
    const auto beamWm2 = [&](std::size_t row) { return weather.dniWm2[row] * std::max(sun[row].up, 0.0); };
    for (std::size_t row = 0; row < sun.size(); ++row) {
        if (std::isnan(weather.ghiWm2[row]))
            weather.ghiWm2[row] = sun[row].isUp() ? beamWm2(row) + weather.dhiWm2[row] : 0;
    }
    interpolateGaps(weather.ghiWm2, ghiName, rows);

    WeatherYear derived = weather;
    derived.dhiWm2.clear();
    splitGlobalIrradiance(derived);
    for (std::size_t row = 0; row < sun.size(); ++row) {
        if (std::isnan(weather.dhiWm2[row]) && !std::isnan(weather.dniWm2[row]))
            weather.dhiWm2[row] = std::max(weather.ghiWm2[row] - beamWm2(row), 0.0);
        if (!std::isnan(weather.dhiWm2[row]))
            derived.dhiWm2[row] = weather.dhiWm2[row];
    }
    splitGlobalIrradiance(derived);
    for (std::size_t row = 0; row < sun.size(); ++row) {
        if (std::isnan(weather.dniWm2[row])) {
            weather.dniWm2[row] = derived.dniWm2[row];
            weather.dhiWm2[row] = derived.dhiWm2[row];
        }
    }
}

/// Turns the year round by whole hours; the rest of a zone such as +5:30 goes into the sun's offset.
void moveToZone(WeatherYear& weather, double utcOffsetH) {
    const int hours = static_cast<int>(std::lround(utcOffsetH));
    for (const Column& column : weatherColumns()) {
        Profile& values = weather.*column.values;
        std::rotate(values.begin(), hours > 0 ? values.end() - hours : values.begin() - hours, values.end());
    }
    weather.site.utcOffsetH = utcOffsetH;
    weather.sunOffsetH += utcOffsetH - hours;
}

WeatherYear parseLines(std::span<const Line> lines) {
    const Site site = readSite(lines.empty() ? Line{1, {}} : lines.front());
    const auto firstRow =
        std::find_if(lines.begin(), lines.end(), [](const Line& line) { return line.text[0].isDigit(); });
    const std::span<const Line> rows(firstRow, lines.end());
    if (rows.size() != 8760 && rows.size() != 8784) {
        refuse(lines.back(),
               Text::tr("the file has %1 rows of weather, but a year has 8760 hours, or 8784 with 29 February")
                   .arg(static_cast<double>(rows.size())));
    }
    WeatherYear weather{site, {rows.size() == 8784 ? 2020 : 2019, 60}};
    readRows(rows, weather);

    // PVGIS leaves its rows in UTC, whatever zone the header names.
    const std::optional<double> offsetH = pvgisOffsetH({lines.begin(), firstRow});
    if (offsetH) {
        weather.site.utcOffsetH = 0;
        weather.sunOffsetH = 0.5 + *offsetH;
    }
    const auto [temperature, ghi, dni, dhi, wind] = weatherColumns();
    interpolateGaps(weather.temperatureC, temperature.field.name, rows);
    interpolateGaps(weather.windMs, wind.field.name, rows);
    if (hasGap(weather.ghiWm2) || hasGap(weather.dniWm2) || hasGap(weather.dhiWm2))
        fillIrradianceGaps(weather, ghi.field.name, rows);
    if (offsetH)
        moveToZone(weather, site.utcOffsetH);
    return weather;
}

} // namespace

WeatherYear parseEpw(const QString& text, const std::string& fileName) {
    try {
        return parseLines(linesOf(text));
    } catch (const InputError& error) {
        throw error.inFile(fileName);
    }
}

} // namespace hearthplan
