#pragma once

#include "lp/staged/front.h"
#include "lp/staged/rank_one_update.h"
#include "lp/staged/standard_form.h"

#include <span>
#include <vector>

namespace hearthplan::lp {

/// Solves (A D Aᵀ + δ) y = r in time linear in the horizon, for a diagonal D.
///
/// Only the "link" rows, in which a store's new level appears, tie one step to the next. Level 0 eliminates all other
/// rows of each step, which leaves a small matrix on the links before and after it. Each further level joins two
/// neighbouring stretches of time and eliminates the links between them (cyclic reduction). This is a Cholesky
/// factorisation in nested-dissection order, and within a level all stretches are independent, so it vectorises.
/// Columns that span the horizon would fill everything, and are added afterwards, one update each.
class NormalEquations {
public:
    explicit NormalEquations(const StandardForm& form);

    void factor(std::span<const double> diagonal, double delta);
    void solveInPlace(std::span<double> vector);

private:
    /// A column's share of one entry of a step's matrix: `weight[step] * D[column][step - lag]`.
    struct Contribution {
        int slot;
        int column;
        int lag;
        PerStep weight;
    };

    /// A slot of the level below, and where it is added for the earlier and the later half of a stretch.
    struct Inheritance {
        int from;
        int toEarlier;
        int toLater;
    };

    /// The unknowns of a stretch are the eliminated ones, the links at its end, and the links before its start.
    struct Level {
        Front front;
        int groupCount; ///< of Lanes::count stretches each
        std::vector<Lanes> factors;
        std::vector<Lanes> vectors;
        std::vector<Lanes> working; ///< the matrices of the group being factored
        std::vector<Inheritance> inherited;

        Level(Front plan, int groups);
        Lanes* factorsOf(int group) { return factors.data() + group * front.factorSlotCount(); }
        Lanes* vectorOf(int group) { return vectors.data() + group * front.size(); }
    };

    void planSteps();
    void planJoins();
    /// The unknown of a joined stretch that link unknown `link` (0 to 2 × linkCount) of its earlier or later half is.
    [[nodiscard]] int joined(int link, bool laterHalf) const;
    [[nodiscard]] int lanesInUse(int level, int group) const;

    void factorGroup(int level, int group, std::span<const double> diagonal);
    void assembleSteps(int group, std::span<const double> diagonal);
    void addHalves(int level, int firstLane);
    void factorBorder(std::span<const double> diagonal);

    void solveLower(std::span<const double> vector);
    void solveBorderLower(std::size_t borderCount);
    void solveBorder();
    void dividePivots();
    void substituteForward(int level, int group, std::span<const double> vector);
    void substituteBack(int level, int group, std::span<double> vector);
    void passUp(int level, int group);
    void passDown(int level, int group);

    const StandardForm& form_;
    double delta_ = 0;
    int linkCount_ = 0;
    std::vector<int> unknownOfRow_;
    std::vector<Contribution> contributions_;
    std::vector<Level> levels_;
    std::vector<PivotLanes> pivots_;
    std::vector<RankOneUpdate> borderUpdates_;
    std::vector<Lanes> borderValues_, borderInverses_; ///< those of the pivots, side by side
};

} // namespace hearthplan::lp
