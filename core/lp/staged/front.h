#pragma once

#include <array>
#include <span>
#include <vector>

namespace hearthplan::lp {

/// One number for each of a few dozen independent copies of a small problem: the unit of vectorised work.
struct alignas(64) Lanes {
    static constexpr int count = 32;
    std::array<double, count> lane{};
};

/// The LDLᵀ elimination of the leading unknowns of a small sparse symmetric matrix. It is planned once from the
/// pattern, and then carried out on many matrices at a time, one per lane.
class Front {
public:
    using Pattern = std::vector<std::vector<bool>>;
    static constexpr int noSlot = -1;

    /// `pattern[i][j]` need only be set on one side of the diagonal.
    Front(Pattern pattern, int eliminatedCount);

    [[nodiscard]] int size() const { return static_cast<int>(slots_.size()); }
    [[nodiscard]] int eliminatedCount() const { return static_cast<int>(pivots_.size()); }
    [[nodiscard]] int slotCount() const { return slotCount_; }
    /// The slots from here on hold the Schur complement on the unknowns that remain.
    [[nodiscard]] int factorSlotCount() const { return factorSlotCount_; }
    /// Where an entry is stored, fill included.
    [[nodiscard]] int slot(int i, int j) const { return slots_[i][j]; }

    /// Leaves L, and on the diagonal the inverse pivots: zero, which drops the unknown, where a pivot is not positive.
    /// Lanes from `laneCount` on may be skipped.
    void eliminate(Lanes* matrix, int laneCount) const;
    void substituteForward(const Lanes* matrix, Lanes* vector, int laneCount) const;
    /// Completes the solution, once `vector` is divided by the pivots and holds the remaining unknowns.
    void substituteBack(const Lanes* matrix, Lanes* vector, int laneCount) const;

private:
    struct Neighbour {
        int unknown;
        int slot;
    };

    struct Pivot {
        int unknown;
        int slot;
        std::vector<Neighbour> neighbours;
    };

    int assignSlot(int i, int j);

    std::vector<std::vector<int>> slots_;
    std::vector<Pivot> pivots_;
    int slotCount_ = 0;
    int factorSlotCount_ = 0;
};

} // namespace hearthplan::lp
