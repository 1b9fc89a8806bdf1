#include "io/series_file.h"

#include "io/files.h"
#include "model/input_error.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace hearthplan {
namespace {

bool isNumber(const QString& cell) {
    return parseNumber(cell, DecimalMark::Point) || parseNumber(cell, DecimalMark::Comma);
}

bool isComment(const TextTable::Row& row) {
    return row.cell(0).startsWith(u'#');
}

qsizetype numberCount(const TextTable::Row& row) {
    return isComment(row) ? 0 : std::ranges::count_if(row.cells, isNumber);
}

/// That of the first date in the row, or nothing.
QString yearIn(const TextTable::Row& row) {
    static const QRegularExpression date(QStringLiteral(
        R"(\b(?|((?:19|20)\d\d)[-/.]\d\d?[-/.]\d|(?:\d\d?[-/.]\d\d?[-/.]|[[:alpha:]]{3} \d\d?, )((?:19|20)\d\d)))"));
    return date.match(row.cells.join(u'|')).captured(1);
}

/// Spellings that differ only in case, spacing or punctuation mean the same column.
QString comparable(const QString& name) {
    return name.normalized(QString::NormalizationForm_KC).toCaseFolded().removeIf([](QChar letter) {
        return !letter.isLetterOrNumber();
    });
}

} // namespace

SeriesFile::SeriesFile(const QString& path) : path_(path), table_(splitTable(decodeText(readFile(path)))) {
    // The data are the rows from the first run of rows with numbers, up to the last such row.
    std::vector<TextTable::Row>& rows = table_.rows;
    const auto hasNumbers = [](const TextTable::Row& row) { return numberCount(row) > 0; };
    const auto first =
        std::search_n(rows.begin(), rows.end(), std::min<std::ptrdiff_t>(3, std::ranges::count_if(rows, hasNumbers)),
                      true, [&](const TextTable::Row& row, bool) { return hasNumbers(row); });
    if (first == rows.end() || !hasNumbers(*first))
        throw InputError(shownPath(path), {}, Text::tr("holds no rows of numbers"));
    firstDataRow_ = static_cast<int>(first - rows.begin());
    rows.erase(std::remove_if(first, std::find_if(rows.rbegin(), rows.rend(), hasNumbers).base(), isComment),
               rows.end());
}

QStringList SeriesFile::columnNames() const {
    return firstDataRow_ == 0 ? QStringList() : table_.rows[firstDataRow_ - 1].cells;
}

int SeriesFile::columnIndex(const QString& name) const {
    const QStringList& firstCells = table_.rows[firstDataRow_].cells;
    if (name.isEmpty() && std::ranges::count_if(firstCells, isNumber) == 1)
        return static_cast<int>(std::ranges::find_if(firstCells, isNumber) - firstCells.begin());

    // A row of units may stand between the names and the data.
    for (int row = firstDataRow_ - 1; row >= 0 && !name.isEmpty(); --row) {
        QStringList names = table_.rows[row].cells;
        QString wanted = name;
        if (!names.contains(name)) {
            std::ranges::transform(names, names.begin(), comparable);
            wanted = comparable(name);
        }
        if (names.count(wanted) > 1) {
            throw InputError(shownPath(path_), Text::tr("line %1").arg(table_.rows[row].line),
                             Text::tr("several columns are called \"%1\"").arg(name.toStdString()));
        }
        if (names.contains(wanted))
            return static_cast<int>(names.indexOf(wanted));
    }
    const std::string list = columnNames().join(QLatin1String(", ")).toStdString();
    if (list.empty())
        throw InputError(shownPath(path_), {}, Text::tr("has no row of column names"));
    throw InputError(shownPath(path_), {},
                     name.isEmpty()
                         ? Text::tr("has several columns; name one of %1").arg(list)
                         : Text::tr("has no column \"%1\"; its columns are %2").arg(name.toStdString()).arg(list));
}

Profile SeriesFile::readColumn(int column, std::optional<DecimalMark> mark) const {
    const auto rows = std::span(table_.rows).subspan(firstDataRow_);
    const auto refuse = [&](const TextTable::Row& row, Text cause) {
        const Text place = Text::tr("line %1, column %2").arg(row.line).arg(column + 1);
        return InputError(shownPath(path_), place, std::move(cause));
    };
    if (!mark)
        mark = decimalMarkOf(rows, column, table_.separator);
    if (!mark) {
        const auto doubtful = std::ranges::find_if(rows, [&](const TextTable::Row& row) {
            return parseNumber(row.cell(column), DecimalMark::Point) !=
                   parseNumber(row.cell(column), DecimalMark::Comma);
        });
        throw refuse(*doubtful,
                     Text::tr("the mark in \"%1\" could be a decimal mark or group thousands; say which with "
                              "\"decimal\": \".\" or \",\"")
                         .arg(doubtful->cell(column).toStdString()));
    }

    // Two years of hours would otherwise pass for one year of half hours, and July to July for January to January.
    const TextTable::Row& late = rows[rows.size() * 9 / 10];
    if (const QString early = yearIn(rows[rows.size() / 10]);
        !early.isEmpty() && !yearIn(late).isEmpty() && early != yearIn(late)) {
        throw refuse(
            late,
            Text::tr("the rows are dated both %1 and %2, but a plain column is one year from 1 January; import the "
                     "file as prices, a meter or weather instead")
                .arg(early.toStdString())
                .arg(yearIn(late).toStdString()));
    }

    Profile values;
    values.reserve(rows.size());
    const qsizetype namedCount = columnNames().size();
    for (const TextTable::Row& row : rows) {
        if (namedCount > 1 && row.cells.size() > namedCount && !row.cells.last().isEmpty())
            throw refuse(row, Text::tr("the row has %1 cells under %2 names")
                                  .arg(static_cast<double>(row.cells.size()))
                                  .arg(static_cast<double>(namedCount)));
        const QString cell = row.cell(column);
        const std::optional<double> number = parseNumber(cell, *mark);
        if (!number)
            throw refuse(row, cell.isEmpty() ? Text::tr("the cell is empty")
                                             : Text::tr("\"%1\" is not a number").arg(cell.toStdString()));
        values.push_back(*number);
    }
    return values;
}

SharedSeriesData SeriesFile::column(const QString& name, std::optional<DecimalMark> mark) {
    const int index = columnIndex(name);
    SharedSeriesData& data = read_[{index, mark}];
    if (!data) {
        const QString fileName = QFileInfo(path_).fileName();
        data = std::make_shared<SeriesData>(
            (name.isEmpty() ? fileName : fileName + QLatin1String(": ") + name).toStdString(), readColumn(index, mark));
    }
    return data;
}

} // namespace hearthplan
