#pragma once

#include "lp/staged/standard_form.h"

namespace hearthplan::lp {

/// A figure for each step, and then one for each column of the border.
struct StepPair {
    Numbers primal, dual;
};

/// The point of the interior-point method, and the four sweeps over it that an iteration takes. They are bound by
/// memory, so each does all it can with a run while that is in the cache, and little is stored between them.
///
/// The symbols are the textbook's: x and s are the distances from the lower and the upper bound, and z and w their
/// multipliers. A bound that does not apply has multiplier 0 and distance 1, so that the loops have no branches.
class Iterate {
public:
    /// The middle of each box, with equal products. It needs no factorisation, and does not depend on units.
    explicit Iterate(const StandardForm& form);

    /// Takes the corrector's step, in which y changes by `dy`. Then computes D, and adds the predictor's A aim to
    /// `side`.
    void move(const StepPair& lengths, const Numbers& dy, Numbers& side);
    /// Completes the predictor, and finds how far it can go in each step.
    void predict(const Numbers& dy, StepPair& longest);
    /// The complementarity after that much of the predictor.
    [[nodiscard]] double complementarityAfter(const StepPair& lengths) const;
    /// Mehrotra's corrector: aims the products x z and s w at `centre`, less the second-order terms of the predictor,
    /// which has got as far as `reach`. Adds its A aim to `side`.
    void aimAtCentre(double centre, const StepPair& reach, Numbers& side);
    /// Completes the corrector. If there is a `residual`, it takes A (x + dx) off that.
    void correct(const Numbers& dy, StepPair& longest, Numbers* residual);

    [[nodiscard]] std::span<const double> diagonal() const { return d_; }
    [[nodiscard]] double complementarity() const { return complementarity_; }
    [[nodiscard]] int pairCount() const { return pairCount_; }
    /// Costs and revenues, added up without their signs.
    [[nodiscard]] double turnover() const { return turnover_; }
    [[nodiscard]] double pricePerSize() const { return pricePerSize_; }
    [[nodiscard]] Point expand(const Numbers& y) const;
    /// The Lagrangian bound, which holds for any y. A column without an upper bound is taken to stay below ten times
    /// the largest value there is now.
    [[nodiscard]] double lowerBound(const Numbers& y) const;

private:
    template <bool hasUpperBound>
    struct Cursor;
    /// Calls `visit` with the Cursor of each run. With `y`, the cursor's `values` come as Aᵀy; with `rows`, A times
    /// what it leaves in them is added there.
    template <class Visit>
    void sweep(const Numbers* y, Numbers* rows, Visit visit);

    const StandardForm& form_;
    Numbers x_, s_, z_, w_;
    Numbers reducedCost_; ///< c − Aᵀy
    Numbers d_;           ///< the diagonal of the normal equations
    Numbers predictedDx_, dx_;
    // By step: the weight of the second-order terms, and the parts of the complementarity's change by the predictor.
    Numbers weights_, byPrimal_, byDual_, byBoth_;
    double centre_ = 0;
    int pairCount_ = 0;
    double pricePerSize_ = 1;
    double complementarity_ = 0;
    double turnover_ = 1;
};

} // namespace hearthplan::lp
