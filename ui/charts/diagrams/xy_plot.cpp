#include "ui/charts/diagrams/axes.h"
#include "ui/charts/diagrams/kinds.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

using Style = PointSet::Style;

constexpr double ringRadius = 5;
constexpr double reachPx = 14;

int countOf(const PointSet& set) {
    return static_cast<int>(std::min(set.x.size(), set.y.size()));
}

bool exists(const PointSet& set, int index) {
    return index >= 0 && index < countOf(set) && std::isfinite(set.x[index]) && std::isfinite(set.y[index]);
}

bool hasLine(const PointSet& set) {
    return set.style == Style::Line || set.style == Style::DottedLine || set.style == Style::Area;
}

/// The areas, each raised to the top of its pile.
std::vector<PointSet> piledAreas(const XyPlot& plot) {
    std::vector<PointSet> piled;
    for (const PointSet& set : plot.sets) {
        if (set.style != Style::Area)
            continue;
        PointSet top = set;
        for (int index = 0; !piled.empty() && index < std::min(countOf(set), countOf(piled.back())); ++index)
            top.y[index] += piled.back().y[index];
        piled.push_back(std::move(top));
    }
    return piled;
}

template <class Visit>
void forEachPoint(const PointSet& set, Visit visit) {
    for (int index = 0; index < countOf(set); ++index) {
        if (exists(set, index))
            visit(index);
    }
}

/// Of the points within half a pixel's width, only the first, last, highest and lowest can be seen.
QPainterPath thinnedLine(const PointSet& set, const Frame& frame) {
    QPainterPath path;
    const auto at = [&](int index) { return frame.at(set.x[index], set.y[index]); };
    for (int first = 0; first < countOf(set); ++first) {
        if (!exists(set, first))
            continue;
        int last = first;
        while (exists(set, last + 1) && std::abs(at(last + 1).x() - at(first).x()) < 0.5)
            ++last;
        const auto [lowest, highest] = std::minmax_element(set.y.begin() + first, set.y.begin() + last + 1);
        if (!exists(set, first - 1))
            path.moveTo(at(first));
        const auto kept = {lowest - set.y.begin(), highest - set.y.begin()};
        for (const int index : {first, static_cast<int>(std::min(kept)), static_cast<int>(std::max(kept)), last})
            path.lineTo(at(index)); // which skips a repeated point
        first = last;
    }
    return path;
}

/// From the highest down, so that no seam shows between two of them.
void drawAreas(Sketch& sketch, const std::vector<PointSet>& piled, const Frame& frame) {
    for (std::size_t left = piled.size(); left > 0; --left) {
        const PointSet& set = piled[left - 1];
        QPainterPath path = thinnedLine(set, frame);
        if (path.isEmpty())
            continue;
        path.lineTo(path.currentPosition().x(), frame.y.px(0));
        path.lineTo(path.elementAt(0).x, frame.y.px(0));
        sketch.fill(path, sketch.colour(set.hue));
    }
}

/// Gives the places that it has inked.
std::vector<QPointF> drawSet(Sketch& sketch, const PointSet& set, const Frame& frame) {
    QColor colour = sketch.colour(set.hue);
    std::vector<QPointF> inked;
    if (hasLine(set)) {
        const QPainterPath line = thinnedLine(set, frame);
        sketch.stroke(line, colour, 1.8);
        for (int index = 1; index < line.elementCount(); ++index) {
            const QLineF piece(line.elementAt(index - 1), line.elementAt(index));
            const int count = line.elementAt(index).isLineTo() ? 1 + static_cast<int>(piece.length() / 4) : 0;
            for (int part = 0; part < count; ++part)
                inked.push_back(piece.pointAt(static_cast<double>(part) / count));
        }
    }
    if (set.style == Style::Dots && countOf(set) > 30)
        colour.setAlphaF(0.7F);
    const double radius = countOf(set) > 100 ? 2.4 : 3.2;
    forEachPoint(set, [&](int index) {
        const QPointF point = frame.at(set.x[index], set.y[index]);
        if (set.style == Style::Line && (exists(set, index - 1) || exists(set, index + 1)))
            return;
        inked.push_back(point);
        if (set.style == Style::Highlight)
            drawRing(sketch, point, set.hue);
        else
            sketch.fill(discAt(point, radius), colour);
    });
    return inked;
}

/// Near its mark, inside the plot, clear of labels and marks, and over as little else as can be.
void drawLabel(Sketch& sketch, const QString& label, QPointF mark, const QRectF& plot,
               const std::vector<QPointF>& marks, const std::vector<QPointF>& inked) {
    const QString text = sketch.elided(label, plot.width() - 8);
    const QRectF centred = sketch.boxOf(text, mark, Qt::AlignCenter);
    std::optional<QRectF> best;
    double leastCost = 0;
    for (int ring = 0; ring < 5; ++ring) {
        const double distance = ringRadius + 4 + ring * sketch.line();
        for (const QPointF way : {QPointF(0, -1), {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}) {
            QRectF box = centred.translated(way.x() * (distance + centred.width() / 2),
                                            way.y() * (distance + centred.height() / 2));
            box.moveLeft(std::max(plot.left() + 3, std::min(box.left(), plot.right() - 3 - box.width())));
            const auto countNear = [&box](const std::vector<QPointF>& points, double gap) {
                const QRectF near = box.adjusted(-gap, -gap, gap, gap);
                return std::ranges::count_if(points, [&near](QPointF point) { return near.contains(point); });
            };
            if (!plot.contains(box) || !sketch.isFree(box) || countNear(marks, ringRadius + 2) > 0)
                continue;
            const double cost = 2.0 * ring + static_cast<double>(countNear(inked, 3));
            if (!best || cost < leastCost) {
                best = box;
                leastCost = cost;
            }
        }
    }
    if (!best || text.isEmpty())
        return;
    QLineF leader(
        mark, {std::clamp(mark.x(), best->left(), best->right()), std::clamp(mark.y(), best->top(), best->bottom())});
    if (leader.length() > ringRadius + sketch.line()) {
        QPainterPath path(leader.pointAt((ringRadius + 2) / leader.length()));
        path.lineTo(leader.p2());
        sketch.stroke(path, sketch.grey(0.5), 0.8);
    }
    QColor plate = sketch.grey(0);
    plate.setAlphaF(0.8F);
    sketch.fill(pathOf(best->adjusted(-2, 0, 2, 0)), plate);
    sketch.write(text, *best, Qt::AlignLeft, sketch.grey(1));
}

QString xText(const XyPlot& plot, double x) {
    return plot.hasWholeX ? QString::number(x, 'f', 0) : figureText(x, {});
}

std::optional<Reading> readMark(const XyPlot& plot, const Frame& frame, QPointF pointer) {
    const PointSet* found = nullptr;
    int at = 0;
    double nearest = reachPx;
    for (const PointSet& set : plot.sets) {
        forEachPoint(set, [&](int index) {
            const double distance = QLineF(pointer, frame.at(set.x[index], set.y[index])).length();
            if (set.style != Style::Line && set.style != Style::Area && distance <= nearest) {
                nearest = distance;
                found = &set;
                at = index;
            }
        });
    }
    if (found == nullptr)
        return std::nullopt;
    const QString label = found->labels.value(at);
    Reading reading(label.isEmpty() ? found->name : label, discAt(frame.at(found->x[at], found->y[at]), 7));
    reading.add(plot.xLabel, Hue::Neutral, xText(plot, found->x[at]), Mark::Line);
    reading.add(found->name, found->hue, figureText(found->y[at], plot.yUnit));
    return reading;
}

/// Every line that has a point at the x nearest to the pointer.
std::optional<Reading> readLines(const XyPlot& plot, const Frame& frame, QPointF pointer) {
    std::optional<double> x;
    for (const PointSet& set : plot.sets) {
        forEachPoint(set, [&](int index) {
            const auto distance = [&](double value) { return std::abs(frame.x.px(value) - pointer.x()); };
            if (hasLine(set) && (!x || distance(set.x[index]) < distance(*x)))
                x = set.x[index];
        });
    }
    if (!x)
        return std::nullopt;
    Reading reading((plot.xLabel.isEmpty() ? QString() : plot.xLabel + ": ") + xText(plot, *x), {});
    for (const PointSet& set : plot.sets) {
        const int index = static_cast<int>(std::ranges::find(set.x, *x) - set.x.begin());
        if (set.style == Style::Area && exists(set, index)) {
            reading.add(set.name, set.hue, figureText(set.y[index], plot.yUnit));
            reading.outline.addRect(QRectF(frame.x.px(*x), frame.plot.top(), 0, frame.plot.height()));
        } else if (hasLine(set) && exists(set, index)) {
            reading.add(set.name, set.hue, figureText(set.y[index], plot.yUnit), Mark::Line);
            reading.outline.addPath(discAt(frame.at(*x, set.y[index]), 4));
        }
    }
    return reading;
}

} // namespace

void drawRing(Sketch& sketch, QPointF centre, Hue hue) {
    sketch.fill(discAt(centre, ringRadius), sketch.colour(hue), QPen(sketch.grey(1), 1.5));
}

void addKeys(std::vector<Key>& keys, const XyPlot& plot) {
    for (const PointSet& set : plot.sets) {
        const Key::Swatch mark = set.style == Style::Dots ? Key::Swatch::Dot : Key::Swatch::Ring;
        if (countOf(set) > 0)
            addKey(keys, {set.name, set.hue,
                          set.style == Style::Area ? Key::Swatch::Square
                          : hasLine(set)           ? Key::Swatch::Line
                                                   : mark});
    }
}

Reader draw(Sketch& sketch, const XyPlot& plot, const Setting<XyPlot>& setting) {
    FrameRequest request{plot.xLabel, {}, {}, plot.hasWholeX};
    for (const PointSet& set : plot.sets) {
        forEachPoint(set, [&](int index) { request.x.include(set.x[index]); });
        request.insetPx = set.style == Style::Line || set.style == Style::Area ? request.insetPx : 2 * ringRadius;
    }
    if (request.x.empty())
        return {};
    for (const XyPlot* other : setting.onScale) {
        if (const std::vector<PointSet> piled = piledAreas(*other); !piled.empty()) {
            request.y.include(0);
            forEachPoint(piled.back(), [&](int index) { request.y.include(piled.back().y[index]); });
        }
        for (const PointSet& set : other->sets) {
            forEachPoint(set, [&](int index) {
                request.y.include(set.y[index]);
                if (other->xLabel == plot.xLabel)
                    request.x.include(set.x[index]);
            });
        }
    }
    if (request.x.low > 0 && request.x.low < 0.01 * request.x.high)
        request.x.low = 0;
    if (plot.hasWholeX && request.x.low == request.x.high)
        request.x = {request.x.low - 1, request.x.high + 1};
    const Frame frame = drawFrame(sketch, sketch.caption(setting.area, plot.yUnit, plot.title), request);

    drawAreas(sketch, piledAreas(plot), frame);
    std::vector<QPointF> inked;
    std::vector<QPointF> marks;
    for (const bool isHighlight : {false, true}) {
        for (const PointSet& set : plot.sets) {
            if (set.style != Style::Area && (set.style == Style::Highlight) == isHighlight)
                std::ranges::copy(drawSet(sketch, set, frame), std::back_inserter(isHighlight ? marks : inked));
        }
    }
    for (const PointSet& set : plot.sets) {
        forEachPoint(set, [&](int index) {
            if (set.style == Style::Highlight && index < set.labels.size())
                drawLabel(sketch, set.labels[index], frame.at(set.x[index], set.y[index]), frame.plot, marks, inked);
        });
    }
    return [&plot, frame](QPointF pointer) {
        std::optional<Reading> mark = readMark(plot, frame, pointer);
        return mark || !frame.plot.contains(pointer) ? mark : readLines(plot, frame, pointer);
    };
}

} // namespace hearthplan::ui
