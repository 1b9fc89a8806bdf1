#pragma once

#include "hub/timeline.h"

// Heat at temperature levels, and the machines that move it between them (Nérot et al. 2023).
namespace hearthplan::hub {

/// Water that is warmed or cooled between two temperatures. They are equal for air and other boundless sources.
struct Level {
    Hourly hotC;
    Hourly coldC;

    /// The logarithmic mean.
    [[nodiscard]] Hourly meanK() const;
    [[nodiscard]] Hourly spreadK() const { return hotC - coldC; }
};

/// What an exchanger needs between its two sides.
inline constexpr double pinchK = 3;
/// The same between water and air.
inline constexpr double airApproachK = 7;
inline constexpr double waterMwhPerM3K = 1.163e-3;

/// Exergy per unit of heat (eq. 27), or of cold. Neither has any where the outdoor air could give it.
Hourly heatExergy(const Level& level, const Hourly& outdoorC);
Hourly coldExergy(const Level& level, const Hourly& outdoorC);

/// Heat per unit of electricity: `quality` times the ideal between the mean temperatures, and at most 12.
Hourly heatPumpCop(const Level& source, const Level& sink, double quality);
/// Cold per unit of electricity, likewise.
Hourly chillerCop(const Level& source, const Level& sink, double quality);

/// The air that a heat pump draws on, and that which a chiller gives its heat to, as their water sees it.
Level airAsSource(const Hourly& outdoorC);
Level airAsSink(const Hourly& outdoorC);

/// 1 in the hours in which `one` is at least `other`, or else 0.
Hourly whereAtLeast(const Hourly& one, const Hourly& other);

/// Heat per unit of a flat plate's area under 1,000 W/m² (eqs. 29 to 32).
Hourly collectorYield(const Level& sink, const Hourly& irradianceWm2, const Hourly& outdoorC, double opticalEfficiency);

/// One metre down: the year's wave of the air temperature, damped and late (Kusuda and Achenbach 1965).
Profile soilC(const Profile& outdoorC);

} // namespace hearthplan::hub
