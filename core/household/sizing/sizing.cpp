#include "household/sizing/sizing.h"

#include "household/sems/programme_builder.h"
#include "household/sems/replay.h"
#include "household/simulation.h"
#include "household/sizing/resizing.h"
#include "lp/solve.h"
#include "model/arithmetic.h"

#include <bitset>
#include <cmath>
#include <stdexcept>

namespace hearthplan {
namespace {

using Devices = std::bitset<sizedCount>;

/// Closer than this to a bound, as a share of the largest size, is the solver's rounding.
constexpr double dustShare = 1e-5;
constexpr double noticeableKwh = 1e-3;
constexpr int iterationLimit = 3 * lp::usualIterationLimit;

Sizes boundsOf(const SizeOffers& offers, double SizeOffer::*bound) {
    Sizes sizes{};
    std::ranges::transform(offers, sizes.begin(), [bound](const SizeOffer& offer) { return offer.*bound; });
    return sizes;
}

/// The rules with only a generator of `capacityKw` and the smallest tanks, and the vehicle always charged at once.
Schedule simulateBare(const Plant& reference, const SizeOffers& offers, double capacityKw) {
    Sizes sizes = boundsOf(offers, &SizeOffer::least);
    sizes[indexOf(Sized::Pv)] = sizes[indexOf(Sized::Battery)] = 0;
    sizes[indexOf(Sized::Generator)] = capacityKw;
    Plant plant = resized(reference, sizes);
    plant.household.vehicle.gridChargeTo = 1;
    return simulate(plant);
}

/// The same whatever is on offer.
Duties fixedDuties(const Plant& reference) {
    const Schedule yardstick = simulateBare(reference, {}, lp::unbounded);
    Plant wideBelow = reference;
    wideBelow.household.sems.belowSimulationK = lp::unbounded;
    Duties duties = dutiesOf(wideBelow, yardstick);
    for (const auto level : storeLevels)
        duties.leastAtEnd.*level = std::min(duties.leastAtEnd.*level, duties.start.*level);
    return duties;
}

bool lacksHeat(const Flows& flows) {
    return flows.unmetHeatingKwh > 0 ||
           std::min({-flows.unmetHotWaterKwh, flows.spaceTankKwh, flows.hotWaterTankKwh}) < -1e-9;
}

bool rewardsOppositeFlows(const Prices& prices) {
    for (std::size_t step = 0; step < prices.electricityPerKwh.size(); ++step) {
        if (prices.electricityPerKwh[step] < std::max(0.0, prices.feedInPerKwh[step]) || prices.fuelPerKwh[step] < 0)
            return true;
    }
    return false;
}

bool isUsable(const lp::Solution& solution) {
    return solution.residual < 1e-4;
}

double totalOf(const SizingResult& result) {
    return result.deviceCost + result.runningCost + result.penalty;
}

class Search {
public:
    Search(const Plant& reference, const SizeOffers& offers, lp::Method method, const Cancellation& cancellation)
        : reference_(reference), offers_(offers), method_(method), cancellation_(cancellation),
          duties_(fixedDuties(reference)), overLimitPenalty_(overLimitPenaltyPerKwh(reference)),
          // Comfort comes before the import limit, and before a kW that is needed in one step only.
          lackingHeatPenalty_((reference.household.tariff.importLimitKw ? 4 : 1) * overLimitPenalty_ +
                              10 * offers[indexOf(Sized::Generator)].costPerUnit / reference.stepHours) {}

    SizingResult run() {
        Devices bought;
        for (std::size_t device = 0; device < sizedCount; ++device)
            bought[device] = offers_[device].least > 0 || offers_[device].fixedCost == 0;
        explore(offers_, bought);
        if (!best_)
            throw std::runtime_error("no solver could size the devices");
        best_->isProven = isProven_;
        return *best_;
    }

private:
    [[nodiscard]] double fixedCostOf(Devices devices) const {
        double cost = 0;
        for (std::size_t device = 0; device < sizedCount; ++device)
            cost += devices[device] && offers_[device].most > 0 ? offers_[device].fixedCost : 0;
        return cost;
    }

    /// Solves without fixed costs. A cheaper choice must then do without one of the devices that this one uses.
    void explore(const SizeOffers& offers, Devices bought) {
        const std::optional<SizingResult> result =
            solve(offers, best_ ? totalOf(*best_) - fixedCostOf(bought) : lp::unbounded);
        if (!result)
            return;
        if (!best_ ||
            std::pair(!result->keepsComfort, totalOf(*result)) < std::pair(!best_->keepsComfort, totalOf(*best_)))
            best_ = result;

        Devices used;
        std::vector<std::size_t> doubtful;
        for (std::size_t device = 0; device < sizedCount; ++device) {
            used[device] = result->sizes[device] > 0;
            if (used[device] && !bought[device])
                doubtful.push_back(device);
        }
        // Those least likely to go come first, as their fixed costs then tighten the bound for the others.
        std::ranges::sort(doubtful, {}, [&](std::size_t device) {
            return std::pair(device != indexOf(Sized::Generator),
                             -result->sizes[device] * offers[device].costPerUnit / offers[device].fixedCost);
        });
        for (const std::size_t device : doubtful) {
            if (totalOf(*result) - fixedCostOf(used) + fixedCostOf(bought) >= totalOf(*best_))
                return;
            SizeOffers without = offers;
            without[device].most = 0;
            explore(without, bought);
            bought[device] = true;
        }
    }

    [[nodiscard]] ProgrammeOptions optionsFor(const SizeOffers& offers) const {
        ProgrammeOptions options;
        for (std::size_t device = 0; device < sizedCount; ++device) {
            if (const SizeOffer& offer = offers[device]; offer.least < offer.most)
                options.freeSizes[device] = {offer.least / offer.most, offer.costPerUnit * offer.most};
        }
        // Penalties slow the solver, so they are left out where the rules show that there is no need of them.
        const Schedule bare = simulateBare(reference_, offers, offers[indexOf(Sized::Generator)].most);
        if (std::ranges::any_of(bare, lacksHeat))
            options.lackingHeatPenalty = lackingHeatPenalty_;
        if (reference_.household.tariff.importLimitKw)
            options.overLimitPenalty = overLimitPenalty_;
        return options;
    }

    /// Nothing if the total without fixed costs cannot be below `cutoff`.
    std::optional<SizingResult> solve(const SizeOffers& offers, double cutoff) {
        const Plant largest = resized(reference_, boundsOf(offers, &SizeOffer::most));
        const SemsProgramme sems = makeProgramme(largest, duties_, optionsFor(offers));
        for (const SizeOffer& offer : offers)
            cutoff -= offer.least == offer.most ? offer.costPerUnit * offer.most : 0;
        // The objective leaves out petrol and differs from the bill by the tie-break.
        cutoff += tieBreakPerKwh * sumOf(largest.pvKwh) -
                  sumOf(largest.petrolLitres) * largest.household.vehicle.petrolPerLitre;
        std::optional<lp::Solution> found = lp::Solution{.residual = lp::unbounded};
        if (method_ == lp::Method::Staged)
            found = lp::solveStagedBelow(sems.programme, cutoff, cancellation_, iterationLimit);
        if (!found)
            return std::nullopt;
        // GLPK can take minutes over such a year, so it is not called in for a mere proof or a last digit.
        if (!isUsable(*found))
            found = lp::solve(sems.programme, lp::Method::Glpk, cancellation_);
        const lp::Solution& solution = *found;
        isProven_ = isProven_ && solution.outcome == lp::Outcome::Optimal;
        if (!isUsable(solution))
            return std::nullopt;

        SizingResult result{.runningCost = billOf(largest, sems, solution)};
        for (std::size_t device = 0; device < sizedCount; ++device) {
            const SizeOffer& offer = offers[device];
            double& size = result.sizes[device] = offer.most * solution.value(sems.variables.shares[device]);
            if (size < offer.least + dustShare * offer.most)
                size = offer.least;
            else if (size > (1 - dustShare) * offer.most)
                size = offer.most;
            result.deviceCost += size > 0 ? offer.fixedCost + offer.costPerUnit * size : 0;
        }
        addTotals(sems.variables, solution, result);
        return result;
    }

    void addTotals(const SemsVariables& variables, const lp::Solution& solution, SizingResult& result) const {
        const Plant plant = resized(reference_, result.sizes);
        const Schedule schedule = operate(plant, [&](int step, const Stores& before) {
            return follow(plant, variables, solution, step, before, plant.hotWaterKwh[step]);
        });
        double turnover = 1;
        for (int step = 0; const Flows& flows : schedule) {
            result.meteredCost += flows.cost;
            turnover += std::abs(flows.cost);
            result.co2Kg += flows.co2Kg;
            result.gridImportKwh += flows.gridImportKwh;
            result.spaceHeatingKwh += flows.spaceHeatingKwh;
            result.overImportLimitKwh += solution.value(variables.overLimit, step);
            result.lackingHeatKwh +=
                solution.value(variables.space.lacking, step) + solution.value(variables.hotWater.lacking, step);
            ++step;
        }
        result.penalty = overLimitPenalty_ * result.overImportLimitKwh + lackingHeatPenalty_ * result.lackingHeatKwh;
        result.keepsComfort = result.lackingHeatKwh < noticeableKwh;
        result.isOnlyBound =
            rewardsOppositeFlows(plant.prices) && result.meteredCost > result.runningCost + 1e-4 * turnover;
    }

    const Plant& reference_;
    const SizeOffers& offers_;
    lp::Method method_;
    const Cancellation& cancellation_;
    Duties duties_;
    double overLimitPenalty_;
    double lackingHeatPenalty_;
    std::optional<SizingResult> best_;
    bool isProven_ = true;
};

} // namespace

SizingResult optimiseSizes(const Plant& reference, const SizeOffers& offers, lp::Method method,
                           const Cancellation& cancellation) {
    for (const SizeOffer& offer : offers) {
        if (!std::isfinite(offer.least + offer.most + offer.costPerUnit + offer.fixedCost) || offer.least < 0 ||
            offer.most < offer.least || offer.fixedCost < 0)
            throw std::invalid_argument(
                "an offer needs finite numbers, sizes in order from zero, and no negative fixed cost");
    }
    return Search(reference, offers, method, cancellation).run();
}

} // namespace hearthplan
