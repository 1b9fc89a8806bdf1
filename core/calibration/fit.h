#pragma once

#include "calibration/agreement.h"
#include "calibration/least_squares.h"
#include "calibration/meter_model.h"
#include "model/cancellation.h"

namespace hearthplan {

/// A model fitted to all readings, and how one does that has not seen those held out.
struct Fit {
    ThermalModel model{};
    Tuning tuning;
    WeeklySchedule baseKw; ///< the tuning's base loads, shaped over the day where the readings are hourly
    Profile meterKwh;
    std::vector<Agreement> agreements;
    std::vector<Agreement> heldOut;

    std::vector<Prior> priors;
    Posterior posterior;
    bool hasOneBaseLoad = false;

    /// For other values of the unknowns than the best.
    [[nodiscard]] Tuning tuningAt(const Numbers& values) const;
    /// The description of the building is so far off that the losses ended at their bound.
    [[nodiscard]] bool isLossAtBound() const;
};

struct FitOptions {
    bool fitsSetPoints = true;
    Cancellation cancellation;
};

/// Only what readings of that resolution can show is fitted. They must have some use. Throws Cancelled.
Fit fitToReadings(const MeterModel& building, ThermalModel model, const Readings& readings,
                  const FitOptions& options = {});

} // namespace hearthplan
