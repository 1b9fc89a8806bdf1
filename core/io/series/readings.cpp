#include "io/series/readings.h"

#include "io/series/vocabulary.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace hearthplan::series {
namespace {

/// The chosen cells, as rows of a number and the unit that stands in or beside it.
using Cells = std::vector<TextTable::Row>;
constexpr int numberCell = 0;
constexpr int ownUnitCell = 1;
constexpr int besideUnitCell = 2;

DecimalMark decimalMarkFor(const Cells& cells, const TableShape& shape, Inquiry& inquiry) {
    if (inquiry.options.decimalMark)
        return inquiry.settle(Topic::DecimalMark, Origin::Chosen, *inquiry.options.decimalMark);
    if (const std::optional<DecimalMark> mark = decimalMarkOf(cells, numberCell, u';'))
        return inquiry.settle(Topic::DecimalMark, Origin::Read, *mark);

    const auto doubtful = std::ranges::find_if(cells, [](const TextTable::Row& row) {
        return parseNumber(row.cell(numberCell), DecimalMark::Point) !=
               parseNumber(row.cell(numberCell), DecimalMark::Comma);
    });
    const QString example = doubtful->cell(numberCell);
    if (const std::optional<DecimalMark> mark = markShownIn(shape.rows))
        return inquiry.settle(Topic::DecimalMark, Origin::Assumed, *mark,
                              Text::tr("other numbers of the file have it"));
    if (shape.separator == u',' && !example.contains(u','))
        return inquiry.settle(Topic::DecimalMark, Origin::Assumed, DecimalMark::Point,
                              Text::tr("commas separate the columns"));
    inquiry.ask(Topic::DecimalMark, Text::tr("the mark in \"%1\" on line %2 could be a decimal mark or group thousands")
                                        .arg(verbatim(example))
                                        .arg(doubtful->line));
}

/// The unit of the whole series, and which of the cells, if any, may give a row its own.
std::pair<Unit, int> unitFor(const Candidate& candidate, const Cells& cells, const Layout& layout, Inquiry& inquiry) {
    const auto take = [&](const Unit& unit, Origin origin, Text reason, int cell = -1) {
        if (unit.kind() != inquiry.kind) {
            inquiry.ask(Topic::Unit,
                        (inquiry.kind == SeriesKind::Meter ? Text::tr("%1 is a price, not an energy or a power")
                                                           : Text::tr("%1 is not a price of energy"))
                            .arg(verbatim(unit.name)));
        }
        inquiry.note(Topic::Unit, origin, verbatim(unit.name), std::move(reason));
        return std::pair(unit, cell);
    };
    if (const std::optional<QString>& chosen = inquiry.options.unit) {
        if (!unitIn(*chosen))
            inquiry.ask(Topic::Unit, Text::tr("\"%1\" is not a known unit").arg(verbatim(*chosen)));
        return take(*unitIn(*chosen), Origin::Chosen, {});
    }
    const auto firstIn = [&](int cell) {
        const auto found =
            std::ranges::find_if(cells, [&](const TextTable::Row& row) { return !row.cell(cell).isEmpty(); });
        return found == cells.end() ? QString() : found->cell(cell);
    };
    if (const std::optional<Unit> unit = unitIn(firstIn(ownUnitCell)))
        return take(*unit, Origin::Read, Text::tr("it stands in the cells"), ownUnitCell);
    const Track& track = candidate.tracks.front();
    const QString heading = layout.shape.names.value(track.columnOf(*track.times.front()));
    for (const QString& name : {heading, candidate.name}) {
        if (const std::optional<Unit> unit = unitIn(name))
            return take(*unit, Origin::Read, Text::tr("it stands in the column's name"));
    }
    if (const std::optional<Unit> unit = unitIn(firstIn(besideUnitCell)))
        return take(*unit, Origin::Read, Text::tr("it has a column of its own"), besideUnitCell);

    const QString words = candidate.name + u' ' + firstIn(ownUnitCell) + u' ' + firstIn(besideUnitCell);
    if (inquiry.kind == SeriesKind::Meter && (namesMoneyOrVolume(words) || mentions(words, Word::OtherQuantity)))
        inquiry.ask(Topic::Unit,
                    Text::tr("\"%1\" does not read as an energy or a power").arg(verbatim(words.trimmed())));
    std::vector<Unit> above = unitsInTitles(layout.shape);
    // Where the columns are times, the unit may stand in the corner.
    for (const QString& name : layout.form == Layout::Form::RowPerDay ? layout.shape.names : QStringList()) {
        if (const std::optional<Unit> unit = unitIn(name); unit && std::ranges::count(above, *unit) == 0)
            above.push_back(*unit);
    }
    std::erase_if(above, [&](const Unit& unit) { return unit.kind() != inquiry.kind; });
    if (above.size() == 1)
        return take(above[0], Origin::Read, Text::tr("it stands above the values"));
    inquiry.ask(
        Topic::Unit,
        above.empty()
            ? Text::tr("the file does not name the unit of its values")
            : Text::tr("the titles name both %1 and %2").arg(verbatim(above[0].name)).arg(verbatim(above[1].name)));
}

bool areCumulative(const Readings& readings, const QString& name, Inquiry& inquiry) {
    using enum MeterValues;
    const auto settle = [&](Origin origin, MeterValues values, Text reason = {}) {
        return inquiry.settle(Topic::Values, origin, values, std::move(reason)) == Cumulative;
    };
    const bool isPower = readings.unit.measures == Unit::Measures::Power;
    if (isPower && inquiry.options.values == Cumulative)
        inquiry.ask(Topic::Values, Text::tr("running readings cannot be in %1").arg(verbatim(readings.unit.name)));
    if (inquiry.options.values)
        return settle(Origin::Chosen, *inquiry.options.values);
    if (isPower)
        return settle(Origin::Read, PerInterval, Text::tr("a power is the mean of its interval"));

    std::vector<std::pair<qint64, double>> values;
    for (const Reading& reading : readings.all) {
        if (reading.track == 0 && !std::isnan(reading.value))
            values.emplace_back(reading.time.wallS - reading.time.entry->start.offsetS.value_or(0), reading.value);
    }
    std::ranges::sort(values);
    int rises = 0;
    int falls = 0;
    double risen = 0;
    for (std::size_t index = 1; index < values.size(); ++index) {
        const double change = values[index].second - values[index - 1].second;
        rises += change > 0 ? 1 : 0;
        falls += change < 0 ? 1 : 0;
        risen += std::max(change, 0.0);
    }
    if (mentions(name, Word::Reading) && rises > 0 && rises >= 3 * falls)
        return settle(Origin::Read, Cumulative, Text::tr("the name says so, and the values keep rising"));
    if (rises < 3 || falls * 50 > rises)
        return settle(Origin::Read, PerInterval, falls > 0 ? Text::tr("the values rise and fall") : Text());
    const bool startsHigh = values.front().second > 20 * risen / rises;
    if (startsHigh && rises >= 10)
        return settle(Origin::Assumed, Cumulative, Text::tr("the values keep rising, in steps far below their size"));
    if (startsHigh || rises >= 30)
        inquiry.ask(Topic::Values, Text::tr("the values keep rising, so they may be running meter readings"));
    return settle(Origin::Assumed, PerInterval,
                  Text::tr("the values rise, but are too few and too small for running readings"));
}

} // namespace

std::vector<Unit> unitsInTitles(const TableShape& shape) {
    // In running text, a lone W is more often an initial than a unit, and KW a calendar week.
    static const QRegularExpression lookalike(R"((?<![\[(]|in |: )\b(W|[kK][wW](?= ?\d))\b)",
                                              QRegularExpression::CaseInsensitiveOption);
    std::vector<Unit> units;
    for (const TextTable::Row& row : shape.titles) {
        for (const QString& cell : row.cells) {
            const std::optional<Unit> unit = unitIn(isOnlyUnit(cell) ? cell : QString(cell).remove(lookalike));
            if (unit && std::ranges::count(units, *unit) == 0)
                units.push_back(*unit);
        }
    }
    return units;
}

Readings readingsOf(const Candidate& candidate, const Layout& layout, Inquiry& inquiry) {
    Readings readings{.trackCount = static_cast<int>(candidate.tracks.size())};
    Cells cells;
    for (int index = 0; index < readings.trackCount; ++index) {
        const Track& track = candidate.tracks[index];
        for (const WallTime* time : track.times) {
            const TextTable::Row& row = layout.shape.rows[time->entry->row];
            const auto [number, unit] = splitOffUnit(row.cell(track.columnOf(*time)));
            cells.push_back({row.line, {number, unit, row.cell(candidate.unitColumn)}});
            readings.all.push_back({*time, std::nan(""), index, row.line});
        }
    }
    const DecimalMark mark = decimalMarkFor(cells, layout.shape, inquiry);
    const auto [unit, unitCell] = unitFor(candidate, cells, layout, inquiry);
    readings.unit = unit;

    constexpr std::array placeholders{-999.0, -999.9, -9999.0, -9999.9, -99999.0};
    int placeholderCount = 0;
    QHash<QString, std::optional<Unit>> known{{QString(), unit}};
    for (std::size_t index = 0; index < cells.size(); ++index) {
        const TextTable::Row& row = cells[index];
        const QString cell = row.cell(numberCell);
        // "-", "N/A", "null", whatever else has no digit, and a spreadsheet's "#DIV/0!" stand for a missing value.
        if (cell.startsWith(u'#') || std::ranges::none_of(cell, [](QChar letter) { return letter.isDigit(); }))
            continue;
        const std::optional<double> number = parseNumber(cell, mark);
        if (!number) {
            inquiry.refuse(row.line, Text::tr("\"%1\" is not a number with a decimal %2")
                                         .arg(verbatim(cell))
                                         .arg(choicesOf(Topic::DecimalMark)[static_cast<std::size_t>(mark)].label));
        }
        if (inquiry.kind == SeriesKind::Meter && std::ranges::count(placeholders, *number) > 0) {
            ++placeholderCount;
            continue;
        }
        const QString unitText = row.cell(unitCell);
        if (!known.contains(unitText))
            known.insert(unitText, unitIn(unitText));
        const std::optional<Unit>& own = known[unitText];
        if (!own || own->measures != unit.measures || own->currency != unit.currency)
            inquiry.refuse(row.line,
                           Text::tr("the unit changes from %1 to %2").arg(verbatim(unit.name)).arg(verbatim(unitText)));
        readings.all[index].value = *number * own->factor;
    }
    if (placeholderCount > 0) {
        inquiry.note(Topic::LeftOut, Origin::Assumed,
                     Text::tr("values such as -9999 (%1 in all)").arg(placeholderCount),
                     Text::tr("loggers write them where a reading is missing"));
    }
    if (inquiry.kind == SeriesKind::Meter) {
        const QString heading = layout.shape.names.value(candidate.tracks[0].column);
        readings.areCumulative = areCumulative(readings, candidate.name + u' ' + heading, inquiry);
    }
    return readings;
}

} // namespace hearthplan::series
