#pragma once

#include "hub/assembly.h"
#include "regional/region.h"

// A region as a system for the hub engine.
namespace hearthplan::regional {

/// Table 2. Full is the class after 2010 for all homes that are worse.
enum class Renovation { None, Optimal, Full };

struct Case {
    int year = 0;
    Renovation renovation = Renovation::Optimal;
    double costFactor = 1; ///< on the prices of insulation, windows and heat recovery
};

/// Where to find a zone in the system.
struct ZoneParts {
    int power = 0, hydrogen = 0;
    /// Heat flows down these only: of the networks, for hot water, for space heat, and in the homes' rooms and walls.
    int network = 0, hot = 0, warm = 0, rooms = 0;
    /// The size of a plant that stands for all homes. It is like the other sizes, which the solver needs.
    double allHomes = 1;
    std::vector<std::pair<int, int>> envelopes; ///< a plant, and the class that it leads to
    int recovery = 0;                           ///< a plant
};

struct Design : hub::Assembly {
    using Assembly::Assembly;

    std::vector<ZoneParts> zones;
    std::vector<int> lines; ///< an item for each of the region's, unless lines are not available
    std::vector<std::pair<int, double>> renovations; ///< a plant, and its investment per unit of size
    int methane = 0;                                 ///< one bus for all, as the gas grid joins them

    [[nodiscard]] ByEnvelopeClass sharesOf(int zone, const hub::Operation& operation) const;
    [[nodiscard]] double recoveryShareOf(int zone, const hub::Operation& operation) const;
    /// The annuities of envelopes and heat recovery.
    [[nodiscard]] double renovationCost(const hub::Operation& operation) const;
    [[nodiscard]] double renovationInvestment(const hub::Operation& operation) const;
};

/// The node of an item that belongs to no one zone.
inline constexpr int allZones = -1;

Design designOf(const Region& region, const Case& which);

} // namespace hearthplan::regional
