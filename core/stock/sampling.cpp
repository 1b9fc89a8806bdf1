#include "stock/sampling.h"

#include "heating_stock.csv.h"
#include "model/arithmetic.h"
#include "model/catalogue.h"

#include <algorithm>
#include <utility>

namespace hearthplan::stock {

std::vector<int> drawDistinct(std::vector<double>& weights, double count, Random& random) {
    const auto wanted = static_cast<std::size_t>(std::max(0.0, count) + random.uniform());
    std::vector<int> drawn;
    std::vector<double> sums(weights.size());
    while (drawn.size() < wanted && !weights.empty()) {
        std::partial_sum(weights.begin(), weights.end(), sums.begin());
        if (sums.back() <= 0)
            break;
        // One that is drawn again is passed over, until so many are that the sums are better made anew.
        for (std::size_t repeats = 0; drawn.size() < wanted && repeats <= 8 + drawn.size();) {
            const auto index = std::ranges::upper_bound(sums, random.uniform() * sums.back()) - sums.begin();
            if (index < std::ssize(weights) && std::exchange(weights[index], 0) > 0)
                drawn.push_back(static_cast<int>(index));
            else
                ++repeats;
        }
    }
    return drawn;
}

int pick(std::span<const double> weights, double uniform) {
    double left = uniform * sumOf(weights);
    int picked = 0;
    for (int index = 0; index < std::ssize(weights) && left >= 0; left -= weights[index++])
        picked = weights[index] > 0 ? index : picked;
    return picked;
}

double ageWeight(int years) {
    return std::clamp((years - 20) / 30.0, 0.0, 1.0);
}

ByHeater heaterRow(const std::string& name) {
    static const Catalogue table("heating_stock.csv", embedded::heatingStockCsv());
    ByHeater shares{};
    for (int heater = 0; heater < heaterCount; ++heater)
        shares[heater] = table.number(table.rowWhere("row", name), heaterKeys[heater]) / 100;
    return shares;
}

} // namespace hearthplan::stock
