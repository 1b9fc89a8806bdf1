#include "lp/solution.h"

#include <cmath>

namespace hearthplan::lp {
namespace {

constexpr double largestResidual = 1e-6;
/// Relative to the sum of all costs and revenues, as their difference may be near zero.
constexpr double largestGap = 1e-6;

} // namespace

bool Solution::isBetterThan(const Solution& other) const {
    if (outcome != other.outcome)
        return outcome > other.outcome;
    return outcome == Outcome::NoSolution ? residual < other.residual : objective < other.objective;
}

Solution judge(const Programme& programme, Point point, Method method) {
    Solution solution{std::move(point), method};
    auto& values = solution.point.values;
    const std::vector<Column>& columns = programme.columns();

    double turnover = 0;
    std::vector<std::vector<double>> reducedCosts(columns.size());
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const Column& column = columns[index];
        reducedCosts[index].resize(values[index].size());
        for (int step = 0; step < std::ssize(values[index]); ++step) {
            double& value = values[index][step];
            value = std::max(std::min(value, column.upper[step]), column.lower[step]);
            reducedCosts[index][step] = column.cost[step];
            solution.objective += column.cost[step] * value;
            turnover += std::abs(column.cost[step] * value);
        }
    }

    // The objective less the Lagrangian bound is a sum of complementarity products, one per row and column.
    for (std::size_t index = 0; index < programme.rows().size(); ++index) {
        const Row& row = programme.rows()[index];
        for (int step = 0; step < programme.stepCount(); ++step) {
            double& price = solution.point.shadowPrices[index][step];
            if (row.sense == Sense::AtMost)
                price = std::min(price, 0.0);
            double excess = -row.rightSide[step];
            double size = 1;
            for (const Term& term : row.terms) {
                const int position = programme.positionOf(term, step);
                if (position < 0)
                    continue;
                const double part = term.coefficient[step] * values[term.variable][position];
                excess += part;
                size += std::abs(part);
                reducedCosts[term.variable][position] -= term.coefficient[step] * price;
            }
            const double breach = row.sense == Sense::Equal ? std::abs(excess) : excess;
            solution.residual = std::max(solution.residual, breach / size);
            solution.gap += std::abs(price * excess);
        }
    }
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const Column& column = columns[index];
        const double highest = *std::max_element(values[index].begin(), values[index].end());
        for (int step = 0; step < std::ssize(values[index]); ++step) {
            const double reducedCost = reducedCosts[index][step];
            const double value = values[index][step];
            // With no upper bound the Lagrangian bound would be infinite for a rounding error in the wrong direction.
            const double upper = column.upper[step] == unbounded ? highest + 1 : column.upper[step];
            solution.gap += reducedCost * (value - (reducedCost > 0 ? column.lower[step] : upper));
        }
    }

    if (!std::isfinite(solution.gap + solution.objective))
        solution.residual = unbounded;
    if (solution.residual <= largestResidual)
        solution.outcome = solution.gap <= largestGap * (1 + turnover) ? Outcome::Optimal : Outcome::Feasible;
    return solution;
}

} // namespace hearthplan::lp
