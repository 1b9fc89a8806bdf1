#pragma once

#include <span>
#include <vector>

// Flows are by year: the first is paid today, and each other at the end of its year.
namespace hearthplan {

std::vector<double> discounted(std::span<const double> flows, double rate);
double presentValue(std::span<const double> flows, double rate);

/// The equal payment at the end of each year that is worth 1 today.
double annuityFactor(double rate, int years);

/// The constant payment that is worth as much as one that starts at 1 and grows.
double levelisingFactor(double growth, double rate, int years);

/// The highest rate, up to 1,000 %, at which gains are worth what they cost. NaN if there is none, or nothing is
/// invested first.
double internalRate(std::span<const double> gains);

/// When the running sum of gains reaches zero and stays there, interpolated within the year. NaN if it never does.
double paybackYears(std::span<const double> gains);

} // namespace hearthplan
