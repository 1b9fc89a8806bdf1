#include "io/series/layout.h"

#include "io/series/finding.h"
#include "io/series/numbered.h"
#include "io/series/vocabulary.h"
#include "model/time_axis.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace hearthplan::series {
namespace {

struct StampColumn {
    int index = 0;
    QString name;
    std::vector<std::optional<StampRange>> cells;
    bool hasDates = false;
    bool hasTimes = false; ///< other than midnight
    bool varies = false;

    /// Of two columns for the same moment, the one in UTC leaves no doubt.
    [[nodiscard]] bool isAbsolute() const {
        return (cells.front() && cells.front()->start.offsetS) || name.contains(u"utc", Qt::CaseInsensitive);
    }
};

template <class Parse>
StampColumn readColumn(const TableShape& shape, int index, Parse parse) {
    StampColumn column{index, shape.names.value(index)};
    QHash<QString, std::optional<StampRange>> known;
    for (const TextTable::Row& row : shape.rows) {
        const QString cell = row.cell(index);
        auto found = known.constFind(cell);
        if (found == known.constEnd())
            found = known.insert(cell, parse(cell));
        column.cells.push_back(*found);
        column.hasDates = column.hasDates || (*found && (*found)->start.hasDate());
        column.hasTimes = column.hasTimes || (*found && (*found)->start.timeS.value_or(0) % secondsPerDay != 0);
    }
    column.varies = known.size() > 1;
    return column;
}

/// Times that look like numbers, "13.45" or "1345", count only under a heading that speaks of time.
std::optional<StampColumn> timesWithoutColon(const TableShape& shape) {
    static const QRegularExpression pattern(R"(^(?:(\d\d?)\.?(?=\d\d))?([0-5]?[05])(?:\.?00)??$)");
    const auto parse = [](const QString& cell) -> std::optional<StampRange> {
        const QRegularExpressionMatch match = pattern.match(cell);
        const int timeS = match.capturedView(1).toInt() * 3600 + match.capturedView(2).toInt() * 60;
        return match.hasMatch() && timeS <= secondsPerDay ? std::optional(StampRange{{.timeS = timeS}}) : std::nullopt;
    };
    for (int index = 0; index < shape.names.size(); ++index) {
        if (!mentions(shape.names[index], Word::Time))
            continue;
        StampColumn column = readColumn(shape, index, parse);
        if (column.varies && std::ranges::all_of(column.cells, [](const auto& cell) { return cell.has_value(); }))
            return column;
    }
    return std::nullopt;
}

/// The columns that together give one stamp a row.
struct StampSource {
    const StampColumn* date = nullptr;
    const StampColumn* time = nullptr;

    [[nodiscard]] QString heading() const {
        return (date ? date->name : QString()) + u' ' + (time ? time->name : QString());
    }
};

std::pair<StampSource, StampSource> startAndEnd(const std::vector<StampColumn>& columns) {
    std::vector<const StampColumn*> dates;
    std::vector<const StampColumn*> times;
    for (const StampColumn& column : columns) {
        if (column.hasDates || column.varies || column.cells.size() == 1)
            (column.hasDates ? dates : times).push_back(&column);
    }
    // Passes over such columns as the time of the export, or the day beside a full stamp.
    const auto prefer = [&](auto isBetter) {
        if (std::ranges::any_of(dates, isBetter))
            std::erase_if(dates, [&](const StampColumn* column) { return !isBetter(column); });
    };
    if (times.empty())
        prefer([](const StampColumn* column) { return column->varies; });
    prefer([&](const StampColumn* column) { return column->hasTimes ? column->varies : !times.empty(); });
    prefer([](const StampColumn* column) { return column->hasTimes; });
    prefer([](const StampColumn* column) { return column->isAbsolute(); });
    for (std::vector<const StampColumn*>* pair : {&dates, &times}) {
        pair->resize(2);
        const auto [first, second] = std::pair(pair->front(), pair->back());
        if (second && mentions(first->name, Word::End) && !mentions(second->name, Word::End))
            std::swap(pair->front(), pair->back());
    }
    if (dates[0]->hasTimes)
        return {{dates[0]},
                {dates[1], dates[1] || (times[0] && !mentions(times[0]->name, Word::End)) ? nullptr : times[0]}};
    return {{dates[0], times[0]}, times[0] && !times[1] ? StampSource() : StampSource{dates[1], times[1]}};
}

std::optional<Stamp> endOf(const StampSource& source, std::size_t row) {
    const auto in = [&](const StampColumn* column) {
        return column && column->cells[row] ? std::optional(column->cells[row]->start) : std::nullopt;
    };
    if (!source.time || !in(source.time))
        return source.time ? std::nullopt : in(source.date);
    return in(source.time)->onDayOf(in(source.date).value_or(Stamp()));
}

void addEntries(Layout& layout, const StampSource& start, const StampSource& end) {
    TableShape& shape = layout.shape;
    const auto isMidnight = [](const auto& cell) {
        return cell && cell->start.timeS && *cell->start.timeS % secondsPerDay == 0;
    };
    const bool spellsMidnight = start.date->hasTimes && std::ranges::any_of(start.date->cells, isMidnight);
    Stamp day;
    for (std::size_t row = 0; row < shape.rows.size(); ++row) {
        const TextTable::Row& cells = shape.rows[row];
        for (const StampColumn* column : {start.date, start.time}) {
            const QString cell = column ? cells.cell(column->index) : QString();
            if (!cell.isEmpty() && !column->cells[row] && !mentions(cell, Word::Total)) {
                throw InputError("", Text::tr("line %1, column %2").arg(cells.line).arg(column->index + 1),
                                 Text::tr("\"%1\" is not a date or a time").arg(cell.toStdString()));
            }
        }
        // A date may stand in the first row of its day only.
        if (const std::optional<StampRange>& dated = start.date->cells[row])
            day = dated->start.onDayOf(day);
        const std::optional<StampRange>& stamp = (start.time ? start.time : start.date)->cells[row];
        const std::optional<Stamp> until = stamp && stamp->end ? stamp->end : endOf(end, row);
        // A day without a time among rows with times is that day's total.
        if (!stamp || (spellsMidnight && !stamp->start.timeS && !endOf(end, row)))
            ++shape.leftOutCount;
        else
            layout.entries.push_back({static_cast<int>(row), -1, stamp->start.onDayOf(day), until});
    }
}

void addUndatedEntries(Layout& layout) {
    const std::size_t count = layout.shape.rows.size();
    const std::optional<TimeAxis> axis = axisWithStepCount(count);
    if (!axis) {
        throw InputError("", {},
                         Text::tr("has no dates that can be read, and its %1 rows of numbers are not a year of hours, "
                                  "half hours or quarter hours")
                             .arg(static_cast<double>(count)));
    }
    layout.form = Layout::Form::Undated;
    for (int step = 0; step < axis->stepCount(); ++step) {
        const QDate date = QDate(axis->year, 1, 1).addDays(step / axis->stepsPerDay());
        const int timeS = step % axis->stepsPerDay() * axis->stepMinutes * 60;
        layout.entries.push_back({step, -1,
                                  Stamp{Stamp::Date::YearFirst, {date.year(), date.month(), date.day()}, false, timeS},
                                  Stamp{.timeS = timeS + axis->stepMinutes * 60}});
    }
}

} // namespace

Layout layoutOf(TextTable table) {
    Layout layout{shapeOf(std::move(table))};
    const TableShape& shape = layout.shape;
    if (shape.stampColumns.empty()) {
        addUndatedEntries(layout);
        return layout;
    }
    std::vector<StampColumn> columns;
    for (const int index : shape.stampColumns)
        columns.push_back(
            readColumn(shape, index, [&](const QString& cell) { return parseStamp(cell, shape.notation); }));
    const auto hasTimes = [](const StampColumn& column) { return column.hasTimes && column.varies; };
    if (std::ranges::none_of(columns, hasTimes)) {
        if (std::optional<StampColumn> times = timesWithoutColon(shape))
            columns.push_back(std::move(*times));
    }
    layout.timeColumns.insert(shape.partColumns.begin(), shape.partColumns.end());
    for (const StampColumn& column : columns)
        layout.timeColumns.insert(column.index);

    const auto [start, end] = startAndEnd(columns);
    layout.timeHeading = start.heading();
    addEntries(layout, start, end);
    if (layout.entries.empty())
        throw InputError("", {}, Text::tr("holds no rows with a date and a time"));
    if (!start.time && !start.date->hasTimes && !spreadDayRows(layout))
        numberIntervals(layout);
    return layout;
}

} // namespace hearthplan::series
