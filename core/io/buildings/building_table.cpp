#include "io/buildings/column_names.h"
#include "io/buildings/geo_library.h"
#include "io/buildings/readers.h"
#include "io/numbers.h"
#include "model/input_error.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace hearthplan::geodata {
namespace {

using Rows = std::span<const TextTable::Row>;

bool isAreaName(const QString& name) {
    return rankOfColumn(name, BuildingAttribute::Footprint) || rankOfColumn(name, BuildingAttribute::HeatedArea);
}

bool isGeometry(const QString& cell) {
    static const QRegularExpression start(
        QStringLiteral(R"(^((SRID=\d+;)?\w*(POLYGON|POINT|SURFACE|COLLECTION)\s*Z?M?\s*\(|0[01][0-9A-F]{40}))"),
        QRegularExpression::CaseInsensitiveOption);
    return start.match(cell).hasMatch();
}

/// Of the first rows, the one with most known names; titles may stand above it.
std::size_t headerIndexOf(Rows rows) {
    const auto isKnown = [](const QString& cell) {
        return geometryColumnNamed(cell) != GeometryColumn::None ||
               std::ranges::any_of(buildingAttributes(), [&](const BuildingAttributeSpec& spec) {
                   return rankOfColumn(cell.left(80), spec.attribute).has_value();
               });
    };
    const auto score = [&](const TextTable::Row& row) {
        const auto filled = row.cells.size() - row.cells.count(QString());
        return std::pair(std::ranges::count_if(row.cells, isKnown) + (filled > 1 ? 1 : 0), -row.line);
    };
    const Rows top = rows.first(std::min<std::size_t>(rows.size(), 20));
    return std::ranges::max_element(top, {}, score) - top.begin();
}

/// Where all could be either, as 1.234 can: only an area is that large, and none is that small.
DecimalMark markOf(Rows rows, int column, const QString& name, QChar separator, std::vector<Text>& notes) {
    if (const std::optional<DecimalMark> mark = decimalMarkOf(rows, column, separator))
        return *mark;
    static const QRegularExpression marked(QStringLiteral(R"(^-?(\d{1,3})([.,])\d{3}$)"));
    QRegularExpressionMatch example;
    bool isGrouped = isAreaName(name) || rankOfColumn(name, BuildingAttribute::YearBuilt);
    for (const TextTable::Row& row : rows) {
        if (const QRegularExpressionMatch match = marked.match(row.cell(column)); match.hasMatch()) {
            example = example.hasMatch() ? example : match;
            isGrouped = isGrouped && match.capturedView(1).toInt() < 20;
        }
    }
    const DecimalMark mark = (example.captured(2) == u",") != isGrouped ? DecimalMark::Comma : DecimalMark::Point;
    notes.push_back(Text::tr("The column \"%1\" does not show its decimal mark. \"%2\" was read as %3.")
                        .arg(name.toStdString())
                        .arg(example.captured().toStdString())
                        .arg(parseNumber(example.captured(), mark).value_or(0)));
    return mark;
}

struct Column {
    QString name;
    GeometryColumn geometry = GeometryColumn::None;
    std::optional<DecimalMark> mark; ///< none for names, where "1.10" is not a number
};

std::vector<Column> columnsOf(const TextTable::Row& header, Rows rows, QChar separator, std::vector<Text>& notes) {
    // A name such as "1.10" says nothing of the decimal mark.
    std::vector<TextTable::Row> unnamed(rows.begin(), rows.end());
    for (int index = 0; index < header.cells.size(); ++index) {
        if (!rankOfColumn(header.cell(index), BuildingAttribute::Name))
            continue;
        for (TextTable::Row& row : unnamed) {
            if (index < row.cells.size())
                row.cells[index].clear();
        }
    }
    std::vector<Column> columns;
    for (int index = 0; index < header.cells.size(); ++index) {
        Column column{header.cell(index).simplified(), geometryColumnNamed(header.cell(index))};
        if (column.name.isEmpty() || header.cells.indexOf(header.cell(index)) < index)
            column = {QStringLiteral("%1 #%2").arg(column.name).arg(index + 1).trimmed()};
        const auto holdsGeometry = [&](const TextTable::Row& row) { return isGeometry(row.cell(index)); };
        if (std::ranges::any_of(rows.first(std::min<std::size_t>(rows.size(), 50)), holdsGeometry))
            column.geometry = GeometryColumn::Text;
        if (column.geometry != GeometryColumn::Text && !rankOfColumn(column.name, BuildingAttribute::Name))
            column.mark = markOf(unnamed, index, column.name, separator, notes);
        columns.push_back(std::move(column));
    }
    return columns;
}

void readGeometry(const QString& cell, RawLayer& layer, RawFeature& feature) {
    const bool hasSystem = cell.startsWith(u"SRID=", Qt::CaseInsensitive);
    if (hasSystem)
        layer.crs = cell.section(u';', 0, 0).mid(5);
    geoLibrary().readGeometry((hasSystem ? cell.section(u';', 1) : cell).simplified().toUtf8(), feature);
}

RawFeature featureOf(const TextTable::Row& row, const std::vector<Column>& columns, RawLayer& layer) {
    RawFeature feature{Text::tr("line %1").arg(row.line)};
    std::optional<double> x;
    std::optional<double> y;
    for (int index = 0; index < std::ssize(columns); ++index) {
        const Column& column = columns[index];
        const QString cell = row.cell(index);
        if (column.geometry == GeometryColumn::Text) {
            if (!cell.isEmpty() && feature.shape.empty())
                readGeometry(cell, layer, feature);
            continue;
        }
        const std::optional<double> number =
            column.mark ? parseNumber(cell.normalized(QString::NormalizationForm_KC), *column.mark) : std::nullopt;
        x = !x && column.geometry == GeometryColumn::X ? number : x;
        y = !y && column.geometry == GeometryColumn::Y ? number : y;
        layer.set(feature, column.name, number ? QString::number(*number, 'f', QLocale::FloatingPointShortest) : cell);
    }
    if (x && y && (*x != 0 || *y != 0))
        feature.position = Vertex{*x, *y};

    static const QRegularExpression total(
        QStringLiteral(R"(^(total|sum|summe|gesamt|insgesamt|totaal|totale|summa)\W*$)"),
        QRegularExpression::CaseInsensitiveOption);
    const QStringList beyond = row.cells.mid(std::ssize(columns));
    if (!beyond.join(QString()).isEmpty())
        feature.fault = Text::tr("it has more cells than the header; a cell that holds the separator needs quotes");
    else if (feature.shape.empty() && !feature.position && total.match(row.cell(0)).hasMatch())
        feature.fault = Text::tr("it is a total");
    return feature;
}

} // namespace

bool hasBuildingHeader(const TextTable& table) {
    if (table.rows.empty())
        return false;
    const std::size_t index = headerIndexOf(table.rows);
    const QStringList& names = table.rows[index].cells;
    const auto count = [&](BuildingAttribute attribute) {
        return std::ranges::count_if(names, [&](const QString& name) {
            const std::optional<int> rank = rankOfColumn(name, attribute);
            return rank && !isVague(*rank);
        });
    };
    using enum BuildingAttribute;
    // "Area" alone may be a market's.
    return count(Footprint) + count(HeatedArea) > 0 ||
           (std::ranges::any_of(names, isAreaName) &&
            count(Storeys) + count(Height) + count(YearBuilt) + count(Name) > 0) ||
           std::ranges::any_of(table.rows,
                               [](const TextTable::Row& row) { return std::ranges::any_of(row.cells, isGeometry); });
}

RawLayer readBuildingTable(const TextTable& table, const Cancellation& stop) {
    if (table.rows.size() < 2)
        throw InputError("", {}, Text::tr("a table of buildings needs a header and a row for each building"));
    const std::size_t headerIndex = headerIndexOf(table.rows);
    const Rows rows = Rows(table.rows).subspan(headerIndex + 1);
    RawLayer layer;
    const std::vector<Column> columns = columnsOf(table.rows[headerIndex], rows, table.separator, layer.notes);
    for (const TextTable::Row& row : rows) {
        stop.throwIfRequested();
        if (row.cells != table.rows[headerIndex].cells)
            layer.features.push_back(featureOf(row, columns, layer));
    }
    return layer;
}

} // namespace hearthplan::geodata
