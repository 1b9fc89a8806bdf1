#include "io/weather/calendar.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::weather_io {
namespace {

constexpr double leastCoveredShare = 0.8;

using RowNumbers = std::vector<std::size_t>;

template <class Predicate>
RowNumbers rowsWhere(const WeatherRows& rows, Predicate holdsForStart) {
    RowNumbers chosen;
    for (std::size_t row = 0; row < rows.startMinutes.size(); ++row) {
        if (holdsForStart(rows.startMinutes[row]))
            chosen.push_back(row);
    }
    return chosen;
}

RowNumbers rowsOfYear(const WeatherRows& rows, int year) {
    return rowsWhere(rows, [year](qint64 start) { return dateOfMinute(start).year() == year; });
}

template <class Item>
void keep(std::vector<Item>& items, const RowNumbers& chosen) {
    if (items.empty())
        return;
    for (std::size_t index = 0; index < chosen.size(); ++index)
        items[index] = items[chosen[index]];
    items.resize(chosen.size());
}

double daysOf(std::size_t rowCount, const WeatherRows& rows) {
    return static_cast<double>(rowCount) * rows.file.stepMinutes / minutesPerDay;
}

/// All rows of a single year; of more, the last whole calendar year, or else the last twelve months.
RowNumbers chooseRows(WeatherRows& rows) {
    std::map<int, std::size_t> rowsPerYear;
    for (const qint64 start : rows.startMinutes)
        ++rowsPerYear[dateOfMinute(start).year()];
    WeatherFile& file = rows.file;
    const Text span = Text::tr("%1 to %2").arg(rowsPerYear.begin()->first).arg(rowsPerYear.rbegin()->first);
    const bool hasSeveral = daysOf(rows.startMinutes.size(), rows) > 367;
    for (const auto& [year, count] : rowsPerYear) {
        if (rows.hasYears && daysOf(count, rows) >= 364)
            file.calendarYear = year;
    }
    if (!hasSeveral) {
        if (rows.hasYears && !file.calendarYear && rowsPerYear.size() > 1)
            file.notes.push_back(Text::tr("The rows from %1 are put together into one year by their dates.").arg(span));
        return rowsWhere(rows, [](qint64) { return true; });
    }
    if (file.calendarYear) {
        file.notes.push_back(Text::tr("The file runs from %1. A study takes %2; the option \"year\" chooses another.")
                                 .arg(span)
                                 .arg(*file.calendarYear));
        return rowsOfYear(rows, *file.calendarYear);
    }
    file.notes.push_back(Text::tr("The file has no whole calendar year. A study takes its last twelve months."));
    const qint64 last = std::ranges::max(rows.startMinutes);
    const qint64 first = minuteOf(dateOfMinute(last).addYears(-1), static_cast<int>(last % minutesPerDay));
    return rowsWhere(rows, [first](qint64 start) { return start > first; });
}

TimeAxis axisFor(const WeatherRows& rows, const RowNumbers& chosen) {
    const int fileStep = rows.file.stepMinutes;
    if (60 % fileStep != 0) {
        throw InputError(
            {}, {},
            Text::tr("the rows are %1 minutes apart, but a study needs hours or equal parts of an hour").arg(fileStep));
    }
    const auto leapDayRows = std::ranges::count_if(chosen, [&](std::size_t row) {
        const QDate date = dateOfMinute(rows.startMinutes[row]);
        return date.month() == 2 && date.day() == 29;
    });
    const bool isLeap = daysOf(leapDayRows, rows) > 0.5;
    const std::optional<int> year = rows.file.calendarYear;
    const int step = 15 % fileStep == 0 ? 15 : 30 % fileStep == 0 ? 30 : 60;
    return {year && QDate::isLeapYear(*year) == isLeap ? *year : isLeap ? 2020 : 2019, step};
}

int stepOf(qint64 start, const TimeAxis& axis) {
    const QDate date = dateOfMinute(start);
    const int day = std::min(date.day(), QDate(axis.year, date.month(), 1).daysInMonth()) - 1;
    return (axis.firstDayOfMonth(date.month() - 1) + day) * axis.stepsPerDay() +
           static_cast<int>(start % minutesPerDay) / axis.stepMinutes;
}

void refuseRepeats(const WeatherRows& rows, RowNumbers chosen) {
    const auto startOf = [&](std::size_t row) { return rows.startMinutes[row]; };
    std::ranges::stable_sort(chosen, {}, startOf);
    const auto repeat = std::ranges::adjacent_find(chosen, {}, startOf);
    if (repeat != chosen.end()) {
        throw InputError({}, rows.placeOf(rows.lines[repeat[1]]),
                         Text::tr("has the same time as %1").arg(rows.placeOf(rows.lines[repeat[0]])));
    }
}

} // namespace

void LaidYear::moveLater(int steps) {
    const auto turn = [steps](auto& values) {
        if (!values.empty())
            std::rotate(values.begin(), steps > 0 ? values.end() - steps : values.begin() - steps, values.end());
    };
    turn(lines);
    for (Profile* values : series.all())
        turn(*values);
}

void keepYear(WeatherRows& rows, int year) {
    const RowNumbers chosen = rowsOfYear(rows, year);
    if (chosen.empty()) {
        const auto [first, last] = std::ranges::minmax(rows.startMinutes);
        throw InputError({}, {},
                         Text::tr("has no rows of %1: it runs from %2 to %3")
                             .arg(year)
                             .arg(dateOfMinute(first).year())
                             .arg(dateOfMinute(last).year()));
    }
    keep(rows.startMinutes, chosen);
    keep(rows.lines, chosen);
    for (Profile* values : rows.file.asRead.all())
        keep(*values, chosen);
    rows.file.rowCount = static_cast<int>(chosen.size());
}

LaidYear layOnYear(WeatherRows& rows) {
    const RowNumbers chosen = chooseRows(rows);
    LaidYear laid{axisFor(rows, chosen)};
    if (daysOf(chosen.size(), rows) < leastCoveredShare * 365) {
        throw InputError({}, {},
                         Text::tr("has %1 rows of %2 minutes, but a study needs a whole year: %3 rows")
                             .arg(static_cast<double>(chosen.size()))
                             .arg(rows.file.stepMinutes)
                             .arg(365.0 * minutesPerDay / rows.file.stepMinutes));
    }
    refuseRepeats(rows, chosen);
    if (laid.axis.stepMinutes != rows.file.stepMinutes)
        rows.file.notes.push_back(Text::tr("The rows are averaged over %1 minutes.").arg(laid.axis.stepMinutes));

    const int stepCount = laid.axis.stepCount();
    std::vector<int> steps;
    laid.lines.resize(stepCount);
    for (const std::size_t row : chosen) {
        steps.push_back(stepOf(rows.startMinutes[row], laid.axis));
        laid.lines[steps.back()] = rows.lines[row];
    }
    const auto sources = rows.file.asRead.all();
    for (std::size_t index = 0; index < sources.size(); ++index) {
        if (sources[index]->empty())
            continue;
        Profile& means = *laid.series.all()[index];
        means.assign(stepCount, missingValue);
        std::vector<int> counts(stepCount);
        for (std::size_t at = 0; at < chosen.size(); ++at) {
            const double value = (*sources[index])[chosen[at]];
            double& mean = means[steps[at]];
            if (!std::isnan(value))
                mean = ++counts[steps[at]] == 1 ? value : std::lerp(mean, value, 1.0 / counts[steps[at]]);
        }
    }
    laid.sunOffsetH = rows.sunOffsetH + static_cast<double>(rows.startMinutes[chosen[0]] % rows.file.stepMinutes) / 60;
    return laid;
}

} // namespace hearthplan::weather_io
