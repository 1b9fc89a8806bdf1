#include "household/sems/sems_programme.h"

#include "household/sems/programme_builder.h"
#include "model/arithmetic.h"

#include <cmath>

namespace hearthplan {

SemsProgramme makeProgramme(const Plant& plant, const Duties& duties, const ProgrammeOptions& options) {
    return ProgrammeBuilder(plant, duties, options).build();
}

SemsProgramme makeSemsProgramme(const Plant& plant, const Schedule& simulation, const Directions& directions,
                                double overLimitPenalty) {
    ProgrammeOptions options{.directions = directions};
    if (breaksImportLimit(simulation))
        options.overLimitPenalty = overLimitPenalty;
    return makeProgramme(plant, dutiesOf(plant, simulation), options);
}

double overLimitPenaltyPerKwh(const Plant& plant) {
    double dearest = std::max(0.1, plant.household.vehicle.publicPricePerKwh);
    for (const Profile* prices :
         {&plant.prices.electricityPerKwh, &plant.prices.feedInPerKwh, &plant.prices.fuelPerKwh}) {
        for (const double price : *prices)
            dearest = std::max(dearest, std::abs(price));
    }
    return 1000 * dearest + 10 * plant.household.tariff.peakPerKwYear / plant.stepHours;
}

double objectiveOf(const Plant& plant, const Schedule& schedule, double overLimitPenalty) {
    double objective = 0;
    for (int step = 0; step < plant.stepCount(); ++step) {
        const Flows& flows = schedule[step];
        const double feedIn = plant.prices.feedInPerKwh[step];
        objective += flows.cost - flows.petrolLitres * plant.household.vehicle.petrolPerLitre +
                     overLimitPenalty * flows.overImportLimitKwh - tieBreakPerKwh * flows.pvCurtailedKwh -
                     (feedIn < 0 ? 0 : std::max(0.0, tieBreakPerKwh - feedIn)) * flows.gridExportKwh;
    }
    return objective;
}

double billOf(const Plant& plant, const SemsProgramme& sems, const lp::Solution& solution) {
    const SemsVariables& variables = sems.variables;
    double bill = solution.objective;
    const auto reprice = [&](lp::Variable variable, const lp::PerStep& price) {
        if (variable.isAbsent())
            return;
        const lp::Column& column = sems.programme.columns()[variable.index];
        for (int step = 0; step < sems.programme.lengthOf(column); ++step)
            bill += (price[step] - column.cost[step]) * solution.value(variable, step);
    };
    reprice(variables.overLimit, plant.prices.electricityPerKwh);
    reprice(variables.gridExport, 0.0 - lp::PerStep(plant.prices.feedInPerKwh));
    for (const lp::Variable unbilled : {variables.curtailed, variables.space.lacking, variables.hotWater.lacking})
        reprice(unbilled, 0.0);
    for (const lp::Variable share : variables.shares)
        reprice(share, 0.0);
    return bill + sumOf(plant.petrolLitres) * plant.household.vehicle.petrolPerLitre;
}

} // namespace hearthplan
