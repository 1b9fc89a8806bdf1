#pragma once

#include "study/compare/matrix.h"
#include "study/presentation.h"

namespace hearthplan {

struct PathwayStep {
    Matrix::Move move;
    int before = 0; ///< combinations
    int after = 0;
};

/// From the start, always the one change that lowers the cost the most, while any does (Yu et al. 2022, 3.3).
std::vector<PathwayStep> pathwayOf(const MatrixResults& results, PathwayOrder order);

/// From the start, always the change that avoids CO2 at the lowest cost per tonne. Each is counted on top of those
/// before it, so their savings add up.
std::vector<PathwayStep> abatementOf(const MatrixResults& results);

double co2SavingT(const MatrixResults& results, const PathwayStep& step);
/// Without any CO2 price.
double abatementCostPerT(const MatrixResults& results, const PathwayStep& step);

Section pathwaySection(const MatrixResults& results, const std::vector<PathwayStep>& steps);
Section abatementSection(const MatrixResults& results, const std::vector<PathwayStep>& steps);

} // namespace hearthplan
