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
///
/// The recurrences are written as running sums, and the unknowns are taken lane after lane. One sweep then finds
/// where each lane's sum starts, and a second runs all lanes at once.
class RankOneUpdate {
public:
    /// `inverses` are those of the pivots, and are updated.
    void factor(std::span<const Lanes> p, std::span<Lanes> inverses, double weight);
    void substituteForward(std::span<Lanes> values) const;
    void substituteBack(std::span<Lanes> values) const;

private:
    /// The new factor is the identity plus the part of q rᵀ below the diagonal, with r = d p / D, and q = p over one
    /// plus the sum of r p before it.
    std::vector<Lanes> q_;
    std::vector<Lanes> r_;
};

} // namespace hearthplan::lp
