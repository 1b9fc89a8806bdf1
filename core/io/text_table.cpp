#include "io/text_table.h"

#include "model/input_error.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace hearthplan {
namespace {

/// Ten years of quarters of an hour with fifty columns.
constexpr int mostCells = 20'000'000;

/// RFC 4180, read leniently: a quote counts only at the start of a cell, and only if it is closed.
class Splitter {
public:
    Splitter(QStringView text, QChar separator) : text_(text), separator_(separator) {}

    std::vector<TextTable::Row> rows() {
        std::vector<TextTable::Row> result;
        int cellCount = 0;
        while (position_ < text_.size()) {
            TextTable::Row row{line_};
            do {
                row.cells.append(nextCell());
                if (++cellCount > mostCells)
                    throw InputError("", Text::tr("line %1").arg(line_),
                                     Text::tr("the table has more than %1 million cells").arg(mostCells / 1e6));
            } while (position_++ < text_.size() && text_[position_ - 1] == separator_);
            ++line_;
            if (std::ranges::any_of(row.cells, [](const QString& cell) { return !cell.isEmpty(); }))
                result.push_back(std::move(row));
        }
        return result;
    }

private:
    [[nodiscard]] bool endsCell(qsizetype at) const {
        return at >= text_.size() || text_[at] == separator_ || text_[at] == u'\n';
    }

    [[nodiscard]] qsizetype skipSpaces(qsizetype at) const {
        while (!endsCell(at) && text_[at].isSpace())
            ++at;
        return at;
    }

    /// The closing quote of the cell that opens at `opening`, or -1.
    [[nodiscard]] qsizetype closingQuote(qsizetype opening) const {
        qsizetype at = text_.indexOf(u'"', opening + 1);
        while (at >= 0 && text_.sliced(at).startsWith(u"\"\""))
            at = text_.indexOf(u'"', at + 2);
        return at >= 0 && endsCell(skipSpaces(at + 1)) ? at : -1;
    }

    QString nextCell() {
        const qsizetype start = skipSpaces(position_);
        // Spreadsheets write ="…" to keep digits as text.
        const qsizetype opening = start + (text_.sliced(start).startsWith(u"=\"") ? 1 : 0);
        const qsizetype closing = text_.sliced(opening).startsWith(u'"') ? closingQuote(opening) : -1;
        if (closing >= 0) {
            const QStringView inside = text_.sliced(opening + 1, closing - opening - 1);
            line_ += static_cast<int>(inside.count(u'\n'));
            position_ = skipSpaces(closing + 1);
            return inside.trimmed().toString().replace(QLatin1String("\"\""), QLatin1String("\""));
        }
        for (position_ = start; !endsCell(position_);)
            ++position_;
        return text_.sliced(start, position_ - start).trimmed().toString();
    }

    QStringView text_;
    QChar separator_;
    qsizetype position_ = 0;
    int line_ = 1;
};

/// A single column with decimal commas would otherwise be cut in two.
bool isOneColumnWithDecimalCommas(QStringView sample) {
    static const QRegularExpression number(QStringLiteral(R"(^[-+−]?\d[\d. ]*(,\d+([eE][-+]?\d+)?)?$)"));
    const std::vector<TextTable::Row> lines = Splitter(sample, u';').rows();
    const auto isNumber = [](const TextTable::Row& line) { return number.match(line.cell(0)).hasMatch(); };
    const auto first = std::ranges::find_if(lines, isNumber);
    const bool headerHasComma = first != lines.begin() && std::prev(first)->cell(0).contains(u',');
    return first != lines.end() && !headerHasComma && std::all_of(first, std::prev(lines.end()), isNumber);
}

/// "BZN|BE" in every row of a table with commas: the names above the first such row fit the commas, and lack the mark.
bool standsInsideCells(QStringView sample, QChar mark) {
    const std::vector<TextTable::Row> rows = Splitter(sample, u',').rows();
    const auto hasMark = [&](const TextTable::Row& row) { return row.cells.join(u',').contains(mark); };
    const auto first = std::ranges::find_if(rows, hasMark);
    if (first == rows.begin() || first == rows.end() || first->cells.size() < 2 || first->cell(0).contains(mark))
        return false;
    return std::prev(first)->cells.size() == first->cells.size();
}

QChar likelySeparator(QStringView text) {
    const QStringView sample = text.left(40'000);
    std::vector<std::pair<QChar, int>> scores;
    int best = 0;
    for (const QChar candidate : {u'\t', u';', u'|', u','}) {
        int splitRows = 0;
        for (const TextTable::Row& row : Splitter(sample, candidate).rows())
            splitRows += row.cells.size() > 1 ? 1 : 0;
        if (splitRows > 0 && candidate != u',' && standsInsideCells(sample, candidate))
            splitRows = 0;
        scores.emplace_back(candidate, splitRows);
        best = std::max(best, splitRows);
    }
    // Commas also occur in numbers and dates, so any other separator that splits most rows comes first.
    const QChar found =
        std::ranges::find_if(scores, [&](const auto& score) { return 2 * score.second >= best; })->first;
    return best == 0 || (found == u',' && isOneColumnWithDecimalCommas(sample)) ? u';' : found;
}

} // namespace

TextTable splitTable(QStringView text, QChar separator) {
    const bool isDeclared = text.startsWith(u"sep=", Qt::CaseInsensitive) && text.indexOf(u'\n') == 5;
    if (separator.isNull())
        separator = isDeclared ? text[4] : likelySeparator(text);
    TextTable table{Splitter(text, separator).rows(), separator};
    if (isDeclared)
        table.rows.erase(table.rows.begin());
    return table;
}

} // namespace hearthplan
