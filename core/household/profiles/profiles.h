#pragma once

#include "model/occupancy.h"
#include "model/time_axis.h"

#include <array>
#include <cstdint>

namespace hearthplan {

/// The people of one building. More than six persons are several households of the same pattern.
/// A seed gives the same residents at every step length. docs/profiles.md states the assumptions.
struct Residents {
    int persons = 1;
    Occupancy occupancy = Occupancy::AlwaysHome;
    std::uint64_t seed = 0;
};

struct OccupancyShare {
    Occupancy occupancy;
    double share;
};

/// Households in these proportions add up to the standard load profile H0.
inline constexpr std::array<OccupancyShare, 3> ordinaryMix{
    {{Occupancy::AlwaysHome, 0.40}, {Occupancy::Commuting, 0.35}, {Occupancy::WorkingFromHome, 0.25}}};

/// 1 where someone is at home, else 0.
Profile presenceProfile(const Residents& residents, const TimeAxis& axis);

/// Each step's share of the year's electricity for appliances and light.
Profile applianceShape(const Residents& residents, const TimeAxis& axis);

/// Each step's share of the year's hot water.
Profile hotWaterShape(const Residents& residents, const TimeAxis& axis);

struct Driving {
    Profile atHome;     ///< 1 where the car is parked at home, else 0
    Profile distanceKm; ///< driven in the step
};

/// The year of one car. It is away whenever nobody is at home, and on errands while someone stays behind.
Driving drivingProfile(const Residents& residents, double annualKm, const TimeAxis& axis);

} // namespace hearthplan
