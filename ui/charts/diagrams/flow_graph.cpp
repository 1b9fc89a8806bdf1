#include "ui/charts/diagrams/flow_graph.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

bool leadsTo(const Sankey& sankey, const std::vector<int>& links, int from, int to) {
    std::vector<int> reached{from};
    for (std::size_t next = 0; next < reached.size(); ++next) {
        for (const int index : links) {
            const Sankey::Link& link = sankey.links[index];
            if (link.from == reached[next] && std::ranges::count(reached, link.to) == 0)
                reached.push_back(link.to);
        }
    }
    return std::ranges::count(reached, to) > 0;
}

std::vector<int> soundLinks(const Sankey& sankey) {
    const auto exists = [&](int node) { return node >= 0 && node < std::ssize(sankey.nodes); };
    std::vector<int> links;
    for (int index = 0; index < std::ssize(sankey.links); ++index) {
        const Sankey::Link& link = sankey.links[index];
        if (exists(link.from) && exists(link.to) && std::isfinite(link.value) && link.value > 0 &&
            !leadsTo(sankey, links, link.to, link.from))
            links.push_back(index);
    }
    return links;
}

double weightOf(const Sankey::Link& link, const std::vector<const Sankey*>& peers) {
    double largest = link.value;
    for (const Sankey* peer : peers) {
        for (const Sankey::Link& twin : peer->links) {
            if (twin.from == link.from && twin.to == link.to && std::isfinite(twin.value))
                largest = std::max(largest, twin.value);
        }
    }
    return std::sqrt(largest);
}

} // namespace

FlowGraph::FlowGraph(const Sankey& sankey, const std::vector<const Sankey*>& peers) {
    const std::vector<int> links = soundLinks(sankey);
    if (links.empty())
        return;
    struct Tally {
        double in = 0;
        double out = 0;
        int depth = 0;
        int stop = 0;
    };
    std::vector<Tally> nodes(sankey.nodes.size());
    for (const int index : links) {
        nodes[sankey.links[index].from].out += sankey.links[index].value;
        nodes[sankey.links[index].to].in += sankey.links[index].value;
    }
    for (std::size_t round = 0; round < nodes.size(); ++round) {
        for (const int index : links) {
            int& depth = nodes[sankey.links[index].to].depth;
            depth = std::max(depth, nodes[sankey.links[index].from].depth + 1);
        }
    }
    const int lastLayer = std::ranges::max(nodes, {}, &Tally::depth).depth;
    layers.resize(lastLayer + 1);
    const auto addStop = [this](int node, int layer, double value) {
        layers[layer].push_back(static_cast<int>(stops.size()));
        stops.push_back({node, layer, value});
        return layers[layer].back();
    };
    for (int index = 0; index < std::ssize(nodes); ++index) {
        if (Tally& node = nodes[index]; node.in + node.out > 0)
            node.stop = addStop(index, node.out > 0 ? node.depth : lastLayer, std::max(node.in, node.out));
    }
    for (const int index : links) {
        const Sankey::Link& link = sankey.links[index];
        const int end = nodes[link.to].stop;
        for (int from = nodes[link.from].stop; from != end; from = hops.back().to) {
            const int layer = stops[from].layer + 1;
            hops.push_back({index, from, layer == stops[end].layer ? end : addStop(-1, layer, link.value), link.value,
                            weightOf(link, peers)});
        }
    }

    // Sweeps after Sugiyama. The first keeps the sources as given, so that like diagrams look alike.
    rank();
    std::vector<std::vector<int>> best = layers;
    double fewest = crossings();
    for (int sweep = 0; sweep < 8 && fewest > 0; ++sweep) {
        sortByNeighbours(sweep % 2 == 0);
        swapWhileBetter();
        if (const double count = crossings(); count < 0.9 * fewest) {
            fewest = count;
            best = layers;
        }
    }
    layers = best;
    rank();
}

double FlowGraph::crossings() const {
    double sum = 0;
    for (const Hop& one : hops) {
        for (const Hop& other : hops) {
            if (stops[one.from].layer == stops[other.from].layer && stops[one.from].rank < stops[other.from].rank &&
                stops[one.to].rank > stops[other.to].rank)
                sum += one.weight * other.weight;
        }
    }
    return sum;
}

void FlowGraph::sortByNeighbours(bool rightward) {
    for (std::size_t count = 1; count < layers.size(); ++count) {
        std::vector<double> pulls(stops.size());
        std::vector<double> weights(stops.size());
        for (const Hop& hop : hops) {
            const auto [moved, fixed] = rightward ? std::pair(hop.to, hop.from) : std::pair(hop.from, hop.to);
            pulls[moved] += hop.weight * stops[fixed].rank;
            weights[moved] += hop.weight;
        }
        std::ranges::stable_sort(layers[rightward ? count : layers.size() - 1 - count], {},
                                 [&](int stop) { return std::round(1e6 * pulls[stop] / weights[stop]); });
        rank();
    }
}

void FlowGraph::swapWhileBetter() {
    // What is saved by exchanging two neighbours depends on their own hops alone.
    const auto gainOfSwap = [this](int upper, int lower) {
        double gain = 0;
        for (const auto& [near, far] : {std::pair(&Hop::from, &Hop::to), std::pair(&Hop::to, &Hop::from)}) {
            for (const Hop& one : hops) {
                for (auto other = hops.begin(); one.*near == upper && other != hops.end(); ++other) {
                    if ((*other).*near == lower)
                        gain += std::clamp(stops[one.*far].rank - stops[(*other).*far].rank, -1, 1) * one.weight *
                                other->weight;
                }
            }
        }
        return gain;
    };
    bool hasSwapped = true;
    for (std::size_t round = 0; hasSwapped && round < stops.size(); ++round) {
        hasSwapped = false;
        for (std::vector<int>& layer : layers) {
            for (std::size_t index = 1; index < layer.size(); ++index) {
                if (gainOfSwap(layer[index - 1], layer[index]) > 0) {
                    std::swap(stops[layer[index - 1]].rank, stops[layer[index]].rank);
                    std::swap(layer[index - 1], layer[index]);
                    hasSwapped = true;
                }
            }
        }
    }
}

void FlowGraph::rank() {
    for (const std::vector<int>& layer : layers) {
        for (int index = 0; index < std::ssize(layer); ++index)
            stops[layer[index]].rank = index;
    }
}

} // namespace hearthplan::ui
