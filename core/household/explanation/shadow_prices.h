#pragma once

#include "household/sems/sems.h"

namespace hearthplan {

/// What a little more of something would do to the year's least cost, in money per kWh at each step. A profile is zero
/// where the household lacks the thing. Where one kWh more and one less differ, as at a store that is just empty, the
/// figure lies between the two.
struct ShadowPrices {
    Profile electricity; ///< the cost of more demand

    // The saving from a kWh that is given for nothing.
    Profile battery;
    Profile vehicle;
    Profile spaceTank;
    Profile hotWaterTank;
    Profile mass;
    Profile roomHeat; ///< counts the air of this step as well as the mass

    // The saving from room for one more kWh in this step alone.
    Profile generator;
    Profile element;
    Profile peak; ///< adds up over the year to the peak charge per kW, divided by the step's hours

    /// The comfort band. Empty where nothing heats or cools the rooms.
    Profile lowestAirC;
    Profile highestAirC;

    /// Whether these are the prices of the schedule itself, rather than of a programme near it.
    bool isExact = false;
};

/// Solves the programme behind `sems` again, for its duals. Throws Cancelled, and std::runtime_error if no solver can.
ShadowPrices shadowPricesOf(const Plant& plant, const Schedule& simulation, const Schedule& sems,
                            const Optimality& optimality, const Cancellation& cancellation = {});

} // namespace hearthplan
