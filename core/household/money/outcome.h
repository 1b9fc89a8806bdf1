#pragma once

#include "household/plant.h"
#include "household/result.h"

namespace hearthplan {

/// What an appraisal needs of a year of operation. Outcomes add up, each with its weight.
struct Outcome {
    double cost = 0;            ///< the three below, wear, and `charges`
    double electricityCost = 0; ///< with the peak charge and public charging
    double feedInRevenue = 0;
    double fuelCost = 0; ///< with petrol
    double charges = 0;  ///< for the comfort and the stores that a controller has fallen short of
    double co2Kg = 0;
    double gridImportKwh = 0;
    double gridExportKwh = 0;
    double fuelKwh = 0;
    double spaceHeatingKwh = 0;
    double batteryDrawKwh = 0; ///< taken from its store
    double hoursTooCold = 0;
    double missedComfortKh = 0;
    double unprovenGap = 0; ///< by how much a schedule that is not proven optimal may be too dear
    std::array<double, 12> monthCost{};

    void add(const Outcome& other, double weight);

    [[nodiscard]] Figures figures() const;
    /// Throws std::out_of_range if there are too few.
    static Outcome from(const Figures& figures);
};

Outcome outcomeOf(const Plant& plant, const Schedule& schedule, const TimeAxis& axis);

} // namespace hearthplan
