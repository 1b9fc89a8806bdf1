#pragma once

#include "district/indicators.h"

namespace hearthplan::district {

/// One architecture, optimised for one aim.
struct Design {
    Architecture architecture;
    std::shared_ptr<const Scheme> scheme;
    hub::Problem problem;
    hub::Outcome outcome;
    Indicators indicators;
    std::vector<hub::Shortfall> shortfalls;

    /// What the aim makes of it; the lower the better. One that falls short is worse than any that does not.
    [[nodiscard]] std::pair<double, double> rank() const;
};

/// CO₂ and exergy are minimised at a price so high that cost only decides among equals.
hub::Aim aimOf(Objective objective, double perEuro);

/// No network, each of these, and 4GDH with district cooling if both are there.
std::vector<Architecture> architecturesOf(const Names& networks);
/// "none", "4gdh" or "4gdh+dc"
std::string keyOf(const Architecture& architecture);
Text labelOf(const Architecture& architecture);

/// The steps of 2.2.3 and 3.2.3.
hub::Timeline timelineOf(const Site& site);

/// A design for each architecture. The estimated cost of pipes is concave in their load, so it is taken by its
/// tangent: first at the whole demand, and again where a design that could still be the best has carried much less.
std::vector<Design> designAll(const Site& site, const std::vector<Architecture>& architectures, const hub::Aim& aim,
                              const hub::Timeline& timeline, const hub::Solver& solve);

} // namespace hearthplan::district
