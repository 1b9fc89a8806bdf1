#pragma once

#include "calibration/estimates.h"
#include "study/runner.h"

namespace hearthplan {

/// The study's weather at steps of that length.
std::shared_ptr<const Conditions> conditionsAt(const Study& study, int stepMinutes, ResultCache& cache);

/// A building fitted to its meter, by both models.
struct Calibration {
    Study study; ///< with the building, its heating and its floor area, where the user's has none
    int household = 0;
    bool isAreaEstimated = false;
    bool isHeatingAssumed = false;
    Readings readings;
    MeterModel building;
    Fit twoNode;
    Fit zone;
};

/// None while the study has no use to fit to. Throws InputError and Cancelled.
std::optional<Calibration> calibrate(const Study& study, ResultCache& cache, const RunOptions& options);
/// Throws InputError where there is nothing to fit to, too.
Calibration calibrateOrRefuse(const Study& study, const RunOptions& options = {});

/// The study with the fitted zone, set points and base load entered in the building.
Record withCalibratedBuilding(const Calibration& calibration);
/// The same from the start.
Record withCalibratedBuilding(const Study& study, const RunOptions& options = {});

} // namespace hearthplan
