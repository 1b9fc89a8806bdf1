#pragma once

#include "household/flows.h"
#include "household/plant.h"
#include "household/sems/directions.h"
#include "lp/programme.h"

namespace hearthplan {

struct CircuitVariables {
    lp::Variable direct, intoTank, element;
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
    lp::Variable gridImport, overLimit, gridExport;
};

/// The cost-minimising operation of a household as one linear programme (Yu et al. 2022, eq. 3.11).
/// The simulation sets the standard of comfort and is always a feasible point, unless directions rule it out.
struct SemsProgramme {
    lp::Programme programme;
    SemsVariables variables;
};

SemsProgramme makeSemsProgramme(const Plant& plant, const Schedule& simulation, const Directions& directions,
                                double overLimitPenalty);

/// A price for each kWh above the import limit, high enough that avoiding it comes before the bill.
double overLimitPenaltyPerKwh(const Plant& plant);

/// The programme's objective for a schedule: its cost, less what no schedule can change, plus penalty and tie-break.
double objectiveOf(const Plant& plant, const Schedule& schedule, double overLimitPenalty);

} // namespace hearthplan
