#include "study/compare/matrix_effects.h"

#include "model/arithmetic.h"

#include <algorithm>

namespace hearthplan {

Spread spreadOf(const MatrixResults& results, int component, int option, bool withSems, double Outcome::*figure) {
    const Matrix& matrix = results.matrix;
    std::vector<double> values;
    for (int combination = withSems ? 1 : 0; combination < matrix.combinationCount(); combination += 2) {
        if (matrix.optionIn(combination, component) == option)
            values.push_back(results.appraisals[combination].year.*figure);
    }
    const auto [lowest, highest] = std::ranges::minmax(values);
    return {lowest, meanOf(values), highest};
}

std::vector<HeldSaving> rankedSavings(const MatrixResults& results, const Matrix::Move& move) {
    const Matrix& matrix = results.matrix;
    std::vector<HeldSaving> savings;
    for (int before = 0; before < matrix.combinationCount(); ++before) {
        if (matrix.optionIn(before, move.component) == move.from)
            savings.push_back({before, results.appraisals[before].year.cost -
                                           results.appraisals[matrix.with(before, move.component, move.to)].year.cost});
    }
    std::ranges::stable_sort(savings, {}, &HeldSaving::saving);
    return savings;
}

double meanSaving(const std::vector<HeldSaving>& savings) {
    double sum = 0;
    for (const HeldSaving& one : savings)
        sum += one.saving;
    return sum / static_cast<double>(savings.size());
}

double interactionOf(const MatrixResults& results, const Matrix::Move& move, const Matrix::Move& other) {
    const auto meanWith = [&](int option) {
        std::vector<HeldSaving> savings = rankedSavings(results, move);
        std::erase_if(savings, [&](const HeldSaving& one) {
            return results.matrix.optionIn(one.combination, other.component) != option;
        });
        return meanSaving(savings);
    };
    return meanWith(other.to) - meanWith(other.from);
}

} // namespace hearthplan
