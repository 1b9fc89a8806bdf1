#pragma once

#include <optional>

namespace hearthplan {

/// What is added to the envelope, and the elements as they are before.
struct Insulation {
    double wallCm{};
    double roofCm{};
    double floorCm{};
    std::optional<double> newWindowWM2K;
    double conductivityWMK = 1;
    double newWindowSunShare = 1;

    double wallM2{};
    double roofM2{};
    double floorM2{};
    double windowM2{};
    double wallWM2K{};
    double roofWM2K{};
    double floorWM2K{};
    /// The share of the outdoor temperature difference that lies across the element.
    double bWall{};
    double bRoof{};
    double bFloor{};
};

/// Mechanical ventilation with heat recovery.
struct Ventilation {
    double heatRecovery{};
    double ductedShare{};
    double fanWPerLS{};
};

} // namespace hearthplan
