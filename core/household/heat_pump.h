#pragma once

#include "model/devices.h"

#include <algorithm>

namespace hearthplan {

/// Carnot COP scaled by a quality factor (Yu et al. 2022, eq. 3.8, in kelvin).
/// Clamped, because the lift reaches zero on hot days.
inline double heatPumpCop(const Heating& heatPump, double supplyC, double sourceC) {
    const double liftK = supplyC - sourceC;
    if (liftK <= 0)
        return heatPump.maxCop;
    return std::clamp(heatPump.carnotFactor * (supplyC + 273.15) / liftK, heatPump.minCop, heatPump.maxCop);
}

} // namespace hearthplan
