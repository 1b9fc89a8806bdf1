#pragma once

#include "geo/routing.h"
#include "model/district.h"

namespace hearthplan::district {

/// What one building asks of the pipes.
struct Customer {
    double weight = 1; ///< the number of buildings that it stands for
    double heatingKw = 0;
    double coolingKw = 0;
    double dwellings = 0;
};

/// Where the pipes run: along a route, or else as far as a district of that density needs.
struct Layout {
    double lengthM = 0;
    Route route;                     ///< without nodes if the length is an estimate
    std::vector<Customer> customers; ///< for each of the route's ends
};

/// Nérot et al. (2023), eqs. 9 and 10.
Layout estimatedLayout(double groundM2, double plotRatio);
Layout routedLayout(Route route, std::vector<Customer> customers);

/// The share of its buildings' summed peaks that a pipe has to carry (Winter et al. 2001).
double simultaneity(double buildings);
/// The least standard inner diameter that carries this within 150 Pa/m.
double pipeDiameterM(double powerKw, double spreadK);
/// Of the pipe that leads to each node of the route; 0 for the plant.
std::vector<double> diametersM(const Layout& layout, NetworkKind kind, double spreadK);

struct PipeCost {
    double meanDiameterM = 0;
    double investment = 0; ///< before any subsidy
    double perMwh = 0;     ///< how it grows with the energy of a year
};

/// On a route, of the pipes as they are sized. Otherwise by the linear heat density (eqs. 16 and 17).
PipeCost pipeCostOf(const Layout& layout, NetworkKind kind, const DistrictSettings& settings, double carriedMwh);

} // namespace hearthplan::district
