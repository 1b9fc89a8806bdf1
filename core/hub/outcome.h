#pragma once

#include "hub/system.h"

namespace hearthplan::hub {

/// What is built and how it runs in one period. Series are by step, and empty for what is never used.
struct Operation {
    std::vector<double> sizes;
    std::vector<double> added;
    std::vector<Profile> powersMw;
    std::vector<Profile> levelsMwh; ///< at the end of the step; on typical days, above that day's reserve
    std::vector<Profile> unmetMw;   ///< by bus
    std::vector<double> unmetLimits;
    std::vector<Profile> marginalCosts; ///< by bus that has a demand: what one more MW adds to the objective

    // A year's.
    double capitalCost = 0; ///< annuities and upkeep
    double cost = 0;        ///< all of it, the CO₂ price included
    double co2 = 0;
    double exergyMwh = 0;
};

struct Outcome {
    std::vector<Operation> periods;
    double objective = 0; ///< without the systems' fixed costs and CO₂
    bool isOptimal = false;
    bool isFeasible = false;
    int iterations = 0;
};

/// Solves several problems, and may do so at once.
using Solver = std::function<std::vector<Outcome>(const std::vector<Problem>&)>;

struct Shortfall {
    Text what;
    int year = 0;
    double amount = 0;      ///< MWh a year; for a limit, in its own unit
    std::vector<int> hours; ///< of the year; none for a limit
};

/// The demands and limits that the best system does not meet.
std::vector<Shortfall> shortfallsOf(const Problem& problem, const Outcome& outcome);

/// What these ports give to a bus in each step.
Profile flowMw(const std::vector<Port>& ports, std::span<const double> powerMw, int bus, const Timeline& timeline);

/// As plain numbers, for a cache.
std::vector<double> packed(const Outcome& outcome);
Outcome unpacked(std::span<const double> numbers);

} // namespace hearthplan::hub
