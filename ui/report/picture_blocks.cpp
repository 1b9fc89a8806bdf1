#include "ui/report/blocks.h"

#include "study/wording.h"
#include "ui/charts/chart_painter.h"
#include "ui/charts/date_text.h"
#include "ui/charts/diagrams/diagram_painter.h"
#include "ui/report/page_style.h"

#include <QPainter>

namespace hearthplan::ui::print {
namespace {

constexpr double gapAbovePicture = 16;
constexpr double chartHeight = 235;

const TimeAxis* axisOf(const ChartRow& row) {
    return std::get_if<TimeAxis>(&row.charts.front().domain);
}

/// From the Monday of the week that holds the 15th.
DayRange weekIn(const TimeAxis& axis, int month) {
    const int day = axis.firstDayOfMonth(month) + 14;
    return {1.0 * (day - axis.weekdayOfDay(day)), 7};
}

bool isAlikeIn(const ChartRow& row, DayRange one, DayRange other) {
    return std::ranges::all_of(row.charts, [&](const Chart& chart) {
        const auto* axis = std::get_if<TimeAxis>(&chart.domain);
        return axis && std::ranges::all_of(chart.traces, [&](const Trace& trace) {
                   const auto at = [&](double day) {
                       return trace.values.begin() + static_cast<int>(day) * axis->stepsPerDay();
                   };
                   return std::ssize(trace.values) >= axis->stepCount() &&
                          std::equal(at(one.first), at(one.end()), at(other.first));
               });
    });
}

bool isIdleIn(const ChartRow& row, DayRange week) {
    return std::ranges::all_of(row.charts, [&](const Chart& chart) {
        const auto* axis = std::get_if<TimeAxis>(&chart.domain);
        return axis && std::ranges::all_of(chart.traces, [&](const Trace& trace) {
                   const auto at = [&](double day) {
                       return trace.values.begin() + std::min<std::ptrdiff_t>(std::lround(day * axis->stepsPerDay()),
                                                                              std::ssize(trace.values));
                   };
                   return std::all_of(at(week.first), at(week.end()),
                                      [](double value) { return std::abs(value) < 1e-6; });
               });
    });
}

Block chartBlock(ChartRow row, DayRange days, double width) {
    const auto paint = [row = std::make_shared<const ChartRow>(std::move(row)), days, width](QPainter& painter,
                                                                                             const Slot& slot) {
        painter.setFont(fontOf(pictureSize));
        paintChartRow(painter, {0, 0, width, slot.height}, *row, days, lightPalette());
    };
    return {.height = chartHeight, .paint = paint, .gapAbove = gapAbovePicture, .give = 0.18 * chartHeight};
}

Block weekBlock(ChartRow row, DayRange week, double width) {
    row.title = translated(
        Text::tr("%1, %2").arg(row.title.toStdString()).arg(DateText(axisOf(row)->year).range(week).toStdString()));
    return chartBlock(std::move(row), week, width);
}

bool isPending(const Diagram& diagram) {
    const auto* map = std::get_if<HeatMap>(&diagram);
    return map && map->values.empty();
}

/// The first or the second half of the names of each list.
DiagramRow halfOf(DiagramRow row, bool isFirst) {
    for (Diagram& diagram : row.diagrams) {
        auto& list = std::get<BarList>(diagram);
        const auto halve = [middle = (list.names.size() + 1) / 2, isFirst](auto& items) {
            const auto cut = items.begin() + std::min<qsizetype>(middle, std::ssize(items));
            items.erase(isFirst ? cut : items.begin(), isFirst ? items.end() : cut);
        };
        halve(list.names);
        for (BarSet& set : list.sets) {
            for (std::vector<double>* values : {&set.values, &set.lows, &set.highs})
                halve(*values);
        }
    }
    return row;
}

} // namespace

Blocks chartBlocks(const std::vector<ChartRow>& rows, bool showsWholeYear, double width) {
    Blocks blocks;
    Blocks july;
    for (ChartRow row : rows) {
        std::erase_if(row.charts, [](const Chart& chart) { return chart.traces.empty(); });
        if (row.charts.empty())
            continue;
        const TimeAxis* axis = axisOf(row);
        if (!axis || showsWholeYear) {
            const DayRange year{0, 1.0 * (axis ? *axis : TimeAxis()).dayCount()};
            blocks.push_back(chartBlock(std::move(row), year, width));
            continue;
        }
        if (!isIdleIn(row, weekIn(*axis, 0)))
            blocks.push_back(weekBlock(row, weekIn(*axis, 0), width));
        if (!isIdleIn(row, weekIn(*axis, 6)) && !isAlikeIn(row, weekIn(*axis, 0), weekIn(*axis, 6)))
            july.push_back(weekBlock(row, weekIn(*axis, 6), width));
    }
    append(blocks, std::move(july));
    return blocks;
}

Blocks diagramBlocks(const DiagramRow& row, QSizeF body) {
    DiagramRow shown = row;
    std::erase_if(shown.diagrams, isPending);
    if (shown.diagrams.empty())
        return {};
    // Headings may have to stand above it.
    const double mostHeight = 0.8 * body.height();
    const double height = preferredHeight(shown, body.width(), fontOf(pictureSize));
    const auto isLongList = [](const Diagram& diagram) {
        const auto* list = std::get_if<BarList>(&diagram);
        return list && list->names.size() > 3;
    };
    if (height > mostHeight && std::ranges::all_of(shown.diagrams, isLongList)) {
        Blocks blocks = diagramBlocks(halfOf(shown, true), body);
        append(blocks, diagramBlocks(halfOf(shown, false), body));
        return blocks;
    }
    const auto paint = [shown, width = body.width()](QPainter& painter, const Slot& slot) {
        painter.setFont(fontOf(pictureSize));
        paintDiagramRow(painter, {0, 0, width, slot.height}, shown, lightPalette());
    };
    return {{.height = std::min(height, mostHeight),
             .paint = paint,
             .gapAbove = gapAbovePicture,
             .give = height > mostHeight ? 0 : 0.08 * height}};
}

} // namespace hearthplan::ui::print
