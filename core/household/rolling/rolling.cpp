#include "household/rolling/rolling.h"

#include "household/rolling/charges.h"
#include "household/rolling/forecast.h"
#include "household/rolling/real_time.h"
#include "household/sems/duties.h"
#include "model/arithmetic.h"

#include <stdexcept>

namespace hearthplan {
namespace {

constexpr int rememberedDays = 14;

/// The most driven in any of the last days.
double vehicleReserveKwh(const Plant& plant, int now) {
    const int stepsPerDay = stepsIn(plant, 24);
    if (now < stepsPerDay)
        return plant.household.vehicle.capacityKwh;
    double mostKwh = 0;
    for (int day = 1; day <= rememberedDays && day * stepsPerDay <= now; ++day)
        mostKwh = std::max(mostKwh, sumOf(std::span(plant.tripKwh).subspan(now - day * stepsPerDay, stepsPerDay)));
    return mostKwh;
}

} // namespace

RollingResult operateRolling(const Plant& plant, const Schedule& simulation, const RollingSettings& settings,
                             lp::Method method, const Cancellation& cancellation) {
    if (settings.replanHours < 1 || settings.horizonHours < settings.replanHours)
        throw std::invalid_argument("a plan must last at least an hour, and until the next one");
    const int replanSteps = stepsIn(plant, settings.replanHours);
    const Forecaster forecaster(plant, settings);
    // Each step's duties follow from the rules' run up to that step, which a controller can compute as it goes.
    const Duties duties = dutiesOf(plant, simulation);
    const bool paysForPeak = plant.household.tariff.peakPerKwYear > 0;

    Plan plan;
    double peakKw = 0;
    const auto decide = [&](int step, const Stores& before) {
        if (step % replanSteps == 0) {
            cancellation.throwIfRequested();
            const int stepCount = std::min(stepsIn(plant, settings.horizonHours), plant.stepCount() - step);
            const Situation now{before, step > 0 ? static_cast<const Stores&>(simulation[step - 1]) : before, peakKw,
                                vehicleReserveKwh(plant, step), step + stepCount == plant.stepCount()};
            plan = makePlan(forecaster.outlook(step, stepCount), now, method, cancellation);
        }
        const PlannedStep& planned = plan.steps[step % replanSteps];
        double capKwh = std::max(duties.importLimitKwh[step], planned.expected.gridImportKwh);
        if (paysForPeak)
            capKwh = std::min(capKwh, plant.kwhPerStep(std::max(peakKw, plan.peakKw)));
        return steer(plant, step, before, planned,
                     {duties.lowerC[step], duties.upperC[step], duties.hotWaterKwh[step], capKwh});
    };

    Schedule schedule;
    schedule.reserve(plant.stepCount());
    operate(plant, decide, [&](const Flows& flows) {
        schedule.push_back(flows);
        peakKw = std::max(peakKw, flows.gridImportKwh / plant.stepHours);
    });
    addPeakCharge(plant, schedule);
    return withCharges(std::move(schedule), plant, simulation, method, cancellation);
}

} // namespace hearthplan
