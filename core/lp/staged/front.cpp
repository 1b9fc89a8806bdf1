#include "lp/staged/front.h"

#include "lp/staged/vectorised.h"

namespace hearthplan::lp {
namespace {

void subtractProduct(Lanes& __restrict target, const Lanes& left, const Lanes& right) {
    HEARTHPLAN_UNROLLED
    for (int i = 0; i < Lanes::count; ++i)
        target.lane[i] -= left.lane[i] * right.lane[i];
}

Lanes product(const Lanes& left, const Lanes& right) {
    Lanes result;
#pragma omp simd
    for (int i = 0; i < Lanes::count; ++i)
        result.lane[i] = left.lane[i] * right.lane[i];
    return result;
}

void invertPivot(Lanes& pivot) {
#pragma omp simd
    for (int i = 0; i < Lanes::count; ++i)
        pivot.lane[i] = pivot.lane[i] > 1e-100 ? 1 / pivot.lane[i] : 0;
}

} // namespace

Front::Front(Pattern pattern, int eliminatedCount) : slots_(pattern.size(), std::vector<int>(pattern.size(), noSlot)) {
    std::vector<bool> done(size());
    const auto neighboursOf = [&](int unknown) {
        std::vector<int> neighbours;
        for (int other = 0; other < size(); ++other) {
            if (other != unknown && !done[other] && (pattern[unknown][other] || pattern[other][unknown]))
                neighbours.push_back(other);
        }
        return neighbours;
    };

    // Minimum degree first keeps the fill small.
    for (int count = 0; count < eliminatedCount; ++count) {
        int best = -1;
        for (int unknown = 0; unknown < eliminatedCount; ++unknown) {
            if (!done[unknown] && (best < 0 || neighboursOf(unknown).size() < neighboursOf(best).size()))
                best = unknown;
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

HEARTHPLAN_VECTORISED void Front::eliminate(Lanes* matrix) const {
    for (const Pivot& pivot : pivots_) {
        invertPivot(matrix[pivot.slot]);
        for (auto first = pivot.neighbours.begin(); first != pivot.neighbours.end(); ++first) {
            const Lanes multiplier = product(matrix[first->slot], matrix[pivot.slot]);
            const std::vector<int>& slotWith = slots_[first->unknown];
            for (auto second = first; second != pivot.neighbours.end(); ++second)
                subtractProduct(matrix[slotWith[second->unknown]], multiplier, matrix[second->slot]);
            matrix[first->slot] = multiplier;
        }
    }
}

HEARTHPLAN_VECTORISED void Front::substituteForward(const Lanes* matrix, Lanes* vector) const {
    for (const Pivot& pivot : pivots_) {
        const Lanes value = vector[pivot.unknown];
        for (const Neighbour& neighbour : pivot.neighbours)
            subtractProduct(vector[neighbour.unknown], matrix[neighbour.slot], value);
    }
}

HEARTHPLAN_VECTORISED void Front::substituteBack(const Lanes* matrix, Lanes* vector) const {
    for (std::size_t index = pivots_.size(); index-- > 0;) {
        const Pivot& pivot = pivots_[index];
        Lanes value = vector[pivot.unknown];
        for (const Neighbour& neighbour : pivot.neighbours)
            subtractProduct(value, matrix[neighbour.slot], vector[neighbour.unknown]);
        vector[pivot.unknown] = value;
    }
}

} // namespace hearthplan::lp
