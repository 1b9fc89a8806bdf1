#pragma once

#include "lp/method.h"
#include "lp/programme.h"

#include <vector>

namespace hearthplan::lp {

/// What a solver returns, not yet judged.
struct Point {
    std::vector<std::vector<double>> values;       ///< by column, then step
    std::vector<std::vector<double>> shadowPrices; ///< by row, then step: the cost of one more unit of right side
    int iterations = 0;
    std::vector<double> totalPrices; ///< the shadow price of each total
};

enum class Outcome {
    NoSolution, ///< the point breaks a row
    Feasible,   ///< the point holds every row, but its shadow prices do not prove it optimal
    Optimal,
};

struct Solution {
    Point point;
    Method method = Method::Staged;
    Outcome outcome = Outcome::NoSolution;
    double objective = 0;
    double residual = 0; ///< the worst breach of a row, relative to the size of the row's terms
    double gap = 0;      ///< how far the objective may be from the optimum

    [[nodiscard]] double value(Variable variable, int step = 0) const {
        return variable.isAbsent() ? 0 : point.values[variable.index][step];
    }

    [[nodiscard]] bool isBetterThan(const Solution& other) const;
};

/// Judges a point by its residuals and duality gap against the programme as stated, whatever the solver claimed.
Solution judge(const Programme& programme, Point point, Method method);

} // namespace hearthplan::lp
