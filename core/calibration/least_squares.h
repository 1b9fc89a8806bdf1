#pragma once

#include <functional>
#include <vector>

namespace hearthplan {

using Numbers = std::vector<double>;

/// What is believed of an unknown before the data are seen.
struct Prior {
    double mean = 0;
    double deviation = 0; ///< 0 holds it at the mean
    double min = 0;
    double max = 0;
};

struct Posterior {
    Numbers best;
    std::vector<Numbers> covariance; ///< of the problem made linear at `best`, as if it had no bounds
};

/// Levenberg-Marquardt within bounds. `residualsAt` gives them in standard deviations, and each prior adds one more,
/// so that what the data leave open stays where it was believed to be.
Posterior leastSquares(const std::function<Numbers(const Numbers&)>& residualsAt, const std::vector<Prior>& priors,
                       const Numbers& start);

} // namespace hearthplan
