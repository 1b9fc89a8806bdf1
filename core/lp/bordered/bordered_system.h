#pragma once

#include "lp/bordered/step_factor.h"

#include <memory>

namespace hearthplan::lp {

/// The Newton equations  Aᵀ dy − dx / D = q  and  A dx + δ dy = r.
/// The steps are eliminated first. What remains is a small system for the border: the spans and the totals.
class BorderedSystem {
public:
    explicit BorderedSystem(const ScaledForm& form);
    ~BorderedSystem();
    BorderedSystem(const BorderedSystem&) = delete;
    BorderedSystem& operator=(const BorderedSystem&) = delete;

    /// D is zero for a fixed column, and must stay as it is until the next call.
    void factor(std::span<const double> diagonal, double delta);
    /// `dx` holds q at the start, and `dy` holds r.
    void solve(std::span<double> dx, std::span<double> dy);

private:
    struct Corner;

    void addTotalsToBorder();
    void updateTotalsInBorder();
    void factorCorner(double delta);
    void solveSteps(std::span<double> y);

    const ScaledForm& form_;
    std::vector<BorderEntry> border_;
    /// What makes up the totals' entries of the border: its position, a column in the total, and that column in the
    /// row.
    std::vector<std::tuple<int, const ScaledForm::Entry*, const ScaledForm::Entry*>> throughColumns_;
    std::vector<StepFactor> factors_;
    /// A span that is in a few totals and nowhere else is eliminated like a step column.
    std::vector<bool> isInBorder_;
    std::vector<std::vector<const ScaledForm::Entry*>> totalsOfSpan_;
    std::unique_ptr<Corner> corner_;
    std::span<const double> diagonal_;
    std::vector<double> columnWork_, rowWork_;
};

} // namespace hearthplan::lp
