#pragma once

#include "household/flows.h"
#include "household/plant.h"
#include "lp/method.h"
#include "model/cancellation.h"
#include "model/rolling_settings.h"

namespace hearthplan {

/// The schedule's bill plus both charges is never below the perfect-foresight bound.
struct RollingResult {
    Schedule schedule;
    double missedComfortKh = 0; ///< outside the band of the perfect SEMS
    double comfortCharge = 0;   ///< for that, for missed hot water and for extra import above the limit
    double storeCharge = 0;     ///< for stores and mass that end emptier than the simulation's
    double missedHotWaterKwh = 0;
};

/// The year under a SEMS that plans again and again on imperfect forecasts. Its decisions read `simulation`, the
/// yardstick of comfort, only up to the present step. Throws Cancelled, and std::invalid_argument unless the horizon
/// reaches the next plan.
RollingResult operateRolling(const Plant& plant, const Schedule& simulation, const RollingSettings& settings,
                             lp::Method method, const Cancellation& cancellation = {});

} // namespace hearthplan
