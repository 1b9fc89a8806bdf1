#pragma once

#include "calibration/fit.h"
#include "model/text.h"

namespace hearthplan {

enum class Evidence {
    Determined, ///< the readings have at least halved what was in doubt
    Weak,
    Assumed, ///< not fitted
};

/// A figure of a fitted building, with its 95 % interval.
struct Estimate {
    std::string key;
    Text label;
    std::string unit;
    int decimals = 0;
    double described = 0; ///< before the fit
    double value = 0;
    double low = 0;
    double high = 0;
    Evidence evidence{};
};

struct Estimates {
    std::vector<Estimate> all;
    /// Positions of two that are both in doubt, since a change of one can be made up for by the other.
    std::vector<std::pair<int, int>> confounded;

    /// The key must be one of theirs.
    [[nodiscard]] const Estimate& operator[](std::string_view key) const;
};

Estimates estimatesOf(const MeterModel& building, const Fit& fit);

} // namespace hearthplan
