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
    const auto judgeRow = [&](Sense sense, double rightSide, double& price, const auto& forEachEntry) {
        if (sense == Sense::AtMost)
            price = std::min(price, 0.0);
        double excess = -rightSide;
        double size = programme.typicalSize();
        forEachEntry([&](int variable, int position, double coefficient) {
            const double part = coefficient * values[variable][position];
            excess += part;
            size += std::abs(part);
            reducedCosts[variable][position] -= coefficient * price;
        });
        solution.residual = std::max(solution.residual, (sense == Sense::Equal ? std::abs(excess) : excess) / size);
        solution.gap += std::abs(price * excess);
    };
    for (std::size_t index = 0; index < programme.rows().size(); ++index) {
        const Row& row = programme.rows()[index];
        for (int step = 0; step < programme.stepCount(); ++step) {
            judgeRow(row.sense, row.rightSide[step], solution.point.shadowPrices[index][step], [&](const auto& visit) {
                for (const Term& term : row.terms) {
                    if (const int position = programme.positionOf(term, step); position >= 0)
                        visit(term.variable, position, term.coefficient[step]);
                }
            });
        }
    }
    solution.point.totalPrices.resize(programme.totals().size());
    for (std::size_t index = 0; index < programme.totals().size(); ++index) {
        const Total& total = programme.totals()[index];
        judgeRow(total.sense, total.rightSide, solution.point.totalPrices[index], [&](const auto& visit) {
            for (const Term& term : total.terms) {
                for (int position = 0; position < std::ssize(values[term.variable]); ++position)
                    visit(term.variable, position, term.coefficient[position]);
            }
        });
    }
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const Column& column = columns[index];
        const double highest = *std::max_element(values[index].begin(), values[index].end());
        for (int step = 0; step < std::ssize(values[index]); ++step) {
            const double reducedCost = reducedCosts[index][step];
            const double value = values[index][step];
            // With no upper bound the Lagrangian bound would be infinite for a rounding error in the wrong direction.
            const double upper =
                column.upper[step] == unbounded ? highest + programme.typicalSize() : column.upper[step];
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
