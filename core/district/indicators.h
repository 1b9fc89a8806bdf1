#pragma once

#include "district/scheme.h"
#include "hub/outcome.h"

namespace hearthplan::district {

struct UnitResult {
    double size = 0;       ///< in the technology's own unit
    double outputMwh = 0;  ///< heat or cold, a year
    double yearlyCost = 0; ///< annuity and upkeep
    double investment = 0;
    bool isBuilt = false;
};

struct NetworkResult {
    double deliveredMwh = 0; ///< exchanged with the buildings, either way
    double lossMwh = 0;
    PipeCost pipes;
    double yearlyCost = 0; ///< of the pipes, with their running cost

    [[nodiscard]] double carriedMwh() const { return deliveredMwh + std::abs(lossMwh); }
};

/// Nérot et al. (2023), eqs. 19 to 25.
struct Indicators {
    double demandMwh = 0;
    double yearlyCost = 0;
    double co2T = 0;
    double exergyLossMwh = 0;
    double centralSizeShare = 0;
    double centralEnergyShare = 0;
    std::vector<UnitResult> units;
    std::vector<NetworkResult> networks;

    [[nodiscard]] double costPerMwh() const { return yearlyCost / demandMwh; }
    [[nodiscard]] double co2KgPerMwh() const { return 1000 * co2T / demandMwh; }
    [[nodiscard]] double exergyLossShare() const { return exergyLossMwh / demandMwh; }
};

/// The pipes are priced for what they really carry, whatever the scheme had assumed.
Indicators indicatorsOf(const Scheme& scheme, const hub::Timeline& timeline, const hub::Operation& operation);

} // namespace hearthplan::district
