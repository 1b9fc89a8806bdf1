#pragma once

#include "model/municipality.h"

namespace hearthplan::stock {

/// The 192 of Kleinebrahm et al. (2023), table 3.
std::vector<StockScenario> scenarioGrid();

/// The paper's "CN-electricity" and "CN-gas", which are in the grid.
StockScenario electricScenario();
StockScenario gasScenario();

/// "1.66 % a year, ambitious, …"
Text describe(const StockScenario& scenario);

} // namespace hearthplan::stock
