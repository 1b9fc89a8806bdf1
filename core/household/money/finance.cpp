#include "household/money/finance.h"

#include "model/arithmetic.h"

#include <algorithm>

namespace hearthplan {
namespace {

/// Far below a cent, and above what adding up a stock leaves.
constexpr double dust = 1e-6;

} // namespace

std::vector<double> discounted(std::span<const double> flows, double rate) {
    std::vector<double> values(flows.size());
    for (int year = 0; year < std::ssize(flows); ++year)
        values[year] = flows[year] / std::pow(1 + rate, year);
    return values;
}

double presentValue(std::span<const double> flows, double rate) {
    return sumOf(discounted(flows, rate));
}

double annuityFactor(double rate, int years) {
    return std::abs(rate) < 1e-12 ? 1.0 / years : -rate / std::expm1(-years * std::log1p(rate));
}

double levelisingFactor(double growth, double rate, int years) {
    std::vector<double> flows(years + 1);
    for (int year = 1; year <= years; ++year)
        flows[year] = std::pow(1 + growth, year - 1);
    return presentValue(flows, rate) * annuityFactor(rate, years);
}

double internalRate(std::span<const double> gains) {
    const auto first = std::ranges::find_if(gains, [](double gain) { return std::abs(gain) > dust; });
    double high = 10;
    if (first == gains.end() || *first > 0 || presentValue(gains, high) >= 0)
        return std::nan("");

    // Replacements can change the sign again and again, so the crossing is found by stepping down to it.
    double low = high;
    while (presentValue(gains, low) < 0) {
        if (low < -0.95)
            return std::nan("");
        high = low;
        low = 0.99 * (1 + low) - 1;
    }
    while (high - low > 1e-12) {
        const double middle = (low + high) / 2;
        (presentValue(gains, middle) < 0 ? high : low) = middle;
    }
    return low;
}

double paybackYears(std::span<const double> gains) {
    double sum = 0;
    double years = 0;
    for (int year = 0; year < std::ssize(gains); ++year) {
        if (sum < -dust && sum + gains[year] >= -dust)
            years = year - 1 - sum / gains[year];
        sum += gains[year];
    }
    const bool changesNothing = years == 0 && sum < dust;
    return sum < -dust || changesNothing ? std::nan("") : years;
}

} // namespace hearthplan
