#pragma once

#include "geo/local_frame.h"

#include <span>

namespace hearthplan {

using Polyline = std::vector<Point>;

/// A tree of straight pieces from one source.
struct Route {
    static constexpr int none = -1;
    struct Node {
        Point at;
        int parent = none; ///< always an earlier node
    };

    std::vector<Node> nodes;         ///< the first is the source
    std::vector<int> ends;           ///< for each target its node, or none if it cannot be reached
    std::vector<bool> joinedStreets; ///< for each street, whether it leads to the source
};

struct StreetRules {
    double snapM = 0;  ///< a street that ends this near another is joined to it
    double reachM = 0; ///< from a street to a target's wall
};

/// Along the streets, and from the nearest of them to the wall of each target, which is given by its outline. The tree
/// grows to the nearest target each time (Takahashi and Matsuyama 1980). Streets join wherever they cross.
Route routeAlongStreets(Point source, std::span<const Polyline> targets, std::span<const Polyline> streets,
                        const StreetRules& rules);

/// The shortest tree of straight lines through the middles of the targets (Prim 1957).
Route spanningTree(Point source, std::span<const Polyline> targets);

Point middleOf(const Polyline& outline);
double distanceM(Point one, Point other);
/// The point of the piece from `start` to `end` that is nearest to `point`.
Point nearestOn(Point start, Point end, Point point);

} // namespace hearthplan
