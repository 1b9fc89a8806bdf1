#include "study/diagram_data.h"

#include "study/wording.h"

#include <QDate>

#include <algorithm>
#include <cmath>
#include <limits>

namespace hearthplan {
namespace {

struct Column {
    QString heading;
    std::vector<Cell> cells;
    bool isKey = false; ///< says what the rows are, for the columns after it
};

using Columns = std::vector<Column>;

QString joined(const QString& whole, const QString& part) {
    if (whole.isEmpty() || part.isEmpty())
        return whole + part;
    return translated(Text::tr("%1: %2").arg(whole.toStdString()).arg(part.toStdString()));
}

QString valueHeading(const QString& name, const QString& unit) {
    return name.isEmpty() ? unit : headingOf(name, unit);
}

/// Enough for four digits of the largest value, and none for whole numbers.
int decimalsFor(const std::vector<double>& values) {
    double largest = 0;
    bool areWhole = true;
    for (const double value : values) {
        if (std::isfinite(value)) {
            largest = std::max(largest, std::abs(value));
            areWhole = areWhole && value == std::round(value);
        }
    }
    return areWhole ? 0 : std::clamp(3 - static_cast<int>(std::floor(std::log10(largest))), 0, 6);
}

Column numbers(const QString& heading, const std::vector<double>& values, qsizetype count, Number format) {
    Column column{heading};
    for (int index = 0; index < count; ++index) {
        format.value = valueAt(values, index);
        column.cells.emplace_back(format);
    }
    return column;
}

Column numbers(const QString& heading, const std::vector<double>& values) {
    return numbers(heading, values, std::ssize(values), {0, decimalsFor(values)});
}

Column names(const Text& heading, const QStringList& texts) {
    return {translated(heading), {texts.begin(), texts.end()}, true};
}

Columns columnsOf(const XyPlot& plot, const QString& title) {
    Columns columns;
    for (const PointSet& set : plot.sets) {
        const auto count = static_cast<qsizetype>(std::min(set.x.size(), set.y.size()));
        if (count == 0)
            continue;
        const QString name = joined(title, set.name);
        columns.push_back(numbers(plot.xLabel, set.x, count, {0, decimalsFor(set.x), !plot.hasWholeX}));
        columns.back().isKey = true;
        columns.push_back(numbers(valueHeading(name, plot.yUnit), set.y, count, {0, decimalsFor(set.y)}));
        if (!set.labels.isEmpty())
            columns.push_back({joined(name, translated(Text::tr("Label"))), {set.labels.begin(), set.labels.end()}});
    }
    return columns;
}

Columns columnsOf(const BarList& list, const QString& title) {
    Columns columns{names(Text::tr("Name"), list.names)};
    const auto add = [&](const QString& name, const std::vector<double>& values) {
        columns.push_back(numbers(valueHeading(name, list.unit), values, list.names.size(), {0, list.decimals}));
    };
    if (list.layout == BarList::Layout::Tornado)
        add(joined(title, translated(Text::tr("Base"))), std::vector(list.names.size(), list.base));
    for (const BarSet& set : list.sets) {
        const QString name = joined(title, set.name);
        add(name, set.values);
        if (!set.lows.empty() && !set.highs.empty()) {
            add(joined(name, translated(Text::tr("Lowest"))), set.lows);
            add(joined(name, translated(Text::tr("Highest"))), set.highs);
        }
    }
    return columns;
}

Columns columnsOf(const BlockChart& chart, const QString& title) {
    QStringList blocks;
    std::vector<double> widths;
    std::vector<double> heights;
    for (const BlockChart::Block& block : chart.blocks) {
        blocks += block.name;
        widths.push_back(block.width);
        heights.push_back(block.height);
    }
    return {names(Text::tr("Name"), blocks), numbers(joined(title, chart.xLabel), widths),
            numbers(valueHeading(title, chart.yUnit), heights)};
}

Columns columnsOf(const HeatMap& map, const QString& title) {
    QStringList times;
    for (int step = 0; step < map.axis.stepCount(); ++step)
        times += timeStampOf(map.axis, step);
    return {names(Text::tr("Time"), times),
            numbers(valueHeading(title, map.unit), map.values, times.size(), {0, decimalsFor(map.values)})};
}

Columns columnsOf(const Sankey& sankey, const QString& title) {
    const auto exists = [&](int node) { return node >= 0 && node < std::ssize(sankey.nodes); };
    QStringList sources;
    QStringList ends;
    std::vector<double> values;
    for (const Sankey::Link& link : sankey.links) {
        if (exists(link.from) && exists(link.to)) {
            sources += sankey.nodes[link.from].name;
            ends += sankey.nodes[link.to].name;
            values.push_back(link.value);
        }
    }
    return {names(Text::tr("From"), sources), names(Text::tr("To"), ends),
            numbers(valueHeading(title, sankey.unit), values)};
}

Columns columnsOf(const RadarChart& chart, const QString& title) {
    Columns columns{names(Text::tr("Name"), chart.spokes)};
    for (const RadarChart::Shape& shape : chart.shapes)
        columns.push_back(numbers(joined(title, shape.name), shape.values));
    return columns;
}

bool isSameKey(const Column& one, const Column& other) {
    return one.heading == other.heading && std::ranges::equal(one.cells, other.cells, [](const Cell& a, const Cell& b) {
               if (a.index() != b.index())
                   return false;
               const auto* number = std::get_if<Number>(&a);
               return number ? number->value == std::get<Number>(b).value
                             : std::get<QString>(a) == std::get<QString>(b);
           });
}

/// Leaves out each run of key columns that only repeats the one before.
Columns withoutRepeatedKeys(const Columns& columns) {
    Columns kept;
    std::span<const Column> lastKeys;
    for (auto next = columns.begin(); next != columns.end();) {
        const auto values = std::ranges::find(next, columns.end(), false, &Column::isKey);
        const auto end = std::ranges::find(values, columns.end(), true, &Column::isKey);
        const std::span<const Column> keys(next, values);
        kept.insert(kept.end(), std::ranges::equal(keys, lastKeys, isSameKey) ? values : next, end);
        lastKeys = keys;
        next = end;
    }
    return kept;
}

} // namespace

double valueAt(const std::vector<double>& values, int index) {
    return index < std::ssize(values) && std::isfinite(values[index]) ? values[index]
                                                                      : std::numeric_limits<double>::quiet_NaN();
}

QString timeStampOf(const TimeAxis& axis, int step) {
    const QDate date = QDate(axis.year, 1, 1).addDays(step / axis.stepsPerDay());
    const QTime time = QTime(0, 0).addSecs(step % axis.stepsPerDay() * axis.stepMinutes * 60);
    return date.toString(Qt::ISODate) + u' ' + time.toString(Qt::ISODate).left(5);
}

const QString& titleOf(const Diagram& diagram) {
    return std::visit([](const auto& kind) -> const QString& { return kind.title; }, diagram);
}

bool isPending(const Diagram& diagram) {
    if (const auto* plot = std::get_if<XyPlot>(&diagram))
        return plot->sets.empty();
    if (const auto* sankey = std::get_if<Sankey>(&diagram))
        return sankey->nodes.empty();
    const auto* map = std::get_if<HeatMap>(&diagram);
    return map != nullptr && map->values.empty();
}

Table tableOf(const DiagramRow& row) {
    Columns all;
    for (const Diagram& diagram : row.diagrams) {
        if (isPending(diagram))
            continue;
        const bool needsTitle = row.diagrams.size() > 1 || std::holds_alternative<HeatMap>(diagram);
        const QString title = needsTitle ? titleOf(diagram) : QString();
        std::ranges::move(std::visit([&](const auto& kind) { return columnsOf(kind, title); }, diagram),
                          std::back_inserter(all));
    }
    const Columns columns = withoutRepeatedKeys(all);
    Table table{row.title};
    for (const Column& column : columns) {
        table.headings += column.heading;
        table.rows.resize(std::max(table.rows.size(), column.cells.size()));
    }
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        for (const Column& column : columns)
            table.rows[index].push_back(index < column.cells.size() ? column.cells[index] : Cell());
    }
    return table;
}

} // namespace hearthplan
