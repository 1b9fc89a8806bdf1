#include "io/weather/plain_table.h"

#include "io/files.h"
#include "io/series/units.h"
#include "io/weather/column_names.h"
#include "io/weather/table_times.h"
#include "io/xlsx.h"

#include <QRegularExpression>

#include <algorithm>

namespace hearthplan::weather_io {
namespace {

using enum WeatherColumn;
using Row = TextTable::Row;

constexpr qsizetype headSize = 40'000;

std::string shown(const QString& words) {
    return words.simplified().left(60).toStdString();
}

/// The columns whose names fit `kind` best.
std::vector<int> likeliestColumns(const QStringList& names, WeatherColumn kind, const std::set<int>& taken = {}) {
    std::vector<int> columns;
    int certainty = 0;
    for (int column = 0; column < names.size(); ++column) {
        const std::optional<ColumnGuess> guess = guessColumn(names[column]);
        if (!guess || guess->kind != kind || guess->certainty < certainty || taken.contains(column))
            continue;
        if (std::exchange(certainty, guess->certainty) < guess->certainty)
            columns.clear();
        columns.push_back(column);
    }
    return columns;
}

/// A figure of the site from a column of its own, or from the titles: after its label, beside it or below it.
std::optional<double> siteFigure(const series::TableShape& shape, WeatherColumn kind, const WeatherMeasure& measure) {
    static const QRegularExpression labelEnd("[:=]");
    static const QRegularExpression figure(R"(^([-+−]?\d+(?:[.,]\d+)?)\s*(?:°|deg\w*|m\b.*)?\s*([NSEWO]?)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    QStringList texts;
    for (const int column : likeliestColumns(shape.names, kind)) {
        const QString first = shape.rows.front().cell(column);
        if (std::ranges::all_of(shape.rows, [&](const Row& row) { return row.cell(column) == first; }))
            texts << first;
    }
    for (auto title = shape.titles.begin(); title != shape.titles.end(); ++title) {
        for (int column = 0; column < title->cells.size(); ++column) {
            const std::optional<ColumnGuess> guess = guessColumn(title->cells[column].section(labelEnd, 0, 0));
            if (guess && guess->kind == kind) {
                texts << title->cells[column].section(labelEnd, 1) << title->cell(column + 1)
                      << (title + 1 == shape.titles.end() ? QString() : title[1].cell(column));
            }
        }
    }
    for (const QString& text : texts) {
        if (const QRegularExpressionMatch match = figure.match(text.trimmed()); match.hasMatch()) {
            const QString side = match.captured(2).toUpper();
            return readHeaderNumber(match.captured(1), measure, {}) * (side == u"S" || side == u"W" ? -1 : 1);
        }
    }
    return std::nullopt;
}

/// Finds and reads the columns of weather, and notes each choice.
class ColumnChooser {
public:
    ColumnChooser(const series::Layout& layout, std::span<const Row> rows, WeatherRows& result)
        : names_(layout.shape.names), taken_(layout.timeColumns), rows_(rows),
          reader_(rows, layout.shape.separator, result), file_(result.file) {
        names_.resize(std::max<qsizetype>(names_.size(), layout.shape.columnCount()));
    }

    /// Keeps a column that the user has named from being guessed for something else.
    void reserve(const QString& option) {
        if (!option.isEmpty() && !isNone(option))
            taken_.insert(columnNamed(option));
    }

    Profile read(WeatherColumn kind, const WeatherMeasure& measure, const QString& option) {
        if (isNone(option))
            return {};
        const std::vector<int> columns =
            option.isEmpty() ? likeliestColumns(names_, kind, taken_) : std::vector{columnNamed(option)};
        if (columns.empty())
            return {};
        const int column = columns.front();
        std::optional<WeatherUnit> unit = weatherUnitIn(option.mid(unitStart(option)), kind, file_.stepMinutes);
        if (!unit)
            unit = weatherUnitIn(names_[column], kind, file_.stepMinutes);
        const Text note = unit ? Text::tr("Column %1 is read as %2, in %3.")
                               : Text::tr("Column %1 is read as %2. It names no unit, so %3 is assumed.");
        if (!unit)
            unit = weatherUnitIn(usualUnit(kind, column), kind, file_.stepMinutes);
        file_.notes.push_back(note.arg(labelOf(column)).arg(measure.name).arg(unit->symbol));
        if (columns.size() > 1)
            file_.notes.push_back(Text::tr("Column %1 could be %2 too.").arg(labelOf(columns[1])).arg(measure.name));
        return reader_.read(column, measure, unit->conversion);
    }

    [[nodiscard]] std::string listing() const {
        std::string list;
        for (int column = 0; column < std::min<qsizetype>(names_.size(), 40); ++column)
            list += (column > 0 ? ", " : "") + labelOf(column);
        return list;
    }

private:
    static bool isNone(const QString& option) { return option.compare("none", Qt::CaseInsensitive) == 0; }

    static qsizetype unitStart(const QString& option) {
        return option.endsWith(u']') && option.contains(u'[') ? option.lastIndexOf(u'[') : option.size();
    }

    [[nodiscard]] std::string labelOf(int column) const {
        return std::to_string(column + 1) + (names_[column].isEmpty() ? "" : " \"" + shown(names_[column]) + '"');
    }

    /// By the whole name, by the number, or by a part that only one name has.
    [[nodiscard]] int columnNamed(const QString& option) const {
        const QString wanted = plainWords(option.left(unitStart(option)));
        std::vector<int> partial;
        for (int column = 0; column < names_.size(); ++column) {
            const QString name = plainWords(names_[column]);
            if (!name.isEmpty() && (name == plainWords(option) || name == wanted))
                return column;
            if (!wanted.isEmpty() && name.contains(wanted))
                partial.push_back(column);
        }
        bool isNumber = false;
        const int number = wanted.toInt(&isNumber);
        if (isNumber ? number >= 1 && number <= names_.size() : partial.size() == 1)
            return isNumber ? number - 1 : partial.front();
        throw InputError({}, {},
                         Text::tr("\"%1\" does not name one of the columns: %2").arg(shown(option)).arg(listing()));
    }

    [[nodiscard]] QString usualUnit(WeatherColumn kind, int column) const {
        if (kind != Temperature)
            return kind == Wind ? "m/s" : "W/m2";
        const auto isKelvin = [&](const Row& row) {
            const double value = row.cell(column).replace(u',', u'.').toDouble();
            return value > 200 && value < 330;
        };
        return 10 * std::ranges::count_if(rows_, isKelvin) > 9 * std::ssize(rows_) ? "K" : "degC";
    }

    QStringList names_;
    std::set<int> taken_;
    std::span<const Row> rows_;
    ColumnReader reader_;
    WeatherFile& file_;
};

TextTable tableOf(const QByteArray& bytes) {
    if (mayBeXlsx(bytes))
        return readXlsx(bytes);
    const QString text = decodeText(bytes);
    if (text.contains(QChar(0)) || QStringView(text).trimmed().startsWith(u'{') || text.startsWith(u'<')) {
        throw InputError({}, {},
                         Text::tr("is in no known weather format: EPW, PVGIS, a DWD test reference year or a table"));
    }
    return splitTable(text);
}

} // namespace

bool isPlainWeatherTable(const QByteArray& bytes) {
    try {
        const bool isCut = !mayBeXlsx(bytes) && bytes.size() > headSize;
        TextTable table = tableOf(isCut ? bytes.left(headSize) : bytes);
        if (isCut && !table.rows.empty())
            table.rows.pop_back();
        const QStringList names = series::shapeOf(std::move(table)).names;
        const auto has = [&](WeatherColumn kind) { return !likeliestColumns(names, kind).empty(); };
        const bool hasMeter = std::ranges::any_of(
            names, [](const QString& name) { return series::unitIn(name).has_value() && !guessColumn(name); });
        return !hasMeter && (has(Temperature) || has(Ghi));
    } catch (const InputError&) {
        return false;
    }
}

WeatherRows readPlainTable(const QByteArray& bytes, const WeatherOptions& options) {
    const series::Layout layout = series::layoutOf(tableOf(bytes));
    WeatherRows result;
    WeatherFile& file = result.file;
    file.format = Text::tr("Table");
    const std::optional<double> latitudeDeg = siteFigure(layout.shape, Latitude, latitudeMeasure());
    const std::optional<double> longitudeDeg = siteFigure(layout.shape, Longitude, longitudeMeasure());
    if (latitudeDeg && longitudeDeg) {
        file.position = GeoPoint{*longitudeDeg, *latitudeDeg};
        file.elevationM = siteFigure(layout.shape, Elevation, elevationMeasure());
    }

    std::vector<Row> rows = readTableTimes(layout, options, result);
    // Spreadsheets leave out the empty cells at the end of a row.
    const int width = std::max(layout.shape.columnCount(), static_cast<int>(layout.shape.names.size()));
    for (Row& row : rows)
        row.cells.resize(width);
    ColumnChooser columns(layout, rows, result);
    for (const QString& option :
         {options.temperatureColumn, options.ghiColumn, options.dniColumn, options.dhiColumn, options.windColumn})
        columns.reserve(option);
    WeatherSeries& read = file.asRead;
    read = {columns.read(Temperature, temperatureMeasure(), options.temperatureColumn),
            columns.read(Ghi, ghiMeasure(), options.ghiColumn), columns.read(Dni, dniMeasure(), options.dniColumn),
            columns.read(Dhi, dhiMeasure(), options.dhiColumn), columns.read(Wind, windMeasure(), options.windColumn)};
    if (read.ghiWm2.empty() && read.dniWm2.empty() && !read.dhiWm2.empty() && options.ghiColumn.isEmpty())
        read.ghiWm2 = sumOfProfiles(columns.read(Beam, beamMeasure(), {}), read.dhiWm2);
    if (read.temperatureC.empty() && read.ghiWm2.empty() && read.dniWm2.empty()) {
        throw InputError({}, {},
                         Text::tr("no column is known to hold the air temperature or the irradiance; name them with "
                                  "the options \"temperature-column\" and \"ghi-column\". The columns are: %1")
                             .arg(columns.listing()));
    }
    return result;
}

} // namespace hearthplan::weather_io
