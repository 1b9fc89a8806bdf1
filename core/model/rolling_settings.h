#pragma once

#include "model/record.h"

namespace hearthplan {

/// A controller that plans a day or two ahead, on forecasts. Defaults and ranges are in the field table.
struct RollingSettings {
    std::optional<Names> households;
    int horizonHours{};
    int replanHours{};
    double temperatureErrorK{};
    double sunError{};
    double demandError{};
    int seed{};
};

} // namespace hearthplan
