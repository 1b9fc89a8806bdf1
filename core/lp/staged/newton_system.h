#pragma once

#include "lp/staged/normal_equations.h"

namespace hearthplan::lp {

/// Finds the change dy of the rows' multipliers with which a Newton step meets the rows:
/// (A D Aᵀ + δ) dy = b + A aim.
class NewtonSystem {
public:
    explicit NewtonSystem(const StandardForm& form) : form_(form), equations_(form) {}

    /// `diagonal` must stay as it is until the next call.
    void factor(std::span<const double> diagonal, double delta);
    /// Replaces the right side by dy.
    void solve(Numbers& side) { equations_.solveInPlace(side); }
    /// Near a degenerate optimum the factorisation loses a few directions to rounding. Conjugate gradients, with it
    /// as the preconditioner, bring them back, until what the step leaves of the rows, priced at `y`, is worth less
    /// than `tolerance`. Returns whether `dy` has changed.
    bool refine(Numbers& dy, Numbers& residual, const Numbers& y, double tolerance);

private:
    /// `product = (A D Aᵀ + δ) direction`. Returns its curvature, summed so that it cannot turn negative.
    double multiply(const Numbers& direction, Numbers& product) const;

    const StandardForm& form_;
    NormalEquations equations_;
    std::span<const double> diagonal_;
    double delta_ = 0;
    Numbers direction_, work_;
};

} // namespace hearthplan::lp
