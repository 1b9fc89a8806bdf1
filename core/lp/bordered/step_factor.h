#pragma once

#include "lp/bordered/step_plan.h"
#include "lp/staged/front.h"

namespace hearthplan::lp {

/// The LDLᵀ factor of M = A D Aᵀ + δ over the rows of one plan and all steps, without the border U; and UᵀM⁻¹U.
/// Each step's own rows go first, a few dozen steps at a time. The chain that remains is a band. The border's part of
/// L is never kept, so memory does not grow with its width.
class StepFactor {
public:
    StepFactor(StepPlan plan, int stepCount);

    void factor(std::span<const double> diagonal, double delta, const std::vector<BorderEntry>& border);
    /// Replaces this plan's rows of `y` by M⁻¹ y.
    void solve(std::span<double> y);

    /// The members of the border that it meets.
    [[nodiscard]] const std::vector<int>& border() const { return plan_.border; }
    /// Of UᵀM⁻¹U, by positions in border(); `other` is no higher than `one`.
    [[nodiscard]] double schur(int one, int other) const { return schur_[one * borderWidth_ + other]; }

private:
    void assemble(int first, std::span<const double> diagonal, const std::vector<BorderEntry>& border);
    void eliminateOwnRows(int first, double delta);
    void gatherChain(int first);
    void factorChainRow(int step, int position, double delta);
    void eliminateChain(int first, double delta);
    void solveChain(std::span<double> y);

    [[nodiscard]] int stepsFrom(int first) const { return std::min(Lanes::count, stepCount_ - first); }
    /// Of L: its entries for the chain of the step before, and then for that of its own step.
    [[nodiscard]] double* bandRow(int step, int position) {
        return &band_[(std::size_t{1} * step * chainSize_ + position) * 2 * chainSize_];
    }

    StepPlan plan_;
    int stepCount_;
    int runLength_; ///< the steps, rounded up to whole lanes
    int chainSize_;
    int borderWidth_; ///< rounded up to whole tiles

    std::vector<double> inverses_;    ///< of D: a run for each pivot
    std::vector<double> multipliers_; ///< of L: a run for each row that a pivot meets
    std::vector<double> band_;
    std::vector<double> chainInverses_; ///< by step, then position; until a row is factored, its diagonal in M
    std::vector<double> schur_;

    std::vector<Lanes> slots_;
    std::vector<double> chainBorder_; ///< L⁻¹U for the chain's rows, from the step before the lanes to the step after
    std::vector<double> chainValues_;
};

} // namespace hearthplan::lp
