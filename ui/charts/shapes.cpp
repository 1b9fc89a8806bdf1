#include "ui/charts/shapes.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

/// The part of each bin that a bar or a stack covers.
struct Slot {
    double from = 0;
    double to = 1;
};

Slot slotOf(int index, int count, bool overTime) {
    if (count == 1 && overTime)
        return {};
    const double used = count == 1 ? 0.62 : 0.74;
    const double left = (1 - used) / 2;
    return {left + used * index / count, left + used * (index + 1) / count};
}

double shareAt(const Samples& samples, int bin, double withinBin) {
    const double position = (1 - withinBin) * samples.edges[bin] + withinBin * samples.edges[bin + 1];
    return (position - samples.from) / (samples.to - samples.from);
}

QList<QPointF> steppedOutline(const Samples& samples, const std::vector<double>& heights, Slot slot) {
    QList<QPointF> points;
    const auto level = [&points](double from, double to, double height) {
        if (!points.empty() && points.back().y() == height)
            points.back().setX(to);
        else
            points << QPointF(from, height) << QPointF(to, height);
    };
    for (int bin = 0; bin < samples.binCount(); ++bin) {
        const double left = std::max(0.0, shareAt(samples, bin, slot.from));
        const double right = std::min(1.0, shareAt(samples, bin, slot.to));
        if (right - left < 1e-9)
            continue;
        if (!points.empty() && points.back().x() < left)
            level(points.back().x(), left, 0);
        level(left, right, heights[bin]);
    }
    return points;
}

/// Piles the positive values of `traces` upward and the negative ones downward.
void addStack(Shapes& shapes, const Chart& chart, const Samples& samples, const std::vector<int>& traces, Slot slot) {
    for (const double sign : {1.0, -1.0}) {
        std::vector<double> heights(samples.binCount());
        for (const int index : traces) {
            bool grew = false;
            for (int bin = 0; bin < samples.binCount(); ++bin) {
                if (const double value = samples.values[index][bin]; sign * value > 0) {
                    heights[bin] += value;
                    grew = true;
                }
            }
            const Trace& trace = chart.traces[index];
            if (grew)
                shapes.areas.push_back({trace.hue, trace.mark, steppedOutline(samples, heights, slot)});
        }
    }
}

QList<QPointF> cutToPlot(const QList<QPointF>& line) {
    QList<QPointF> points;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF a = line[i - 1];
        const QPointF b = line[i];
        if (b.x() <= 0 || a.x() >= 1)
            continue;
        const auto at = [&](double x) { return QPointF(x, std::lerp(a.y(), b.y(), (x - a.x()) / (b.x() - a.x()))); };
        if (points.empty())
            points << at(std::max(0.0, a.x()));
        points << at(std::min(1.0, b.x()));
    }
    return points;
}

void addLine(Shapes& shapes, const Trace& trace, const Samples& samples, const std::vector<double>& values,
             bool overTime) {
    const bool isStepped = overTime && (trace.mark == Mark::Steps || trace.mark == Mark::DashedLine);
    for (int bin = 0; bin < samples.binCount(); ++bin) {
        const int first = bin;
        QList<QPointF> run;
        for (; bin < samples.binCount() && !std::isnan(values[bin]); ++bin) {
            if (isStepped)
                run << QPointF(shareAt(samples, bin, 0.001), values[bin])
                    << QPointF(shareAt(samples, bin, 0.999), values[bin]);
            else
                run << QPointF(shareAt(samples, bin, trace.mark == Mark::EndLine ? 0.999 : 0.5), values[bin]);
        }
        if (run.empty())
            continue;
        // A value holds for its whole step, and a lone one would not show otherwise.
        if (overTime || run.size() == 1) {
            run.prepend({shareAt(samples, first, 0), values[first]});
            run.append({shareAt(samples, bin - 1, 1), values[bin - 1]});
        }
        if (const QList<QPointF> points = cutToPlot(run); !points.empty())
            shapes.lines.push_back({trace.hue, trace.mark, points});
    }
}

} // namespace

Shapes shapesOf(const Chart& chart, const Samples& samples, const HiddenTraces& hidden) {
    const bool overTime = std::holds_alternative<TimeAxis>(chart.domain);
    Shapes shapes;
    std::vector<int> stacked;
    std::vector<std::vector<int>> columns;
    for (int i = 0; i < std::ssize(chart.traces); ++i) {
        const Trace& trace = chart.traces[i];
        if (hidden.contains(keyOf(trace)))
            continue;
        if (isLine(trace.mark))
            addLine(shapes, trace, samples, samples.values[i], overTime);
        else if (trace.mark == Mark::Bar)
            columns.push_back({i});
        else
            stacked.push_back(i);
    }
    if (!stacked.empty())
        columns.insert(columns.begin(), stacked);
    const int columnCount = static_cast<int>(columns.size());
    for (int i = 0; i < columnCount; ++i)
        addStack(shapes, chart, samples, columns[i], slotOf(i, columnCount, overTime));
    std::reverse(shapes.areas.begin(), shapes.areas.end());

    if (columnCount > 0)
        shapes.extent.include(0);
    for (const std::vector<Shape>* group : {&shapes.areas, &shapes.lines}) {
        for (const Shape& shape : *group) {
            for (const QPointF& point : shape.points)
                shapes.extent.include(point.y());
        }
    }
    return shapes;
}

} // namespace hearthplan::ui
