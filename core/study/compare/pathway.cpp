#include "study/compare/pathway.h"

namespace hearthplan {
namespace {

/// `meritOf` gives nothing for a step that is not worth taking.
std::vector<PathwayStep> greedySteps(const MatrixResults& results,
                                     const std::function<std::optional<double>(const PathwayStep&)>& meritOf) {
    const Matrix& matrix = results.matrix;
    std::vector<PathwayStep> steps;
    for (int current = 0;; current = steps.back().after) {
        std::optional<double> highest;
        PathwayStep best;
        for (int component = 0; component < std::ssize(matrix.components()); ++component) {
            const Matrix::Component& choice = matrix.components()[component];
            for (int option = 0; !choice.isHeld && option < std::ssize(choice.options); ++option) {
                const PathwayStep step{{component, matrix.optionIn(current, component), option},
                                       current,
                                       matrix.with(current, component, option)};
                if (const std::optional<double> merit = meritOf(step);
                    merit > highest && !results.appraisals[step.after].isColder()) {
                    highest = merit;
                    best = step;
                }
            }
        }
        if (!highest)
            return steps;
        steps.push_back(best);
    }
}

} // namespace

std::vector<PathwayStep> pathwayOf(const MatrixResults& results, PathwayOrder order) {
    const auto costOf = [&](int combination) {
        const Appraisal& appraisal = results.appraisals[combination];
        return order == PathwayOrder::OperatingCost ? appraisal.year.cost : appraisal.annualCost;
    };
    return greedySteps(results, [&](const PathwayStep& step) {
        const double saving = costOf(step.before) - costOf(step.after);
        return saving >= 0.01 ? std::optional(saving) : std::nullopt;
    });
}

std::vector<PathwayStep> abatementOf(const MatrixResults& results) {
    // A sliver of CO2 would stand at a price so high that the rest of the curve could not be read.
    const double leastT = std::max(0.001, 0.005 * results.appraisals.front().year.co2Kg / 1000);
    return greedySteps(results, [&](const PathwayStep& step) {
        return co2SavingT(results, step) >= leastT ? std::optional(-abatementCostPerT(results, step)) : std::nullopt;
    });
}

double co2SavingT(const MatrixResults& results, const PathwayStep& step) {
    return (results.appraisals[step.before].year.co2Kg - results.appraisals[step.after].year.co2Kg) / 1000;
}

double abatementCostPerT(const MatrixResults& results, const PathwayStep& step) {
    const auto costOf = [&](int combination) {
        const Appraisal& appraisal = results.appraisals[combination];
        return appraisal.annualCost - appraisal.flows.annualCost(CashFlows::Kind::Co2);
    };
    return (costOf(step.after) - costOf(step.before)) / co2SavingT(results, step);
}

} // namespace hearthplan
