#include "io/series/table_shape.h"

#include "io/series/units.h"
#include "io/series/vocabulary.h"
#include "model/input_error.h"

#include <QSet>

#include <algorithm>

namespace hearthplan::series {
namespace {

using Row = TextTable::Row;
using Rows = std::vector<Row>;

constexpr std::size_t mostTitleRows = 60;
constexpr int mostStampColumns = 40; ///< how far to the right stamps are looked for

int filledWidth(const Row& row) {
    qsizetype width = row.cells.size();
    while (width > 0 && row.cells[width - 1].isEmpty())
        --width;
    return static_cast<int>(width);
}

bool hasNumbers(const Row& row) {
    return !row.cell(0).startsWith(u'#') && std::ranges::any_of(row.cells, holdsNumber);
}

bool isDate(const QString& cell, Notation notation = Notation::Written) {
    const std::optional<StampRange> stamp = parseStamp(cell, notation);
    return stamp && stamp->start.hasDate();
}

std::span<const Row> topOf(const Rows& rows) {
    return std::span(rows).first(std::min(rows.size(), mostTitleRows));
}

/// The first rows, and some from all the rest.
std::vector<const Row*> sampleOf(const Rows& rows) {
    std::vector<const Row*> sample;
    for (std::size_t index = 0; index < rows.size(); index += index < 150 ? 1 : 1 + rows.size() / 97)
        sample.push_back(&rows[index]);
    return sample;
}

/// Turns a table with a column for each day and a row for each time.
void turnIfDaysRunAcross(Rows& rows) {
    const auto top = topOf(rows);
    const auto isDayRow = [](const Row& row) {
        return row.cells.size() > 2 && !parseStamp(row.cell(0)) &&
               std::all_of(row.cells.begin() + 1, row.cells.begin() + std::max(3, filledWidth(row)),
                           [](const QString& cell) { return isDate(cell); });
    };
    const std::ptrdiff_t first = std::ranges::find_if(top, isDayRow) - top.begin();
    const std::ptrdiff_t below = std::ssize(rows) - first;
    if (first == std::ssize(top) || below < 24 || below > 300 ||
        std::ranges::any_of(rows[first + below / 2].cells, [](const QString& cell) { return isDate(cell); }))
        return;
    Rows turned(rows.begin(), rows.begin() + first);
    for (int column = 0; column < filledWidth(rows[first]); ++column) {
        turned.push_back({rows[first].line});
        for (const Row& row : std::span(rows).subspan(first))
            turned.back().cells.append(row.cell(column));
    }
    rows = std::move(turned);
}

/// Appends a column of dates to a table that has year, month and day apart, and returns the columns that it used.
std::vector<int> joinDateParts(Rows& rows) {
    for (std::size_t header = 0; header < topOf(rows).size(); ++header) {
        const QStringList names = rows[header].cells;
        const auto find = [&](Word word) {
            const auto found = std::ranges::find_if(names, [&](const QString& name) { return mentions(name, word); });
            return found == names.end() ? -1 : static_cast<int>(found - names.begin());
        };
        std::vector<int> parts{find(Word::Year), find(Word::Month), find(Word::Day)};
        if (std::ranges::count(parts, -1) > 0 ||
            std::ranges::any_of(rows.back().cells, [](const QString& cell) { return isDate(cell); }))
            continue;
        if (find(Word::Hour) >= 0 && find(Word::Minute) >= 0)
            parts.insert(parts.end(), {find(Word::Hour), find(Word::Minute)});
        for (Row& row : std::span(rows).subspan(header + 1)) {
            QString stamp = row.cell(parts[0]) + u'-' + row.cell(parts[1]) + u'-' + row.cell(parts[2]);
            if (parts.size() > 3)
                stamp += u' ' + row.cell(parts[3]) + u':' + row.cell(parts[4]).rightJustified(2, u'0');
            row.cells.resize(names.size());
            row.cells.append(stamp);
        }
        rows[header].cells.append(QString());
        return parts;
    }
    return {};
}

/// The column that has a stamp in most rows.
struct Anchor {
    int column = -1;
    Notation notation = Notation::Written;
    std::ptrdiff_t count = 0;

    [[nodiscard]] bool holdsIn(const Row& row) const { return parseStamp(row.cell(column), notation).has_value(); }
};

/// A plain number is a stamp only if it moves on by whole minutes, or stands under a heading that speaks of time.
bool mayBeNumericStamps(const Rows& rows, const std::vector<const Row*>& sample, const Anchor& anchor) {
    QSet<QString> distinct;
    bool isOnMinutes = anchor.notation == Notation::Epoch;
    for (const Row* row : sample) {
        if (const auto stamp = parseStamp(row->cell(anchor.column), anchor.notation)) {
            distinct.insert(row->cell(anchor.column));
            isOnMinutes = isOnMinutes && *stamp->start.timeS % 60 == 0;
        }
    }
    const auto speaksOfTime = [&](const Row& row) { return mentions(row.cell(anchor.column), Word::Time); };
    return !distinct.empty() &&
           ((isOnMinutes && distinct.size() > 1) || std::ranges::any_of(topOf(rows), speaksOfTime));
}

Anchor findAnchor(const Rows& rows) {
    const std::vector<const Row*> sample = sampleOf(rows);
    Anchor best;
    for (const Notation notation : {Notation::Written, Notation::Epoch, Notation::Serial}) {
        for (int column = 0; column < mostStampColumns; ++column) {
            Anchor anchor{column, notation};
            anchor.count = std::ranges::count_if(sample, [&](const Row* row) { return anchor.holdsIn(*row); });
            if (anchor.count > best.count &&
                (notation == Notation::Written || mayBeNumericStamps(rows, sample, anchor)))
                best = anchor;
        }
    }
    // A date in the title of a long table does not make it a dated one.
    return sample.size() > mostTitleRows && best.count * 4 < std::ssize(sample) ? Anchor() : best;
}

/// Titles hold dates too. A few stamped rows are titles if they have no numbers, or the row after them has none.
Rows::iterator firstDataRow(Rows& rows, const Anchor& anchor) {
    const auto isStamped = [&](const Row& row) { return anchor.holdsIn(row); };
    auto first = std::ranges::find_if(rows, isStamped);
    while (true) {
        const auto limit = first + std::min<std::ptrdiff_t>(4, rows.end() - first);
        const auto after = std::find_if_not(first, limit, isStamped);
        const auto next = std::find_if(after, rows.end(), isStamped);
        if (after == limit || next == rows.end())
            return first;
        const Row& header = *std::prev(next);
        const bool isHeader = !hasNumbers(header) && filledWidth(header) > 1 &&
                              (first == rows.begin() || std::prev(first)->cells != header.cells);
        if (!isHeader && std::any_of(first, after, hasNumbers))
            return first;
        first = next;
    }
}

void keepStampedRows(TableShape& shape, std::span<Row> rows, const Anchor& anchor) {
    const auto isStamped = [&](const Row& row) { return anchor.holdsIn(row); };
    const Row* last = &*std::find_if(rows.rbegin(), rows.rend(), isStamped);
    for (Row& row : rows) {
        if (isStamped(row)) {
            shape.rows.push_back(std::move(row));
            continue;
        }
        ++shape.leftOutCount;
        const QString cell = row.cell(anchor.column);
        const bool isFooter = &row > last && (cell.isEmpty() || !cell[0].isDigit());
        const bool repeatsNames = !shape.titles.empty() && row.cells == shape.titles.back().cells;
        if (hasNumbers(row) && !isFooter && !repeatsNames && !mentions(row.cells.join(u' '), Word::Total)) {
            throw InputError("", Text::tr("line %1, column %2").arg(row.line).arg(anchor.column + 1),
                             cell.isEmpty() ? Text::tr("the row has a value but no time stamp")
                                            : Text::tr("\"%1\" is not a date or a time").arg(cell.toStdString()));
        }
    }
}

void findStampColumns(TableShape& shape) {
    const std::vector<const Row*> sample = sampleOf(shape.rows);
    bool hasDates = false;
    for (int column = 0; column < std::min(shape.columnCount(), mostStampColumns); ++column) {
        int filled = 0;
        int stamps = 0;
        for (const Row* row : sample) {
            filled += row->cell(column).isEmpty() ? 0 : 1;
            stamps += parseStamp(row->cell(column), shape.notation) ? 1 : 0;
        }
        // A sparse column counts if it starts at once, as dates do that stand in the first row of each day.
        const bool isThroughout =
            stamps * 2 > std::ssize(sample) || parseStamp(shape.rows.front().cell(column), shape.notation);
        if (stamps * 2 > filled && isThroughout &&
            (shape.notation == Notation::Written || shape.stampColumns.empty() ||
             mayBeNumericStamps(shape.titles, sample, {column, shape.notation}))) {
            shape.stampColumns.push_back(column);
            hasDates = hasDates || std::ranges::any_of(sample, [&](const Row* row) {
                           return isDate(row->cell(column), shape.notation);
                       });
        }
    }
    if (!hasDates)
        shape.stampColumns.clear();
}

void takeUndatedRows(TableShape& shape, Rows& rows) {
    const auto run =
        std::search_n(rows.begin(), rows.end(), std::min<std::ptrdiff_t>(8, std::ranges::count_if(rows, hasNumbers)),
                      true, [](const Row& row, bool) { return hasNumbers(row); });
    if (run == rows.end() || !hasNumbers(*run))
        throw InputError("", {}, Text::tr("holds no rows of numbers"));
    const auto isData = [](const Row& row) { return hasNumbers(row) && !mentions(row.cell(0), Word::Total); };
    const auto end = std::max(std::find_if(rows.rbegin(), rows.rend(), isData).base(), std::next(run));
    shape.titles.assign(rows.begin(), run);
    shape.rows.assign(run, end);
    std::erase_if(shape.rows, [](const Row& row) { return row.cell(0).startsWith(u'#'); });
    shape.leftOutCount = static_cast<int>((rows.end() - run) - std::ssize(shape.rows));
}

/// The names are the last title row with several cells. A row of units below them joins them.
void takeNames(TableShape& shape) {
    const int leastWidth = std::min(2, filledWidth(shape.rows.front()) + (shape.stampColumns.empty() ? 0 : 1));
    // Rules such as "-----" name nothing.
    std::erase_if(shape.titles, [](const Row& row) {
        return std::ranges::none_of(row.cells.join(QString()), [](QChar letter) { return letter.isLetterOrNumber(); });
    });
    const auto takeLast = [&]() -> QStringList {
        const auto found = std::find_if(shape.titles.rbegin(), shape.titles.rend(),
                                        [&](const Row& row) { return filledWidth(row) >= leastWidth; });
        if (found == shape.titles.rend())
            return {};
        QStringList cells = found->cells;
        shape.titles.erase(std::prev(found.base()));
        return cells;
    };
    shape.names = takeLast();
    const bool areUnits = std::ranges::any_of(shape.names, isOnlyUnit) &&
                          !mentions(shape.names.join(u' '), Word::Time) && !shape.titles.empty() &&
                          filledWidth(shape.titles.back()) >= filledWidth({0, shape.names});
    if (!areUnits)
        return;
    const QStringList units = std::exchange(shape.names, takeLast());
    for (qsizetype column = 0; column < shape.names.size(); ++column)
        shape.names[column] = (shape.names[column] + u' ' + units.value(column)).trimmed();
}

/// Decimal commas between commas would otherwise lose their fractions unnoticed.
void refuseSplitNumbers(const TableShape& shape) {
    if (shape.separator != u',' || shape.names.isEmpty())
        return;
    for (const Row& row : shape.rows) {
        if (filledWidth(row) > shape.names.size() && holdsNumber(row.cell(filledWidth(row) - 1))) {
            throw InputError("", Text::tr("line %1").arg(row.line),
                             Text::tr("the row has %1 cells under %2 names; a comma in a number needs quotes")
                                 .arg(filledWidth(row))
                                 .arg(static_cast<double>(shape.names.size())));
        }
    }
}

} // namespace

int TableShape::columnCount() const {
    int count = 0;
    for (const Row& row : rows)
        count = std::max(count, filledWidth(row));
    return count;
}

bool holdsNumber(const QString& cell) {
    if (std::ranges::none_of(cell, [](QChar letter) { return letter.isDigit(); }))
        return false;
    const QString number = splitOffUnit(cell).first;
    return parseNumber(number, DecimalMark::Point) || parseNumber(number, DecimalMark::Comma);
}

TableShape shapeOf(TextTable table) {
    Rows& rows = table.rows;
    if (rows.empty())
        throw InputError("", {}, Text::tr("is empty"));
    TableShape shape{.separator = table.separator};
    turnIfDaysRunAcross(rows);
    shape.partColumns = joinDateParts(rows);
    if (const Anchor anchor = findAnchor(rows); anchor.column >= 0) {
        const auto first = firstDataRow(rows, anchor);
        shape.notation = anchor.notation;
        shape.titles.assign(rows.begin(), first);
        keepStampedRows(shape, {first, rows.end()}, anchor);
        findStampColumns(shape);
    } else {
        takeUndatedRows(shape, rows);
    }
    takeNames(shape);
    refuseSplitNumbers(shape);
    return shape;
}

} // namespace hearthplan::series
