#include "io/series/columns.h"

#include "io/series/units.h"
#include "io/series/vocabulary.h"

#include <QHash>
#include <QSet>

#include <algorithm>

namespace hearthplan::series {
namespace {

constexpr qsizetype mostRegisters = 200;

/// What a column's cells are like.
struct Census {
    int numbers = 0;
    int words = 0; ///< cells with digits that are no numbers
    int units = 0;
    int namesWithUnit = 0; ///< such as "Active import (kW)"
    int countingSteps = 0;
    QSet<QString> distinct; ///< up to just over `mostRegisters`

    Census(const TableShape& shape, int column) {
        int previous = 0;
        for (const TextTable::Row& row : shape.rows) {
            const QString cell = row.cell(column);
            if (distinct.size() <= mostRegisters)
                distinct.insert(cell);
            if (holdsNumber(cell))
                ++numbers;
            else if (std::ranges::any_of(cell, [](QChar letter) { return letter.isDigit(); }))
                ++words;
            countingSteps += cell.toInt() - qint64{previous} == 1 ? 1 : 0;
            previous = cell.toInt();
        }
        units = static_cast<int>(std::ranges::count_if(distinct, isOnlyUnit));
        if (numbers == 0)
            namesWithUnit = static_cast<int>(
                std::ranges::count_if(distinct, [](const QString& cell) { return unitIn(cell).has_value(); }));
    }

    [[nodiscard]] bool holdsValues() const { return numbers > words; }
    [[nodiscard]] bool countsRows() const { return numbers > 2 && countingSteps >= numbers - 1; }
    /// The same long number throughout.
    [[nodiscard]] bool holdsIdentifier() const {
        return numbers > 1 && distinct.size() == 1 && distinct.begin()->toDouble() >= 1e7;
    }
};

QString registerOf(const TextTable::Row& row, const std::vector<int>& columns) {
    QString name;
    for (const int column : columns)
        name += (name.isEmpty() ? QString() : QStringLiteral(" ")) + row.cell(column);
    return name;
}

/// Where times come up again and again, the columns that tell their rows apart.
std::vector<int> registerColumns(const Layout& layout, const std::vector<WallTime>& times,
                                 const std::map<int, Census>& censuses) {
    const auto repeats = [&](const std::vector<int>& columns) {
        QSet<std::pair<qint64, QString>> seen;
        for (const WallTime& time : times)
            seen.insert({time.wallS, registerOf(layout.shape.rows[time.entry->row], columns)});
        return std::ssize(times) - seen.size();
    };
    std::vector<int> found;
    // One hour of a day may repeat for the clock's sake.
    for (qsizetype left = repeats(found); left * 8 > std::ssize(times);) {
        int best = -1;
        qsizetype fewest = left * 3 / 4;
        for (const auto& [column, census] : censuses) {
            const QString name = layout.shape.names.value(column);
            const bool mayName = !census.holdsValues() || mentions(name, Word::Label) ||
                                 std::ranges::all_of(census.distinct, [](const QString& cell) {
                                     return cell.size() > 6 && cell.toDouble() >= 1e6;
                                 });
            if (!mayName || census.distinct.size() < 2 || census.distinct.size() > mostRegisters)
                continue;
            std::vector<int> tried = found;
            tried.push_back(column);
            // Of two columns that do equally well, the unit says less.
            if (const qsizetype count = repeats(tried);
                count < fewest || (best >= 0 && count == fewest && censuses.at(best).units > 0)) {
                fewest = count;
                best = column;
            }
        }
        if (best < 0)
            break;
        found.push_back(best);
        left = fewest;
    }
    return found;
}

/// A meter's day and night tariffs are one series, whether in registers or in columns.
void addTariffSums(std::vector<Candidate>& candidates) {
    std::map<QString, std::vector<std::size_t>> groups;
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        const QString& name = candidates[index].name;
        if (const QString stem = withoutTariff(name); stem != name.simplified())
            groups[stem].push_back(index);
    }
    for (const auto& [stem, members] : groups) {
        if (members.size() < 2)
            continue;
        Candidate sum{.unitColumn = candidates[members.front()].unitColumn};
        QStringList names;
        for (const std::size_t member : members) {
            candidates[member].isPartOfSum = true;
            names.append(candidates[member].name);
            sum.tracks.push_back(candidates[member].tracks.front());
            sum.valueCount += candidates[member].valueCount;
        }
        const bool isTelling =
            mentions(stem, Word::Consumption) || mentions(stem, Word::Offtake) || mentions(stem, Word::Injection);
        sum.name = isTelling ? stem : names.join(QLatin1String(" + "));
        candidates.push_back(std::move(sum));
    }
}

/// The next column of units to the right of `column`, or else the last to its left, or else one that names units in
/// passing.
int unitColumnFor(int column, const std::map<int, Census>& censuses) {
    int found = -1;
    for (const auto& [index, census] : censuses) {
        if (census.units > 0 && census.numbers == 0 && (found < 0 || found < column))
            found = index;
    }
    for (const auto& [index, census] : censuses) {
        if (found < 0 && census.namesWithUnit == census.distinct.size())
            found = index;
    }
    return found;
}

/// Higher for what a user most likely means; negative for what is no series of this kind.
int rankOf(const Candidate& candidate, const Layout& layout, SeriesKind kind) {
    const QString& name = candidate.name;
    const Track& track = candidate.tracks.front();
    const TextTable::Row& row = layout.shape.rows[track.times.front()->entry->row];
    const QString inCells = splitOffUnit(row.cell(track.columnOf(*track.times.front()))).second;
    const QString words = name + u' ' + inCells;
    const std::optional<Unit> unit = unitIn(words);
    if (unit ? unit->kind() != kind
             : candidate.isLabel || mentions(name, Word::Label) ||
                   (mentions(name, Word::Time) && !mentions(name, Word::Consumption) && !mentions(name, Word::Price)) ||
                   mentions(words + u' ' + row.cell(candidate.unitColumn), Word::OtherQuantity))
        return -1;
    if (kind == SeriesKind::Prices)
        return unit ? 2 : mentions(name, Word::Price) ? 1 : 0;
    if (candidate.isPartOfSum || (!unit && (namesMoneyOrVolume(words) || mentions(name, Word::Price))))
        return -1;
    const bool isUse = mentions(name, Word::Consumption) || mentions(name, Word::Offtake);
    const int direction = mentions(name, Word::Injection) ? 0 : isUse ? 2 : 1;
    return 1 + 2 * direction + (unit ? 1 : 0);
}

/// A meter's number, repeated in every row, does not.
bool varies(const Candidate& candidate, const Layout& layout) {
    const Track& track = candidate.tracks.front();
    const auto cellOf = [&](const auto* time) {
        return layout.shape.rows[time->entry->row].cell(track.columnOf(*time));
    };
    return std::ranges::any_of(track.times,
                               [&](const auto* time) { return cellOf(time) != cellOf(track.times.front()); });
}

/// Registers that never share a time are likely tariffs of one meter, whatever they are called.
bool takeTurns(const Candidate& one, const Candidate& other) {
    QSet<qint64> times;
    for (const Track& track : one.tracks) {
        for (const WallTime* time : track.times)
            times.insert(time->wallS);
    }
    return std::ranges::none_of(other.tracks.front().times,
                                [&](const WallTime* time) { return times.contains(time->wallS); });
}

} // namespace

std::vector<Candidate> candidatesOf(const Layout& layout, const std::vector<WallTime>& times, SeriesKind kind) {
    const TableShape& shape = layout.shape;
    const int columnCount = shape.columnCount();
    std::map<int, Census> censuses;
    for (int column = 0; column < columnCount; ++column) {
        if (!layout.timeColumns.contains(column))
            censuses.emplace(column, Census(shape, column));
    }
    const std::vector<int> naming = registerColumns(layout, times, censuses);
    std::map<QString, std::vector<const WallTime*>> registers;
    for (const WallTime& time : times)
        registers[registerOf(shape.rows[time.entry->row], naming)].push_back(&time);

    std::vector<int> valueColumns;
    for (const auto& [column, census] : censuses) {
        if (census.holdsValues() && !census.holdsIdentifier() && std::ranges::count(naming, column) == 0)
            valueColumns.push_back(column);
    }
    if (layout.form == Layout::Form::RowPerDay)
        valueColumns = {-1};

    std::vector<Candidate> candidates;
    for (const int column : valueColumns) {
        const QString heading = shape.names.value(column).simplified();
        const bool addsNothing = !naming.empty() && valueColumns.size() == 1 && !unitIn(heading);
        for (const auto& [name, members] : registers) {
            Candidate candidate{naming.empty() ? column + 1 : 0,
                                (addsNothing ? name : name + u' ' + heading).trimmed(),
                                {{column, members}}};
            for (const WallTime* time : members)
                candidate.valueCount +=
                    holdsNumber(shape.rows[time->entry->row].cell(candidate.tracks[0].columnOf(*time))) ? 1 : 0;
            candidate.isLabel = column >= 0 && censuses.at(column).countsRows();
            candidate.unitColumn = unitColumnFor(column, censuses);
            candidates.push_back(std::move(candidate));
        }
    }
    if (kind == SeriesKind::Meter)
        addTariffSums(candidates);
    int next = columnCount;
    for (Candidate& candidate : candidates)
        candidate.number = candidate.number > 0 ? candidate.number : ++next;
    return candidates;
}

const Candidate& chooseCandidate(const std::vector<Candidate>& candidates, const Layout& layout, Inquiry& inquiry) {
    if (candidates.empty())
        inquiry.refuse(0, Text::tr("has time stamps, but no column of numbers"));
    std::vector<OptionChoice> choices;
    for (const Candidate& candidate : candidates) {
        const Text unnamed = candidate.tracks[0].column < 0 ? Text::tr("the columns of each day")
                                                            : Text::tr("column %1").arg(candidate.number);
        choices.push_back(
            {QString::number(candidate.number), candidate.name.isEmpty() ? unnamed : verbatim(candidate.name)});
    }
    const auto take = [&](const Candidate& candidate, Origin origin, Text reason) -> const Candidate& {
        inquiry.note(Topic::Column, origin, choices[&candidate - candidates.data()].label, std::move(reason), choices);
        return candidate;
    };
    if (inquiry.options.column)
        return take(candidates[inquiry.pick(Topic::Column, *inquiry.options.column, choices)], Origin::Chosen, {});
    if (candidates.size() == 1)
        return take(candidates[0], Origin::Read, Text::tr("the only one with numbers"));

    std::vector<const Candidate*> best;
    best.reserve(candidates.size());
    for (const Candidate& candidate : candidates)
        best.push_back(&candidate);
    const auto keep = [&](auto isBetter) {
        if (std::ranges::any_of(best, isBetter))
            std::erase_if(best, [&](const Candidate* candidate) { return !isBetter(candidate); });
    };
    const auto rank = [&](const Candidate* candidate) { return rankOf(*candidate, layout, inquiry.kind); };
    const int highest = rank(std::ranges::max(best, {}, rank));
    keep([&](const Candidate* candidate) { return rank(candidate) == highest; });
    keep([&](const Candidate* candidate) { return varies(*candidate, layout); });
    const bool isUse = mentions(best[0]->name, Word::Consumption) || mentions(best[0]->name, Word::Offtake);
    if (inquiry.kind == SeriesKind::Meter && isUse && highest > 0) {
        const int most = std::ranges::max(best, {}, &Candidate::valueCount)->valueCount;
        keep([&](const Candidate* candidate) { return 2 * candidate->valueCount > most; });
        keep([](const Candidate* candidate) { return !mentions(candidate->name, Word::Reading); });
        keep([](const Candidate* candidate) {
            return unitIn(candidate->name).value_or(Unit()).measures == Unit::Measures::Energy;
        });
        keep([](const Candidate* candidate) { return mentions(candidate->name, Word::Consumption); });
    }
    if (best.size() > 1)
        inquiry.ask(Topic::Column,
                    Text::tr("%1 series could be meant, and none stands out").arg(static_cast<double>(best.size())),
                    choices);
    for (const Candidate& other : candidates) {
        if (other.valueCount > 0 && rank(&other) > 0 && !mentions(other.name, Word::Injection) &&
            takeTurns(*best[0], other)) {
            inquiry.ask(Topic::Column,
                        Text::tr("\"%1\" and \"%2\" take turns, so each may be only a part of the series")
                            .arg(verbatim(best[0]->name))
                            .arg(verbatim(other.name)),
                        choices);
        }
    }
    const Text reason = inquiry.kind == SeriesKind::Prices ? Text::tr("of %1 series, only this one reads as a price")
                        : isUse ? Text::tr("of %1 series, this is the main one of consumption or offtake")
                                : Text::tr("of %1 series, this one reads most like a consumption");
    return take(*best[0], Origin::Assumed, reason.arg(static_cast<double>(candidates.size())));
}

} // namespace hearthplan::series
