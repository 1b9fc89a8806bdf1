#include "lp/staged/front.h"

#include "lp/staged/vectorised.h"

namespace hearthplan::lp {
namespace {

/// The number of lanes in use, as a type, so that the loops over them unroll.
template <int count>
using Width = std::integral_constant<int, count>;

template <class Work>
void withWidth(int laneCount, Work work) {
    if (laneCount <= 4)
        work(Width<4>());
    else if (laneCount <= 12)
        work(Width<12>());
    else if (laneCount <= 20)
        work(Width<20>());
    else
        work(Width<Lanes::count>());
}

template <std::size_t width>
using Narrow = std::array<double, width>;

template <int width>
Narrow<width> leading(const Lanes& lanes, Width<width>) {
    Narrow<width> result;
    HEARTHPLAN_UNROLLED
    for (int i = 0; i < width; ++i)
        result[i] = lanes.lane[i];
    return result;
}

template <std::size_t width>
void store(Lanes& target, const Narrow<width>& values) {
    HEARTHPLAN_UNROLLED
    for (std::size_t i = 0; i < width; ++i)
        target.lane[i] = values[i];
}

template <int width>
void subtractProduct(double* __restrict target, const double* left, const double* right, Width<width>) {
    HEARTHPLAN_UNROLLED
    for (int i = 0; i < width; ++i)
        target[i] -= left[i] * right[i];
}

template <int width>
Narrow<width> product(const Lanes& left, const Lanes& right, Width<width>) {
    Narrow<width> result;
#pragma omp simd
    for (int i = 0; i < width; ++i)
        result[i] = left.lane[i] * right.lane[i];
    return result;
}

template <int width>
void invertPivot(Lanes& pivot, Width<width>) {
#pragma omp simd
    for (int i = 0; i < width; ++i)
        pivot.lane[i] = pivot.lane[i] > 1e-100 ? 1 / pivot.lane[i] : 0;
}

} // namespace

Front::Front(Pattern pattern, int eliminatedCount) : slots_(pattern.size(), std::vector<int>(pattern.size(), noSlot)) {
    std::vector<bool> done(size());
    const auto neighboursOf = [&](int unknown) {
        std::vector<int> neighbours;
        neighbours.reserve(pattern.size());
        for (int other = 0; other < size(); ++other) {
            if (other != unknown && !done[other] && (pattern[unknown][other] || pattern[other][unknown]))
                neighbours.push_back(other);
        }
        return neighbours;
    };

    // Minimum degree first keeps the fill small.
    for (int count = 0; count < eliminatedCount; ++count) {
        int best = -1;
        std::size_t leastDegree = pattern.size();
        for (int unknown = 0; unknown < eliminatedCount; ++unknown) {
            if (const std::size_t degree = done[unknown] ? leastDegree : neighboursOf(unknown).size();
                degree < leastDegree) {
                best = unknown;
                leastDegree = degree;
            }
        }
        Pivot pivot{best, assignSlot(best, best)};
        const std::vector<int> neighbours = neighboursOf(best);
        for (const int neighbour : neighbours) {
            pivot.neighbours.push_back({neighbour, assignSlot(best, neighbour)});
            for (const int other : neighbours)
                pattern[neighbour][other] = true;
        }
        done[best] = true;
        pivots_.push_back(std::move(pivot));
    }

    factorSlotCount_ = slotCount_;
    for (int i = eliminatedCount; i < size(); ++i) {
        for (int j = eliminatedCount; j <= i; ++j) {
            if (pattern[i][j] || pattern[j][i])
                assignSlot(i, j);
        }
    }
}

int Front::assignSlot(int i, int j) {
    slots_[i][j] = slots_[j][i] = slotCount_;
    return slotCount_++;
}

HEARTHPLAN_VECTORISED void Front::eliminate(Lanes* matrix, int laneCount) const {
    withWidth(laneCount, [&](auto width) {
        for (const Pivot& pivot : pivots_) {
            invertPivot(matrix[pivot.slot], width);
            for (auto first = pivot.neighbours.begin(); first != pivot.neighbours.end(); ++first) {
                const auto multiplier = product(matrix[first->slot], matrix[pivot.slot], width);
                const std::vector<int>& slotWith = slots_[first->unknown];
                for (auto second = first; second != pivot.neighbours.end(); ++second)
                    subtractProduct(matrix[slotWith[second->unknown]].lane.data(), multiplier.data(),
                                    matrix[second->slot].lane.data(), width);
                store(matrix[first->slot], multiplier);
            }
        }
    });
}

HEARTHPLAN_VECTORISED void Front::substituteForward(const Lanes* matrix, Lanes* vector, int laneCount) const {
    withWidth(laneCount, [&](auto width) {
        for (const Pivot& pivot : pivots_) {
            const auto value = leading(vector[pivot.unknown], width);
            for (const Neighbour& neighbour : pivot.neighbours)
                subtractProduct(vector[neighbour.unknown].lane.data(), matrix[neighbour.slot].lane.data(), value.data(),
                                width);
        }
    });
}

HEARTHPLAN_VECTORISED void Front::substituteBack(const Lanes* matrix, Lanes* vector, int laneCount) const {
    withWidth(laneCount, [&](auto width) {
        for (std::size_t index = pivots_.size(); index-- > 0;) {
            const Pivot& pivot = pivots_[index];
            auto value = leading(vector[pivot.unknown], width);
            for (const Neighbour& neighbour : pivot.neighbours)
                subtractProduct(value.data(), matrix[neighbour.slot].lane.data(), vector[neighbour.unknown].lane.data(),
                                width);
            store(vector[pivot.unknown], value);
        }
    });
}

} // namespace hearthplan::lp
