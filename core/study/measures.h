#pragma once

#include "household/summary.h"
#include "model/text.h"
#include "study/presentation.h"

namespace hearthplan {

/// A member of Totals as people read it.
struct Measure {
    Text label;
    const char* unit;
    double Totals::*member;
    int decimals = 0;
    Text help;

    /// NaN without totals.
    [[nodiscard]] Number in(const Totals* totals) const;
    [[nodiscard]] QString heading(const std::string& currency) const;
};

const std::vector<Measure>& measures();
const Measure& measure(double Totals::*member);

} // namespace hearthplan
