#pragma once

#include "municipal/supply.h"
#include "stock/loads.h"

// The least discounted cost of stock and supply together: first the plant on typical days, then every hour.
namespace hearthplan::municipal {

/// The town's demand in each period.
using Demands = std::vector<ByCarrier>;

/// `loads` are the homes' by period.
Demands demandsOf(const Frame& frame, const stock::Course& course, const std::vector<stock::Loads>& loads);
Demands demandsOf(const Frame& frame, const stock::Stock& stock, const stock::Course& course);

hub::Timeline typicalDaysOf(const Frame& frame, const Demands& demands);

struct Plan {
    std::vector<Supply> supplies; ///< by period
    hub::Problem problem;
    hub::Outcome outcome;

    /// Discounted; without the price of any shortfall.
    [[nodiscard]] double cost() const;
    [[nodiscard]] double co2T() const;
};

/// Not yet solved.
Plan planOf(const Frame& frame, const Demands& demands, const hub::Timeline& timeline);

struct Choice {
    int scenario = 0;
    Plan plan;
    int solvedCount = 0;
};

/// The scenario for which `ownCosts` and the supply add up to the least. The supply's cost is convex in the demand, so
/// each solution's shadow prices bound all other scenarios from below (Benders 1962), and only a few need solving.
Choice chooseScenario(const Frame& frame, const hub::Timeline& timeline, std::span<const double> ownCosts,
                      const std::function<Demands(int)>& demandsOfScenario, const hub::Solver& solve);

/// Runs the plan's plant through all hours. Only the reserve boilers may still grow.
Plan runHourly(const Frame& frame, const Plan& typical, const Demands& demands, const hub::Solver& solve);

} // namespace hearthplan::municipal
