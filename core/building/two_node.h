#pragma once

#include "model/time_axis.h"

namespace hearthplan {

/// Indoor air and walls, each at one temperature (Korpela et al., eqs. 3 and 4).
struct TwoNode {
    double innerAreaM2 = 0;
    double outerAreaM2 = 0;
    double airVolumeM3 = 0;
    double wallCapacityJK = 0;
    double h1WM2K = 0; ///< from the air to the walls
    double h2WM2K = 0; ///< from the walls to outdoors

    /// In a steady state, which is all that steady data can tell of h1 and h2.
    [[nodiscard]] double heatLossWK() const { return 1 / (1 / (h1WM2K * innerAreaM2) + 1 / (h2WM2K * outerAreaM2)); }
};

struct TwoNodeForcing {
    const Profile& outdoorC;
    const Profile& setPointC;
    const Profile& airGainW;
    const Profile& wallGainW;
};

/// The heat in each step that keeps the air at its set point or above, from a steady start.
Profile heatingKwh(const TwoNode& box, const TwoNodeForcing& forcing, double stepHours);

} // namespace hearthplan
