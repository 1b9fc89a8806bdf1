#include "ui/charts/diagrams/axes.h"
#include "ui/charts/diagrams/kinds.h"

#include "model/arithmetic.h"
#include "study/diagram_data.h"

#include <algorithm>

namespace hearthplan::ui {
namespace {

using Layout = BarList::Layout;

constexpr int mostNameLines = 4;
constexpr double textGap = 5;

struct Bar {
    const BarSet* set;
    int lane; ///< counted down within the row of its name
    double from;
    double to;
    double value;
    Extent whisker;
};

double baseOf(const BarList& list) {
    return list.layout == Layout::Tornado && std::isfinite(list.base) ? list.base : 0;
}

std::vector<Bar> barsOf(const BarList& list, int row) {
    std::vector<Bar> bars;
    double leftEnd = 0;
    double rightEnd = 0;
    for (const BarSet& set : list.sets) {
        const double value = valueAt(set.values, row);
        if (std::isnan(value))
            continue;
        Bar bar{&set, list.layout == Layout::Grouped ? static_cast<int>(bars.size()) : 0, baseOf(list), value, value};
        if (list.layout == Layout::Stacked) {
            double& end = value < 0 ? leftEnd : rightEnd;
            bar.from = end;
            bar.to = end += value;
        }
        if (const double low = valueAt(set.lows, row), high = valueAt(set.highs, row); !std::isnan(low + high)) {
            bar.whisker.include(low + bar.to - value);
            bar.whisker.include(high + bar.to - value);
        }
        bars.push_back(bar);
    }
    if (list.layout == Layout::Tornado) // so that the longer of two on one side does not hide the other
        std::ranges::stable_sort(bars, std::greater(), [](const Bar& bar) { return std::abs(bar.to - bar.from); });
    return bars;
}

/// Where the bar or its whisker ends, away from the base.
double tipOf(const Bar& bar) {
    return bar.to < bar.from ? std::min(bar.to, bar.whisker.low) : std::max(bar.to, bar.whisker.high);
}

QString valueText(const BarList& list, double value) {
    return numberText(rounded(value, list.decimals), list.decimals);
}

QString rangeText(const BarList& list, const Extent& range) {
    return range.empty() ? QString()
                         : QStringLiteral(" (%1 … %2)").arg(valueText(list, range.low), valueText(list, range.high));
}

/// At the end of a stack stands its sum. Past a whisker, the value alone would be taken for the whisker's end.
QString tipText(const BarList& list, const Bar& bar) {
    return valueText(list, bar.to) + rangeText(list, bar.whisker);
}

struct Rows {
    double nameWidth = 0;
    std::vector<QStringList> names;
    std::vector<int> laneCounts;
    std::vector<double> edges{0}; ///< one more than there are rows
};

Rows rowsOf(const Sketch& sketch, const BarList& list, double width) {
    Rows rows;
    for (int row = 0; row < list.names.size(); ++row) {
        const QStringList& lines =
            rows.names.emplace_back(sketch.wrapped(list.names[row], 0.42 * width, mostNameLines));
        for (const QString& line : lines)
            rows.nameWidth = std::max(rows.nameWidth, sketch.widthOf(line));
        const int lanes = list.layout == Layout::Grouped ? std::max(1, static_cast<int>(barsOf(list, row).size())) : 1;
        rows.laneCounts.push_back(lanes);
        const double lineCount = std::max(lanes, static_cast<int>(lines.size()));
        rows.edges.push_back(rows.edges.back() + std::round((lineCount + 0.5) * sketch.line()));
    }
    return rows;
}

/// Leaves room for the values at either side, unless that would squeeze the bars.
Axis axisOf(const Sketch& sketch, const std::vector<const BarList*>& lists, const QRectF& plot) {
    Extent extent;
    double leftRoom = 0;
    double rightRoom = 0;
    for (const BarList* list : lists) {
        extent.include(baseOf(*list));
        for (int row = 0; row < list->names.size(); ++row) {
            for (const Bar& bar : barsOf(*list, row)) {
                extent.include(std::min(bar.to, bar.whisker.low));
                extent.include(std::max(bar.to, bar.whisker.high));
                double& room = bar.to < bar.from ? leftRoom : rightRoom;
                room = std::max(room, sketch.widthOf(tipText(*list, bar)) + textGap + 1);
            }
        }
    }
    if (leftRoom + rightRoom > 0.55 * plot.width())
        leftRoom = rightRoom = 0;
    return axisOver(extent, plot.left() + leftRoom, plot.right() - rightRoom);
}

void drawWhisker(Sketch& sketch, const Extent& whisker, const Axis& x, double y) {
    QPainterPath path({x.px(whisker.low), y});
    path.lineTo(x.px(whisker.high), y);
    for (const double end : {whisker.low, whisker.high}) {
        path.moveTo(x.px(end), y - 3);
        path.lineTo(x.px(end), y + 3);
    }
    sketch.stroke(path, sketch.grey(nameInk), 1);
}

/// `lanes` is as wide as the plot, and a line high for each lane.
void drawBars(Sketch& sketch, const BarList& list, const std::vector<Bar>& bars, const Axis& x, const QRectF& lanes) {
    const auto boxOf = [&](const Bar& bar) {
        const double top = lanes.top() + bar.lane * sketch.line();
        return QRectF(QPointF(x.px(bar.from), top + 1), QPointF(x.px(bar.to), top + sketch.line() - 1)).normalized();
    };
    for (const Bar& bar : bars)
        sketch.fill(pathOf(boxOf(bar)), sketch.colour(bar.set->hue));
    for (const Bar& bar : bars) {
        const QRectF box = boxOf(bar);
        const bool pointsLeft = bar.to < bar.from;
        if (!bar.whisker.empty())
            drawWhisker(sketch, bar.whisker, x, box.center().y());
        const bool isOutermost = std::ranges::none_of(bars, [&](const Bar& other) {
            return other.lane == bar.lane && (pointsLeft ? other.to < bar.to : other.to > bar.to);
        });
        if (isOutermost) {
            const QString text = tipText(list, bar);
            const QPointF anchor(x.px(tipOf(bar)) + (pointsLeft ? -textGap : textGap), box.center().y());
            sketch.writeIfFree(text, sketch.boxOf(text, anchor, pointsLeft ? Qt::AlignRight : Qt::AlignLeft), lanes,
                               sketch.grey(nameInk));
        }
        if (bar.whisker.empty() && (!isOutermost || bar.from != baseOf(list))) {
            const QString text = valueText(list, bar.value);
            const bool isOnDark = qGray(sketch.colour(bar.set->hue).rgb()) < 140;
            sketch.writeIfFree(text, sketch.boxOf(text, box.center(), Qt::AlignCenter), box.adjusted(3, -2, -3, 2),
                               isOnDark ? Qt::white : Qt::black);
        }
    }
}

Reading readRow(const BarList& list, int row, const QRectF& box) {
    Reading reading(list.names[row], pathOf(box));
    for (const Bar& bar : barsOf(list, row)) {
        const double offset = bar.to - bar.value;
        const QString text = (valueText(list, bar.value) + ' ' + list.unit).trimmed() +
                             rangeText(list, {bar.whisker.low - offset, bar.whisker.high - offset});
        reading.add(bar.set->name, bar.set->hue, text);
    }
    return reading;
}

} // namespace

void addKeys(std::vector<Key>& keys, const BarList& list) {
    for (const BarSet& set : list.sets)
        addKey(keys, {set.name, set.hue});
}

Needs needsOf(const Sketch& sketch, const BarList& list, double width) {
    const double caption = list.title.isEmpty() ? 0 : sketch.line() + 4;
    const double height = std::max(4 * sketch.line(),
                                   caption + rowsOf(sketch, list, width).edges.back() + xAxisHeight(sketch, list.unit));
    return {19 * sketch.line(), height, height};
}

Reader draw(Sketch& sketch, const BarList& list, const Setting<BarList>& setting) {
    bool hasBars = false;
    for (int row = 0; row < list.names.size() && !hasBars; ++row)
        hasBars = !barsOf(list, row).empty();
    if (!hasBars)
        return {};
    const double line = sketch.line();
    const QRectF area = sketch.caption(setting.area, {}, list.title);
    const Rows rows = rowsOf(sketch, list, area.width());
    double gutter = rows.nameWidth;
    for (const BarList* other : setting.onScale)
        gutter = std::max(gutter, rowsOf(sketch, *other, area.width()).nameWidth);
    const QRectF plot(area.left() + gutter + 8, area.top(), area.width() - gutter - 10, rows.edges.back());
    const Axis x = axisOf(sketch, setting.onScale, plot);
    drawXAxis(sketch, area, plot, x, list.unit, false);

    for (int row = 0; row < list.names.size(); ++row) {
        const double middle = plot.top() + (rows.edges[row] + rows.edges[row + 1]) / 2;
        QRectF room(area.left(), middle - static_cast<double>(rows.names[row].size()) * line / 2, gutter, line);
        for (const QString& text : rows.names[row]) {
            sketch.write(text, room, Qt::AlignRight, sketch.grey(nameInk));
            room.translate(0, line);
        }
        const double height = rows.laneCounts[row] * line;
        drawBars(sketch, list, barsOf(list, row), x,
                 {plot.left(), std::round(middle - height / 2), plot.width(), height});
    }
    sketch.rule({x.px(baseOf(list)), plot.top()}, {x.px(baseOf(list)), plot.bottom()}, 0.75);

    return [&list, area, edges = rows.edges](QPointF pointer) -> std::optional<Reading> {
        const auto below = std::ranges::upper_bound(edges, pointer.y() - area.top());
        if (below == edges.begin() || below == edges.end())
            return std::nullopt;
        const double top = *std::prev(below);
        return readRow(list, static_cast<int>(below - edges.begin()) - 1,
                       {area.left() + 1, area.top() + top, area.width() - 2, *below - top});
    };
}

} // namespace hearthplan::ui
