#pragma once

#include "household/flows.h"
#include "household/plant.h"
#include "household/sems/directions.h"
#include "household/sems/duties.h"
#include "household/sizing/sized.h"
#include "lp/solution.h"

namespace hearthplan {

struct CircuitVariables {
    lp::Variable direct, intoTank, element;
    lp::Variable lacking; ///< heat that no device makes, where the options allow it
};

struct StoreVariables {
    lp::Variable charge, discharge;
};

struct SemsVariables {
    CircuitVariables space, hotWater;
    lp::Variable spaceFromTank; ///< the element's heat passes through the tank, or is this where there is none
    lp::Variable cooling;
    StoreVariables battery, vehicle;
    lp::Variable publicCharge;
    lp::Variable gridImport, overLimit, gridExport, curtailed, peakKw;
    std::array<lp::Variable, sizedCount> shares; ///< of the plant's sizes; absent where a size is fixed

    [[nodiscard]] lp::Variable share(Sized device) const { return shares[indexOf(device)]; }
};

/// A device of which the programme buys a share, up to the plant's size.
struct FreeSize {
    double leastShare = 0;
    double costOfAll = 0;
};

struct ProgrammeOptions {
    std::span<const StepDirections> directions; ///< empty leaves all open
    std::optional<double> overLimitPenalty;     ///< per kWh; without it the import limit is strict
    std::optional<double> lackingHeatPenalty;   ///< per kWh; without it the devices must make all heat
    Stores worthAtEnd;                          ///< per kelvin or kWh
    double paidPeakKw = 0;                      ///< a peak up to this costs nothing more
    std::array<std::optional<FreeSize>, sizedCount> freeSizes;
};

/// The cost-minimising operation of a household as one linear programme (Yu et al. 2022, eq. 3.11).
struct SemsProgramme {
    lp::Programme programme;
    SemsVariables variables;
};

SemsProgramme makeProgramme(const Plant& plant, const Duties& duties, const ProgrammeOptions& options);

/// The simulation sets the duties and is always a feasible point, unless directions rule it out.
SemsProgramme makeSemsProgramme(const Plant& plant, const Schedule& simulation, const Directions& directions,
                                double overLimitPenalty);

/// A price for each kWh above the import limit, high enough that avoiding it comes before the bill.
double overLimitPenaltyPerKwh(const Plant& plant);

/// The programme's objective for a schedule: its cost, less what no schedule can change, plus penalty and tie-break.
double objectiveOf(const Plant& plant, const Schedule& schedule, double overLimitPenalty);

/// What a solution would be billed if it could be followed as it is: without penalties, tie-break and devices.
double billOf(const Plant& plant, const SemsProgramme& sems, const lp::Solution& solution);

} // namespace hearthplan
