#include "io/series/numbered.h"

#include "io/series/finding.h"
#include "io/series/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace hearthplan::series {
namespace {

/// The number in "7", "H07", "Hour 3B" or "7 (kWh)"; -1 if there is none.
int ordinalIn(const QString& cell) {
    static const QRegularExpression pattern(R"(^[\p{L}_ .\[]*(\d{1,3})(?:[.,]0+)?\D*$)");
    const QRegularExpressionMatch match = pattern.match(cell);
    return match.hasMatch() ? match.capturedView(1).toInt() : -1;
}

/// Allows for the extra hour of the day when summer time ends; 0 if no day is numbered so.
int intervalsPerDay(int count) {
    for (const int perDay : {24, 48, 96, 144, 288}) {
        if (std::abs(count - perDay) <= perDay / 24)
            return perDay;
    }
    return 0;
}

/// `ordinals` count from zero. A day that runs short or over without a break counts the time since midnight; one
/// that skips or repeats a number follows the clock.
void setTimes(std::vector<Entry>& entries, const std::vector<int>& ordinals, const std::vector<bool>& isFilled,
              int perDay) {
    std::map<std::array<int, 3>, std::set<int>> days;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        if (isFilled[index])
            days[entries[index].start.fields].insert(ordinals[index]);
    }
    const int stepS = static_cast<int>(secondsPerDay) / perDay;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        Entry& entry = entries[index];
        const std::set<int>& day = days[entry.start.fields];
        entry.start.timeS = ordinals[index] * stepS;
        entry.end = Stamp{.timeS = (ordinals[index] + 1) * stepS};
        entry.isElapsed = !day.empty() && std::ssize(day) != perDay && *day.rbegin() + 1 == std::ssize(day);
    }
}

std::optional<StampRange> timeInHeading(const QString& heading) {
    static const QRegularExpression around(R"(^[\p{L}_ ]*| ?[\[(].*$| ?[kKM]?Wh?$)");
    const std::optional<StampRange> time = parseStamp(QString(heading).remove(around));
    return time && !time->start.hasDate() ? time : std::nullopt;
}

bool spreadByTimes(Layout& layout) {
    std::vector<std::pair<int, StampRange>> times;
    for (int column = 0; column < layout.shape.names.size(); ++column) {
        if (const std::optional<StampRange> time = timeInHeading(layout.shape.names[column]))
            times.emplace_back(column, *time);
    }
    if (times.size() < 12)
        return false;
    if (times.back().second.start.timeS == 0)
        times.back().second.start.timeS = secondsPerDay;
    for (const Entry& day : std::exchange(layout.entries, {})) {
        for (const auto& [column, time] : times)
            layout.entries.push_back({day.row, column, time.start.onDayOf(day.start), time.end});
    }
    return true;
}

/// The longest run of columns whose names count upwards, as column and ordinal from zero.
std::vector<std::pair<int, int>> numberedColumns(const Layout& layout) {
    const TableShape& shape = layout.shape;
    std::vector<std::pair<int, int>> longest;
    std::vector<std::pair<int, int>> run;
    const int count = shape.names.isEmpty() ? shape.columnCount() : static_cast<int>(shape.names.size());
    for (int column = 0; column < count; ++column) {
        const int ordinal =
            shape.names.isEmpty() ? column - *layout.timeColumns.rbegin() - 1 : ordinalIn(shape.names[column]);
        if (!run.empty() && ordinal != run.back().second && ordinal != run.back().second + 1)
            run.clear();
        if (ordinal >= 0 && (!run.empty() || ordinal <= 1))
            run.emplace_back(column, ordinal);
        if (run.size() > longest.size())
            longest = run;
    }
    const int first = longest.empty() ? 0 : longest.front().second;
    for (auto& [column, ordinal] : longest)
        ordinal -= first;
    return longest;
}

bool spreadByNumbers(Layout& layout) {
    const std::vector<std::pair<int, int>> columns = numberedColumns(layout);
    const int perDay = columns.empty() ? 0 : intervalsPerDay(columns.back().second + 1);
    if (perDay == 0)
        return false;
    std::vector<int> ordinals;
    std::vector<bool> isFilled;
    for (const Entry& day : std::exchange(layout.entries, {})) {
        for (const auto& [column, ordinal] : columns) {
            const bool hasValue = holdsNumber(layout.shape.rows[day.row].cell(column));
            if (!hasValue && ordinal >= perDay)
                continue;
            layout.entries.push_back({day.row, column, day.start});
            ordinals.push_back(ordinal);
            isFilled.push_back(hasValue);
        }
    }
    setTimes(layout.entries, ordinals, isFilled, perDay);
    return true;
}

} // namespace

bool spreadDayRows(Layout& layout) {
    if (!spreadByTimes(layout) && !spreadByNumbers(layout))
        return false;
    layout.form = Layout::Form::RowPerDay;
    for (const Entry& entry : layout.entries)
        layout.timeColumns.insert(entry.column);
    return true;
}

bool numberIntervals(Layout& layout) {
    std::vector<Entry>& entries = layout.entries;
    for (int column = 0, count = layout.shape.columnCount(); column < count; ++column) {
        if (layout.timeColumns.contains(column))
            continue;
        std::vector<int> ordinals;
        std::vector<Entry> numbered;
        int steps = 0;
        int jumps = 0;
        for (const Entry& entry : entries) {
            const QString cell = layout.shape.rows[entry.row].cell(column);
            const int ordinal = ordinalIn(cell);
            if (ordinal < 0 && (cell.isEmpty() || mentions(cell, Word::Total)))
                continue;
            if (!numbered.empty() && numbered.back().start.fields == entry.start.fields && ordinal != ordinals.back())
                ++(std::abs(ordinal - ordinals.back()) == 1 ? steps : jumps);
            ordinals.push_back(ordinal);
            numbered.push_back(entry);
        }
        if (steps <= 4 * jumps || numbered.size() * 2 < entries.size() || std::ranges::min(ordinals) < 0)
            continue;
        const int first = std::min(1, std::ranges::min(ordinals));
        const int dayLength = std::ranges::max(ordinals) - first + 1;
        const bool isPartOfADay = dayLength < 24 && mentions(layout.shape.names.value(column), Word::Hour);
        const int perDay = isPartOfADay ? 24 : intervalsPerDay(dayLength);
        if (perDay == 0)
            continue;
        for (int& ordinal : ordinals)
            ordinal -= first;
        layout.shape.leftOutCount += static_cast<int>(entries.size() - numbered.size());
        entries = std::move(numbered);
        setTimes(entries, ordinals, std::vector<bool>(entries.size(), true), perDay);
        layout.form = Layout::Form::NumberedIntervals;
        layout.timeColumns.insert(column);
        layout.timeHeading += u' ' + layout.shape.names.value(column);
        return true;
    }
    return false;
}

} // namespace hearthplan::series
