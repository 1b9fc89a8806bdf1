#pragma once

#include "study/diagram.h"

namespace hearthplan::ui {

/// A Sankey diagram in layers, in an order with few crossings. Links that are not positive, lead nowhere or would
/// close a circle are left out, and so are nodes without a link.
struct FlowGraph {
    /// A node, or the place where a link passes through a layer.
    struct Stop {
        int node = -1; ///< -1 for a passage
        int layer = 0;
        double value = 0;
        int rank = 0; ///< from the top of its layer
    };
    /// A link's way from one layer to the next.
    struct Hop {
        int link = 0;
        int from = 0;
        int to = 0;
        double value = 0;
        double weight = 0; ///< in the ordering: a thick ribbon's crossings confuse more than a thin one's
    };

    /// The links of `peers` count in the weights, so that diagrams with the same links get the same order.
    explicit FlowGraph(const Sankey& sankey, const std::vector<const Sankey*>& peers = {});

    /// Each counts with the product of the two weights.
    [[nodiscard]] double crossings() const;

    std::vector<Stop> stops;
    std::vector<Hop> hops;                ///< those of one link follow each other
    std::vector<std::vector<int>> layers; ///< of stops, from the top

private:
    void sortByNeighbours(bool rightward);
    void swapWhileBetter();
    void rank();
};

} // namespace hearthplan::ui
