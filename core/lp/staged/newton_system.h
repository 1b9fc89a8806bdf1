#pragma once

#include "lp/staged/normal_equations.h"

namespace hearthplan::lp {

/// Finds the change dy of the rows' multipliers with which a Newton step meets the rows:
/// (A D Aᵀ + δ) dy = b + A aim.
class NewtonSystem {
public:
    explicit NewtonSystem(const StandardForm& form);

    /// `diagonal` must stay as it is until the next call.
    void factor(std::span<const double> diagonal, double delta);
    void solve(std::span<const double> aim);
    /// Near a degenerate optimum the factorisation loses a few directions to rounding. Conjugate gradients, with it
    /// as the preconditioner, bring them back, until the residual priced at `y` is worth less than `tolerance`.
    void refine(std::span<const double> aim, std::span<const double> y, double tolerance);

    [[nodiscard]] const std::vector<double>& dy() const { return dy_; }
    /// Aᵀ dy
    [[nodiscard]] const std::vector<double>& priceChange() const { return priceChange_; }

private:
    [[nodiscard]] double worthOfResidual(std::span<const double> y) const;

    const StandardForm& form_;
    NormalEquations equations_;
    std::span<const double> diagonal_;
    double delta_ = 0;
    std::vector<double> dy_, residual_;
    std::vector<double> priceChange_, work_;
};

} // namespace hearthplan::lp
