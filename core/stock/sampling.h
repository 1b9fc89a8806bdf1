#pragma once

#include "model/municipality.h"
#include "model/random.h"

namespace hearthplan::stock {

/// `count` different positions, each drawn by its weight among those that are left; fewer if too few have any weight.
/// A fraction is rounded at random. The weights of those drawn become zero.
std::vector<int> drawDistinct(std::vector<double>& weights, double count, Random& random);

/// Where `uniform`, from 0 to 1, falls among weights that are not all zero.
int pick(std::span<const double> weights, double uniform);

/// How likely a retrofit is by the years since the building was built or last retrofitted (eq. 2).
double ageWeight(int years);

/// A row of the catalogue of heating systems, in shares.
ByHeater heaterRow(const std::string& name);

} // namespace hearthplan::stock
