#pragma once

#include "household/sizing/sizing.h"
#include "model/comparison.h"
#include "study/figure_work.h"

namespace hearthplan {

/// One household with certain sizes and insulation, run by a perfect SEMS, with everything bought today.
struct SizedHouse {
    SizingResult result;
    std::optional<double> insulationCm; ///< as entered, if there is none
    double investment = 0;
    double annualCost = 0; ///< NaN if the rooms cannot be kept warm
};

struct CostCurve {
    std::optional<Sized> device;    ///< none for the insulation
    std::vector<SizedHouse> points; ///< by size, the optimum among them
    SizedHouse optimum;

    [[nodiscard]] double sizeOf(const SizedHouse& house) const;
};

struct SizeStudy {
    int household = 0;
    SizingSettings settings;
    SizeOffers offers;
    SizedHouse asEntered;
    SizedHouse optimum; ///< of all sizes together
    std::vector<CostCurve> curves;
};

/// The study must have a household. Without curves, it takes only the few runs of the joint optimum.
SizeStudy studySizes(FigureWork& work, bool withCurves = true);

/// The change that gives the household the optimum's sizes, as a scenario. Its generator is also large enough for plain
/// rules, which set the comfort of a scenario's SEMS and cannot heat ahead.
Record scenarioOf(FigureWork& work, const SizeStudy& sizes);

/// Its key in a household, and that of its size.
std::pair<const char*, const char*> keysOf(Sized device);

} // namespace hearthplan
