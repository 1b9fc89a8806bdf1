#pragma once

#include "municipal/supply.h"

namespace hearthplan::municipal {

/// One change to the chosen pathway (Kleinebrahm et al. 2023, table 4).
struct Measure {
    std::string key;
    Text label;
    Frame frame;
    StockScenario scenario;
};

/// Those that change anything. `co2T` is the pathway's, of all years.
std::vector<Measure> measuresOn(const Frame& frame, const StockScenario& chosen, double co2T);

} // namespace hearthplan::municipal
