#include "household/sems/sems.h"

#include "household/sems/replay.h"
#include "lp/solve.h"
#include "lp/sparse_form.h"

#include <cmath>

namespace hearthplan {
namespace {

/// Rounds that fix only the steps where opposite flows meet, before a last one fixes every step.
constexpr int gentleRounds = 1;
constexpr double noticeableKwh = 1e-5;

/// Fixes pairs of opposite flows to the way that they run in `schedule`, which therefore stays feasible.
/// Returns whether anything changed.
bool fixDirections(const SemsVariables& variables, const lp::Solution& solution, const Schedule& schedule,
                   bool everyStep, Directions& directions) {
    const Directions before = directions;
    for (int step = 0; step < std::ssize(schedule); ++step) {
        const auto planned = [&](lp::Variable variable) { return solution.value(variable, step); };
        const auto fix = [&](Direction& direction, double inKwh, double outKwh, double meteredOutKwh) {
            if (direction == Direction::Either && (everyStep || std::min(inKwh, outKwh) > noticeableKwh))
                direction = meteredOutKwh > 0 ? Direction::Out : Direction::In;
        };
        const Flows& flows = schedule[step];
        StepDirections& fixed = directions[step];
        fix(fixed.grid, planned(variables.gridImport) + planned(variables.overLimit), planned(variables.gridExport),
            flows.gridExportKwh);
        fix(fixed.battery, planned(variables.battery.charge), planned(variables.battery.discharge),
            flows.batteryDischargeKwh);
        fix(fixed.vehicle, planned(variables.vehicle.charge), planned(variables.vehicle.discharge),
            flows.vehicleDischargeKwh);
        fix(fixed.room, planned(variables.space.direct) + planned(variables.spaceFromTank), planned(variables.cooling),
            flows.coolingKwh);
    }
    return directions != before;
}

/// The bill, with the penalty for breaking the import limit.
double penalisedCost(const Schedule& schedule, double penaltyPerKwh) {
    double cost = 0;
    for (const Flows& flows : schedule)
        cost += flows.cost + penaltyPerKwh * flows.overImportLimitKwh;
    return cost;
}

/// Below this, a difference in cost is the solver's rounding.
double costTolerance(const Schedule& schedule) {
    double turnover = 1;
    for (const Flows& flows : schedule)
        turnover += std::abs(flows.cost);
    return 2e-6 * turnover;
}

double overLimitKwh(const Schedule& schedule) {
    double kwh = 0;
    for (const Flows& flows : schedule)
        kwh += flows.overImportLimitKwh;
    return kwh;
}

SemsResult optimiseWithPenalty(const Plant& plant, const Schedule& simulation, lp::Method method,
                               const Cancellation& cancellation, double penaltyPerKwh) {
    const double tolerance = costTolerance(simulation);
    SemsResult best{simulation, {.method = method}};
    double bestCost = penalisedCost(simulation, penaltyPerKwh) - tolerance / 100;
    double bound = 0;

    // Where a price is below the feed-in tariff or zero, the programme gains by running opposite flows at once. Its
    // optimum is then only a bound, and a possible schedule is found by fixing directions and solving again.
    Directions directions(plant.stepCount());
    for (int round = 0; round <= gentleRounds + 1; ++round) {
        const SemsProgramme sems = makeSemsProgramme(plant, simulation, directions, penaltyPerKwh);
        const lp::Solution solution = lp::solve(sems.programme, method, cancellation);
        if (solution.outcome == lp::Outcome::NoSolution)
            break;
        const Schedule schedule = replay(plant, simulation, sems.variables, solution);
        if (const double cost = penalisedCost(schedule, penaltyPerKwh); cost < bestCost) {
            best.schedule = schedule;
            bestCost = cost;
        }
        if (round == 0) {
            bound = solution.objective - solution.gap;
            best.optimality.method = solution.method;
        }
        const double objective = objectiveOf(plant, best.schedule, penaltyPerKwh);
        best.optimality.gap = std::max(0.0, objective - bound);
        best.optimality.proven = objective - bound <= std::max(tolerance, 2e-6 * std::abs(objective));
        if (best.optimality.proven || objective <= solution.objective + tolerance ||
            !fixDirections(sems.variables, solution, schedule, round == gentleRounds, directions))
            break;
    }
    return best;
}

} // namespace

SemsResult optimise(const Plant& plant, const Schedule& simulation, lp::Method method,
                    const Cancellation& cancellation) {
    // A store that loses next to nothing can earn even the penalty on that loss. A higher one costs accuracy, so it is
    // used only then.
    const double allowedKwh = (1 + 1e-6) * overLimitKwh(simulation) + 1e-4;
    for (const double factor : {1.0, 1000.0}) {
        SemsResult result =
            optimiseWithPenalty(plant, simulation, method, cancellation, factor * overLimitPenaltyPerKwh(plant));
        if (overLimitKwh(result.schedule) <= allowedKwh)
            return result;
    }
    return {simulation, {.method = method}};
}

std::string semsAsMps(const Plant& plant, const Schedule& simulation) {
    const SemsProgramme sems =
        makeSemsProgramme(plant, simulation, Directions(plant.stepCount()), overLimitPenaltyPerKwh(plant));
    return lp::SparseForm(sems.programme).toMps();
}

} // namespace hearthplan
