#pragma once

#include "model/peak_shaving.h"

// What stands between a building's demand and its connections.
namespace hearthplan {

/// The mean power in each step.
Profile scheduledKw(const ScheduledLoad& load, const TimeAxis& axis);

/// The linear collector equation of ISO 9806. `irradianceWm2` is that on its plane.
Profile collectedKw(const SolarCollector& collector, const Profile& irradianceWm2, const Profile& outdoorC);

/// Solar heat first, then heat pumps in their order, then district heat (Korpela et al., 3.1.2).
struct Cascade {
    Profile demandKw;
    Profile solarKw;
    Profile outdoorC;
    std::vector<CascadePump> pumps;

    struct Output {
        Profile solarKw;
        std::vector<Profile> pumpKw;
        Profile electricityKw;
    };

    /// What is left for district heat; negative where sun and pumps could give more.
    [[nodiscard]] Profile residualKw() const;
    /// With a store that takes `storeKw` besides.
    [[nodiscard]] Output dispatch(const Profile& storeKw) const;
    /// The electricity for one more kWh of heat, from the first pump that has some to spare.
    [[nodiscard]] Profile marginalInputPerKwh() const;
};

} // namespace hearthplan
