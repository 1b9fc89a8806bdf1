#pragma once

#include "household/flows.h"
#include "household/plant.h"

namespace hearthplan {

/// The year under plain rules, which see neither prices nor the future (Yu et al. 2022, 2.1.2.7).
Schedule simulate(const Plant& plant);

} // namespace hearthplan
