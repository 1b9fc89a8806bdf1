#pragma once

#include "lp/staged/front.h"

namespace hearthplan::lp {

/// Where an LDLᵀ factorisation keeps some of its unknowns, and the inverses of their pivots.
struct PivotLanes {
    Lanes* value;
    Lanes* inverse;
};

/// Adds a dense column a with weight d to L D Lᵀ, as L (D + d p pᵀ) Lᵀ with p = L⁻¹a, by factorising the bracket in
/// product form (Goldfarb and Scheinberg 2004). It costs what a Schur complement does, but stays accurate where the
/// matrix without the column turns singular, as it does whenever a peak or a size ends up between its bounds.
class RankOneUpdate {
public:
    /// The values of `pivots` hold p. Their inverses are updated.
    void factor(std::span<const PivotLanes> pivots, double weight);
    void substituteForward(std::span<const PivotLanes> pivots) const;
    void substituteBack(std::span<const PivotLanes> pivots) const;

private:
    /// The new factor is the identity plus the part of p βᵀ below the diagonal.
    std::vector<Lanes> p_;
    std::vector<Lanes> beta_;
};

} // namespace hearthplan::lp
