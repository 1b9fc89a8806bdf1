#include "geo/routing.h"

#include "geo/boost_shapes.h"

#include <boost/geometry/index/rtree.hpp>
#include <boost/pending/disjoint_sets.hpp>

#include <map>
#include <queue>

namespace hearthplan {
namespace {

constexpr double far = std::numeric_limits<double>::infinity();

Box boxAround(Point one, Point other, double marginM) {
    return {{std::min(one.x, other.x) - marginM, std::min(one.y, other.y) - marginM},
            {std::max(one.x, other.x) + marginM, std::max(one.y, other.y) + marginM}};
}

Point between(Point start, Point end, double share) {
    return {std::lerp(start.x, end.x, share), std::lerp(start.y, end.y, share)};
}

/// The straight pieces of all streets, which are cut wherever something joins them.
class StreetGraph {
public:
    StreetGraph(std::span<const Polyline> streets, double snapM) {
        std::vector<std::pair<Box, int>> boxes;
        for (const Polyline& street : streets) {
            for (std::size_t index = 1; index < street.size(); ++index) {
                boxes.emplace_back(boxAround(street[index - 1], street[index], 0), static_cast<int>(pieces_.size()));
                pieces_.push_back({street[index - 1], street[index], index == 1, index + 1 == street.size()});
            }
        }
        index_ = Index(boxes);
        networks_ = Networks(pieces_.size());
        for (int piece = 0; piece < std::ssize(pieces_); ++piece)
            joinToOthers(piece, snapM);
    }

    /// Joins the source to the longest network of streets near it, and returns its node.
    int addSource(Point source, double reachM) {
        std::map<std::size_t, double> lengthsM;
        double nearestM = far;
        for (int piece = 0; piece < std::ssize(pieces_); ++piece) {
            lengthsM[networkOf(piece)] += distanceM(pieces_[piece].start, pieces_[piece].end);
            nearestM = std::min(nearestM, distanceM(source, pieces_[piece].nearestTo(source)));
        }
        const int piece = std::ranges::max(piecesWithin(nearestM + reachM, source), {}, [&](int one) {
            return std::pair(lengthsM[networkOf(one)], -distanceM(source, pieces_[one].nearestTo(source)));
        });
        network_ = networkOf(piece);
        return addBranch(piece, pieces_[piece].nearestTo(source), source);
    }

    int addTarget(const Polyline& outline, double reachM) {
        const Point middle = middleOf(outline);
        double radiusM = 0;
        for (const Point corner : outline)
            radiusM = std::max(radiusM, distanceM(middle, corner));
        struct Branch {
            int piece = Route::none;
            Point from, to;
            double lengthM = far;
        } best;
        for (const int piece : piecesWithin(reachM + radiusM, middle)) {
            const Point from = pieces_[piece].nearestTo(middle);
            for (std::size_t corner = 0; networkOf(piece) == network_ && corner < outline.size(); ++corner) {
                const Point to = nearestOn(outline[corner], outline[(corner + 1) % outline.size()], from);
                if (distanceM(from, to) < best.lengthM)
                    best = {piece, from, to, distanceM(from, to)};
            }
        }
        return best.lengthM <= reachM ? addBranch(best.piece, best.from, best.to) : Route::none;
    }

    bool leadsToSource(std::size_t piece) { return networkOf(piece) == network_; }

    /// Once all is joined.
    void cutPieces() {
        for (Piece& piece : pieces_) {
            piece.cuts.push_back(nodeAt(piece.start));
            piece.cuts.push_back(nodeAt(piece.end));
            std::ranges::sort(piece.cuts, {}, [&](int node) { return distanceM(piece.start, points[node]); });
            for (std::size_t index = 1; index < piece.cuts.size(); ++index)
                link(piece.cuts[index - 1], piece.cuts[index]);
        }
    }

    std::vector<Point> points;
    std::vector<std::vector<int>> links;

private:
    struct Piece {
        Point start, end;
        bool startsStreet, endsStreet;
        std::vector<int> cuts;

        [[nodiscard]] Point nearestTo(Point point) const { return nearestOn(start, end, point); }
    };
    using Index = bg::index::rtree<std::pair<Box, int>, bg::index::linear<16>>;
    using Networks = boost::disjoint_sets_with_storage<>;

    std::size_t networkOf(std::size_t piece) { return networks_.find_set(piece); }

    int addNode(Point point) {
        points.push_back(point);
        links.emplace_back();
        return static_cast<int>(points.size()) - 1;
    }

    /// Points of the same centimetre are one node.
    int nodeAt(Point point) {
        const auto [entry, isNew] = nodes_.try_emplace({std::llround(100 * point.x), std::llround(100 * point.y)});
        return isNew ? entry->second = addNode(point) : entry->second;
    }

    void link(int one, int other) {
        if (one != other) {
            links[one].push_back(other);
            links[other].push_back(one);
        }
    }

    int cut(int piece, Point at) { return pieces_[piece].cuts.emplace_back(nodeAt(at)); }

    int addBranch(int piece, Point from, Point to) {
        const int end = addNode(to);
        link(cut(piece, from), end);
        return end;
    }

    [[nodiscard]] std::vector<int> piecesIn(const Box& box) const {
        std::vector<std::pair<Box, int>> found;
        index_.query(bg::index::intersects(box), std::back_inserter(found));
        std::vector<int> pieces(found.size());
        std::ranges::transform(found, pieces.begin(), &std::pair<Box, int>::second);
        std::ranges::sort(pieces);
        return pieces;
    }

    [[nodiscard]] std::vector<int> piecesWithin(double radiusM, Point point) const {
        std::vector<int> pieces = piecesIn(boxAround(point, point, radiusM));
        std::erase_if(pieces, [&](int piece) { return distanceM(point, pieces_[piece].nearestTo(point)) > radiusM; });
        return pieces;
    }

    void joinToOthers(int own, double snapM) {
        constexpr double touchM = 0.01;
        const Piece piece = pieces_[own];
        for (const auto& [point, isLoose] :
             {std::pair(piece.start, piece.startsStreet), {piece.end, piece.endsStreet}}) {
            for (const int other : piecesWithin(isLoose ? std::max(snapM, touchM) : touchM, point)) {
                link(nodeAt(point), cut(other, pieces_[other].nearestTo(point)));
                networks_.union_set(networkOf(own), networkOf(other));
            }
        }
        const auto side = [](Point start, Point end, Point point) {
            return (end.x - start.x) * (point.y - start.y) - (end.y - start.y) * (point.x - start.x);
        };
        for (const int index : piecesIn(boxAround(piece.start, piece.end, 0))) {
            const Piece& other = pieces_[index];
            const double fromStart = side(other.start, other.end, piece.start);
            const double fromEnd = side(other.start, other.end, piece.end);
            if (index > own && fromStart * fromEnd < 0 &&
                side(piece.start, piece.end, other.start) * side(piece.start, piece.end, other.end) < 0) {
                const Point crossing = between(piece.start, piece.end, fromStart / (fromStart - fromEnd));
                cut(own, crossing);
                cut(index, crossing);
                networks_.union_set(networkOf(own), networkOf(index));
            }
        }
    }

    std::vector<Piece> pieces_;
    Index index_;
    Networks networks_;
    std::size_t network_ = 0;
    std::map<std::pair<long long, long long>, int> nodes_;
};

/// One search of Dijkstra's, in which each path that joins the tree becomes a new start.
Route steinerTree(const StreetGraph& graph, int source, const std::vector<int>& targets) {
    const std::size_t count = graph.points.size();
    std::vector<bool> isTarget(count);
    for (const int node : targets) {
        if (node != Route::none)
            isTarget[node] = true;
    }
    std::vector<double> distancesM(count, far);
    std::vector<int> previous(count, Route::none);
    std::vector<int> inRoute(count, Route::none);
    std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> queue;
    Route route;
    const auto join = [&](int node) {
        inRoute[node] = static_cast<int>(route.nodes.size());
        route.nodes.push_back({graph.points[node], node == source ? Route::none : inRoute[previous[node]]});
        queue.emplace(distancesM[node] = 0, node);
    };

    for (join(source); !queue.empty();) {
        const auto [fromTreeM, node] = queue.top();
        queue.pop();
        if (fromTreeM > distancesM[node])
            continue;
        if (isTarget[node] && inRoute[node] == Route::none) {
            std::vector<int> path;
            for (int step = node; inRoute[step] == Route::none; step = previous[step])
                path.push_back(step);
            std::for_each(path.rbegin(), path.rend(), join);
            continue;
        }
        for (const int next : graph.links[node]) {
            if (const double throughM = fromTreeM + distanceM(graph.points[node], graph.points[next]);
                throughM < distancesM[next]) {
                previous[next] = node;
                queue.emplace(distancesM[next] = throughM, next);
            }
        }
    }
    for (const int node : targets)
        route.ends.push_back(node == Route::none ? node : inRoute[node]);
    return route;
}

} // namespace

Point middleOf(const Polyline& outline) {
    const auto [west, east] = std::ranges::minmax(outline, {}, &Point::x);
    const auto [south, north] = std::ranges::minmax(outline, {}, &Point::y);
    return {(west.x + east.x) / 2, (south.y + north.y) / 2};
}

double distanceM(Point one, Point other) {
    return std::sqrt((one.x - other.x) * (one.x - other.x) + (one.y - other.y) * (one.y - other.y));
}

Point nearestOn(Point start, Point end, Point point) {
    const double along = (point.x - start.x) * (end.x - start.x) + (point.y - start.y) * (end.y - start.y);
    return along <= 0 ? start : between(start, end, std::min(1.0, along / std::pow(distanceM(start, end), 2)));
}

Route routeAlongStreets(Point source, std::span<const Polyline> targets, std::span<const Polyline> streets,
                        const StreetRules& rules) {
    StreetGraph graph(streets, rules.snapM);
    const int start = graph.addSource(source, rules.reachM);
    std::vector<int> ends;
    for (const Polyline& outline : targets)
        ends.push_back(graph.addTarget(outline, rules.reachM));
    graph.cutPieces();
    Route route = steinerTree(graph, start, ends);
    for (std::size_t firstPiece = 0; const Polyline& street : streets)
        route.joinedStreets.push_back(graph.leadsToSource(std::exchange(firstPiece, firstPiece + street.size() - 1)));
    return route;
}

Route spanningTree(Point source, std::span<const Polyline> targets) {
    struct Waiting {
        int target;
        Route::Node node;
        double distanceM = far;
    };
    std::vector<Waiting> waiting;
    waiting.reserve(targets.size());
    for (int target = 0; target < std::ssize(targets); ++target)
        waiting.push_back({target, {middleOf(targets[target])}});
    Route route{{{source}}, std::vector<int>(targets.size())};
    while (!waiting.empty()) {
        const int last = static_cast<int>(route.nodes.size()) - 1;
        Waiting* nearest = &waiting.front();
        for (Waiting& one : waiting) {
            if (const double fromLastM = distanceM(one.node.at, route.nodes.back().at); fromLastM < one.distanceM)
                one = {one.target, {one.node.at, last}, fromLastM};
            nearest = one.distanceM < nearest->distanceM ? &one : nearest;
        }
        route.ends[nearest->target] = last + 1;
        route.nodes.push_back(nearest->node);
        *nearest = waiting.back();
        waiting.pop_back();
    }
    return route;
}

} // namespace hearthplan
