#pragma once

#include "hub/assembly.h"
#include "municipal/sectors.h"

// The town's supply as systems for the hub engine (Kleinebrahm et al. 2023, 3.3).
namespace hearthplan::municipal {

/// All that the supply depends on, but the homes.
struct Frame {
    MunicipalSettings settings;                       ///< with every potential filled in
    std::vector<std::vector<PlantType>> technologies; ///< by period
    std::vector<ByCarrier> otherDemands;              ///< by period
    double discountRate = 0;
    double perEuro = 1;
    double mostSoldMw = 0; ///< unless the grid has a limit; or the town could become a power station for the nation

    Profile outdoorC;
    Profile collectorWm2;
    Profile rooftopYield, fieldYield, windYield;
    Profile priceShape; ///< of electricity, with a mean of 1
};

/// High with the load, and low in sun and wind.
Profile priceShapeOf(const Frame& frame, const TimeAxis& hours);

struct Supply : hub::Assembly {
    using Assembly::Assembly;

    std::array<int, carrierCount> buses{};
    int hotBus = 0;             ///< above 100 °C
    std::vector<int> heatBuses; ///< all levels
    std::vector<int> reserve;   ///< the items that may still grow once the hours are known
};

/// Each period's cost counts for the years around it, as if it changed evenly from one period to the next.
std::pair<double, double> plainAndDiscountedYears(const MunicipalSettings& settings, int period, double discountRate);

/// `demands` are the town's in that period, the homes' included.
Supply supplyOf(const Frame& frame, int period, const ByCarrier& demands);
/// What the buses have to deliver for these demands.
hub::Hourly busDemandMw(const Frame& frame, Carrier carrier, const Profile& demandMw);

} // namespace hearthplan::municipal
