#include "ui/charts/diagrams/sankey_layout.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace hearthplan::ui {

SankeyLayout::SankeyLayout(const Sketch& sketch, const Sankey& sankey, double width,
                           const std::vector<const Sankey*>& peers)
    : graph_(sankey, peers), line_(sketch.line()), nameLines_(graph_.stops.size()) {
    if (graph_.stops.empty())
        return;
    const double largest = std::ranges::max(graph_.stops, {}, &FlowGraph::Stop::value).value;
    decimals_ = std::clamp(2 - static_cast<int>(std::floor(std::log10(largest))), 0, 6);
    const auto wanted = [&](int stop) {
        return sketch.widthOf(sankey.nodes[graph_.stops[stop].node].name) + textGap + sketch.widthOf(valueOf(stop));
    };
    const double widestName = width * std::min(0.22, 1 / static_cast<double>(graph_.layers.size()));
    const auto gutterFor = [&](const std::vector<int>& layer) {
        return std::min(wanted(std::ranges::max(layer, {}, wanted)), widestName) + textGap;
    };
    leftGutter_ = gutterFor(graph_.layers.front());
    rightGutter_ = gutterFor(graph_.layers.back());
    pitch_ = (width - leftGutter_ - rightGutter_ - nodeWidth) / static_cast<double>(graph_.layers.size() - 1);
    for (int stop = 0; stop < std::ssize(graph_.stops); ++stop) {
        if (const int node = graph_.stops[stop].node; node >= 0 && wanted(stop) > labelWidth(stop) + 0.005)
            nameLines_[stop] = sketch.wrapped(sankey.nodes[node].name, labelWidth(stop),
                                              sankey.nodes[node].name.contains(u' ') ? 2 : 1);
    }
}

double SankeyLayout::labelHeight(int stop) const {
    return static_cast<double>(nameLines_[stop].size() + 1) * line_;
}

QString SankeyLayout::valueOf(int stop) const {
    const double value = graph_.stops[stop].value;
    return value * std::pow(10, decimals_) < 0.5 ? figureText(value, {}) : numberText(value, decimals_);
}

double SankeyLayout::labelWidth(int stop) const {
    const int layer = graph_.stops[stop].layer;
    if (layer == 0)
        return leftGutter_ - textGap;
    return layer + 1 == std::ssize(graph_.layers) ? rightGutter_ - textGap : pitch_ - textGap;
}

std::pair<double, double> SankeyLayout::roomOf(int stop, double pxPerUnit) const {
    const FlowGraph::Stop& own = graph_.stops[stop];
    const double height = own.value * pxPerUnit;
    if (own.node < 0)
        return {1.5, height + 1.5};
    const double label = labelHeight(stop);
    const double gap = 0.25 * line_;
    if (own.layer > 0 && own.layer + 1 < std::ssize(graph_.layers))
        return {label + gap, height + gap};
    const double overhang = std::max(0.0, label - height) / 2 + gap;
    return {overhang, height + overhang};
}

double SankeyLayout::heightAt(double pxPerUnit) const {
    double tallest = 0;
    for (const std::vector<int>& layer : graph_.layers) {
        double height = 0;
        for (const int stop : layer) {
            const auto [above, below] = roomOf(stop, pxPerUnit);
            height += above + below;
        }
        tallest = std::max(tallest, height);
    }
    return tallest;
}

double SankeyLayout::scaleFor(double height) const {
    if (graph_.stops.empty())
        return std::numeric_limits<double>::infinity();
    double fitting = 0;
    double tooLarge = height / std::ranges::max(graph_.stops, {}, &FlowGraph::Stop::value).value;
    for (int halving = 0; halving < 30; ++halving) {
        const double middle = std::midpoint(fitting, tooLarge);
        (heightAt(middle) <= height ? fitting : tooLarge) = middle;
    }
    return fitting;
}

void SankeyLayout::place(const QRectF& area, double pxPerUnit) {
    area_ = area;
    pxPerUnit_ = pxPerUnit;
    stackHops();
    tops_.clear();
    for (const FlowGraph::Stop& stop : graph_.stops)
        tops_.push_back(area.center().y() - stop.value * pxPerUnit / 2);
    for (int round = 0; round < 20; ++round) {
        for (const std::vector<int>& layer : graph_.layers)
            straighten(layer);
    }
}

/// Ribbons meet a node in the order of their other ends, so that they do not cross there.
void SankeyLayout::stackHops() {
    using Hop = FlowGraph::Hop;
    const auto offsets = [this](int Hop::*near, int Hop::*far) {
        std::vector<int> order(graph_.hops.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int hop) { return graph_.stops[graph_.hops[hop].*far].rank; });
        std::vector<double> taken(graph_.stops.size());
        std::vector<double> result(order.size());
        for (const int hop : order) {
            result[hop] = taken[graph_.hops[hop].*near];
            taken[graph_.hops[hop].*near] += graph_.hops[hop].value * pxPerUnit_;
        }
        return result;
    };
    exits_ = offsets(&Hop::from, &Hop::to);
    entries_ = offsets(&Hop::to, &Hop::from);
}

/// Moves each stop to where its ribbons would be level. Stops that then collide move together, as one pile.
void SankeyLayout::straighten(const std::vector<int>& layer) {
    struct Pile {
        double top = 0;
        double height = 0;
        double weight = 0;
        int count = 1;
    };
    std::vector<Pile> piles;
    for (const int stop : layer) {
        const auto [above, below] = roomOf(stop, pxPerUnit_);
        Pile pile{0, above + below};
        for (std::size_t index = 0; index < graph_.hops.size(); ++index) {
            const FlowGraph::Hop& hop = graph_.hops[index];
            if (hop.from != stop && hop.to != stop)
                continue;
            const double shift = entries_[index] - exits_[index];
            const double level = hop.from == stop ? tops_[hop.to] + shift : tops_[hop.from] - shift;
            pile.weight += hop.weight;
            pile.top = std::lerp(pile.top, level - above, hop.weight / pile.weight);
        }
        for (;; piles.pop_back()) {
            pile.top = std::max(area_.top(), std::min(pile.top, area_.bottom() - pile.height));
            if (piles.empty() || piles.back().top + piles.back().height <= pile.top)
                break;
            const Pile& upper = piles.back();
            const double weight = upper.weight + pile.weight;
            pile = {std::lerp(upper.top, pile.top - upper.height, pile.weight / weight), upper.height + pile.height,
                    weight, upper.count + pile.count};
        }
        piles.push_back(pile);
    }
    auto stop = layer.begin();
    for (const Pile& pile : piles) {
        double y = pile.top;
        for (int count = 0; count < pile.count; ++count, ++stop) {
            const auto [above, below] = roomOf(*stop, pxPerUnit_);
            tops_[*stop] = y + above;
            y += above + below;
        }
    }
}

QRectF SankeyLayout::boxOf(int stop) const {
    return {area_.left() + leftGutter_ + graph_.stops[stop].layer * pitch_, tops_[stop], nodeWidth,
            std::max(1.0, graph_.stops[stop].value * pxPerUnit_)};
}

QPainterPath SankeyLayout::ribbonOf(int link) const {
    std::vector<QPointF> edge;
    double thickness = 0;
    for (std::size_t index = 0; index < graph_.hops.size(); ++index) {
        if (const FlowGraph::Hop& hop = graph_.hops[index]; hop.link == link) {
            edge.push_back(boxOf(hop.from).topRight() + QPointF(0, exits_[index]));
            edge.push_back(boxOf(hop.to).topLeft() + QPointF(0, entries_[index]));
            thickness = std::max(1.0, hop.value * pxPerUnit_);
        }
    }
    if (edge.empty())
        return {};
    QPainterPath path(edge.front());
    for (const double drop : {0.0, thickness}) {
        path.lineTo(edge.front() + QPointF(0, drop));
        for (const QPointF& corner : edge) {
            const QPointF from = path.currentPosition();
            const QPointF to = corner + QPointF(0, drop);
            const double middle = std::midpoint(from.x(), to.x());
            path.cubicTo({middle, from.y()}, {middle, to.y()}, to);
        }
        std::ranges::reverse(edge);
    }
    path.closeSubpath();
    return path;
}

} // namespace hearthplan::ui
