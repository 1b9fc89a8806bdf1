#include "calibration/fit.h"

#include "model/arithmetic.h"

#include <algorithm>

namespace hearthplan {
namespace {

constexpr std::array unknowns{&Tuning::logLoss,         &Tuning::logSplit,      &Tuning::logMass,
                              &Tuning::sunFactor,       &Tuning::warmerK,       &Tuning::nightSetbackK,
                              &Tuning::weekendSetbackK, &Tuning::weekdayBaseKw, &Tuning::weekendBaseKw};

/// In the order of the unknowns, and wide: they only settle what the readings leave open.
std::vector<Prior> priorsOf(const MeterModel& building, ThermalModel model, const Readings& readings,
                            bool fitsSetPoints) {
    const bool hasHours = readings.resolution == Resolution::Hourly;
    const bool hasDays = readings.resolution <= Resolution::Daily;
    const bool hasSeasons = readings.showsSeasons();
    const auto freeIf = [](bool isFree, double deviation) { return isFree ? deviation : 0; };

    const double meanKw = readings.meanKw();
    const double baseKw = std::min(building.described().weekdayBaseKw, 0.8 * meanKw);
    const double capacityJM2K = building.plant().household.building.capacityJM2K;
    const bool isZone = model == ThermalModel::Zone;
    return {{0, 1.5, std::log(0.02), std::log(isZone ? std::min(50.0, building.mostLossFactor()) : 50)},
            {isZone ? 0 : -1.5, freeIf(!isZone, 1.5), -6, 4},
            {0, freeIf(isZone && hasDays, 0.7), std::log(20'000 / capacityJM2K), std::log(1'500'000 / capacityJM2K)},
            {1, freeIf(hasSeasons, hasDays ? 1 : 0.3), 0, 10},
            {0, freeIf(fitsSetPoints && hasSeasons, 2), -10, 6},
            {0, freeIf(fitsSetPoints && hasHours, 3), -5, 15},
            {0, freeIf(fitsSetPoints && hasDays, 3), -5, 15},
            {baseKw, freeIf(hasSeasons, meanKw), 0, 3 * meanKw},
            {baseKw, freeIf(hasDays, meanKw), 0, 3 * meanKw}};
}

double rootMeanSquare(const Numbers& values, double freedom) {
    return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0) / freedom);
}

/// How many neighbouring residuals tell as much as one independent one would, from their lag-1 autocorrelation.
double redundancyOf(const Numbers& residuals) {
    const double squares = std::inner_product(residuals.begin(), residuals.end(), residuals.begin(), 0.0);
    const double products = std::inner_product(residuals.begin() + 1, residuals.end(), residuals.begin(), 0.0);
    const double correlation = squares > 0 ? std::clamp(products / squares, 0.0, 0.9) : 0;
    return (1 + correlation) / (1 - correlation);
}

/// Measured less modelled, in kW.
struct Misfit {
    Numbers ofPeriods;
    Numbers withinDays;   ///< what neither the day's mean nor the habit explains
    WeeklySchedule habit; ///< the mean of each hour of a weekday and of a weekend, less that of its day
};

Misfit misfitOf(const MeterModel& building, const Readings& readings, const std::vector<Period>& periods,
                const Profile& modelledKwh) {
    Misfit misfit;
    const auto habitOf = [&](const Period& day) -> std::array<double, 24>& {
        return building.isWeekend(day.firstHour) ? misfit.habit.weekend : misfit.habit.weekday;
    };
    for (const Period& period : periods)
        misfit.ofPeriods.push_back((period.kwh - period.totalOf(modelledKwh)) / period.hourCount);
    if (readings.resolution != Resolution::Hourly)
        return misfit;

    const auto weekendCount =
        std::ranges::count_if(periods, [&](const Period& day) { return building.isWeekend(day.firstHour); });
    for (std::size_t index = 0; index < periods.size(); ++index) {
        const Period& day = periods[index];
        const auto alike =
            static_cast<double>(building.isWeekend(day.firstHour) ? weekendCount : std::ssize(periods) - weekendCount);
        for (int hour = day.firstHour; hour < day.firstHour + 24; ++hour)
            misfit.withinDays.push_back(readings.hourlyKwh[hour] - modelledKwh[hour] - misfit.ofPeriods[index]);
        addInto(habitOf(day), std::span(misfit.withinDays).last(24), 1 / alike);
    }
    for (std::size_t index = 0; index < periods.size(); ++index)
        addInto(std::span(misfit.withinDays).subspan(24 * index, 24), habitOf(periods[index]), -1);
    return misfit;
}

/// The base load follows the habit as far as it can without falling below zero, and keeps its mean.
std::array<double, 24> shapedBase(double meanKw, const std::array<double, 24>& habitKw) {
    std::array<double, 24> baseKw{};
    std::ranges::transform(habitKw, baseKw.begin(), [meanKw](double kw) { return std::max(0.0, meanKw + kw); });
    const double factor = meanKw > 0 ? meanKw / meanOf(baseKw) : 0;
    for (double& kw : baseKw)
        kw *= factor;
    return baseKw;
}

double squaresOf(const std::vector<Period>& periods, const Profile& modelledKwh) {
    double squares = 0;
    for (const Period& period : periods)
        squares += std::pow(period.kwh - period.totalOf(modelledKwh), 2);
    return squares;
}

/// The warm stretch of at least four weeks in which no heating would meet the readings best, if there is one.
std::optional<Shutdown> likelyShutdown(const Fit& fit, const MeterModel& building, const std::vector<Period>& days) {
    Tuning tuning = fit.tuning;
    tuning.shutdown = {};
    const Profile heatedKwh = building.meterKwh(fit.model, tuning);
    tuning.shutdown = {0, building.axis().stepCount()};
    const Profile unheatedKwh = building.meterKwh(fit.model, tuning);

    Shutdown best;
    double bestGain = 0;
    Shutdown stretch;
    double gain = 0;
    for (const Period& day : days) {
        if (gain <= 0)
            stretch.fromHour = day.firstHour;
        gain = std::max(gain, 0.0) + squaresOf({day}, heatedKwh) - squaresOf({day}, unheatedKwh);
        stretch.toHour = day.firstHour + day.hourCount;
        if (gain > bestGain) {
            bestGain = gain;
            best = stretch;
        }
    }
    const Profile& outdoorC = building.plant().outdoorC;
    const Period off{best.fromHour, best.toHour - best.fromHour};
    return off.dayCount() >= 28 && off.totalOf(outdoorC) > off.hourCount * meanOf(outdoorC) ? std::optional(best)
                                                                                            : std::nullopt;
}

/// Goes on from where `fit` is. The noise is not known, so it is estimated from the residuals between rounds.
void improve(Fit& fit, const MeterModel& building, const Readings& readings, const std::vector<Period>& periods,
             const Cancellation& cancellation) {
    constexpr int rounds = 3;
    const auto misfitAt = [&](const Numbers& values) {
        cancellation.throwIfRequested();
        return misfitOf(building, readings, periods, building.meterKwh(fit.model, fit.tuningAt(values)));
    };
    const double leastNoiseKw = 0.001 * readings.meanKw();
    const auto count = static_cast<double>(periods.size());
    const auto freeCount =
        static_cast<double>(std::ranges::count_if(fit.priors, [](const Prior& prior) { return prior.deviation > 0; }));
    for (int round = 0; round < rounds; ++round) {
        const Misfit before = misfitAt(fit.posterior.best);
        const auto noiseKw = [&](const Numbers& residuals, double freedom, double redundancy) {
            if (round == 0)
                return 0.05 * readings.meanKw();
            return std::sqrt(redundancy) * std::max(leastNoiseKw, freedom < 1 ? 0 : rootMeanSquare(residuals, freedom));
        };
        // Hours that err alike show a fault of the model rather than noise, such as a thermostat's quirks. They count
        // for so little that the daily totals decide the heat loss.
        const double redundancy = redundancyOf(before.ofPeriods);
        const double periodNoiseKw = noiseKw(before.ofPeriods, count - freeCount, redundancy);
        const double hourNoiseKw =
            before.withinDays.empty()
                ? 1
                : noiseKw(before.withinDays, 23 * count, redundancy * std::pow(redundancyOf(before.withinDays), 3)) *
                      (round == 0 ? 10 : 1);
        const auto residualsAt = [&](const Numbers& values) {
            const Misfit misfit = misfitAt(values);
            Numbers residuals(misfit.ofPeriods.size() + misfit.withinDays.size());
            addInto(std::span(residuals).first(misfit.ofPeriods.size()), misfit.ofPeriods, 1 / periodNoiseKw);
            addInto(std::span(residuals).last(misfit.withinDays.size()), misfit.withinDays, 1 / hourNoiseKw);
            return residuals;
        };
        fit.posterior = leastSquares(residualsAt, fit.priors, fit.posterior.best);
    }

    fit.tuning = fit.tuningAt(fit.posterior.best);
    const WeeklySchedule habit = misfitAt(fit.posterior.best).habit;
    fit.baseKw = {shapedBase(fit.tuning.weekdayBaseKw, habit.weekday),
                  shapedBase(fit.tuning.weekendBaseKw, habit.weekend)};
    Tuning withoutBase = fit.tuning;
    withoutBase.weekdayBaseKw = withoutBase.weekendBaseKw = 0;
    fit.meterKwh = building.meterKwh(fit.model, withoutBase);
    addInto(fit.meterKwh, Series(fit.baseKw).on(building.axis(), Quantity::Amount));
}

/// A few bills are met exactly, but only given a set point and a base load. Of the heat loss, an error of 2 K is some
/// 15 %; one of a quarter of the mean heating in the base load is the more, the milder the bills' months are.
double varianceOfAssumptions(const MeterModel& building, const Fit& fit, const Readings& readings) {
    const Profile heatKwh = building.spaceHeatKwh(fit.model, fit.tuning);
    double billedKwh = 0;
    double meanKwh = 0;
    for (const Period& period : readings.periods) {
        billedKwh += period.totalOf(heatKwh);
        meanKwh += period.hourCount * meanOf(heatKwh);
    }
    const double ofBaseLoad = billedKwh > 0 ? 0.25 * meanKwh / billedKwh : 1;
    return 0.15 * 0.15 + std::pow(std::min(ofBaseLoad, 1.0), 2);
}

/// A shutdown has to earn its two dates, by a fifth of the squared error.
void improveWithShutdown(Fit& fit, const MeterModel& building, const Readings& readings,
                         const std::vector<Period>& periods, const FitOptions& options) {
    improve(fit, building, readings, periods, options.cancellation);
    if (!options.fitsSetPoints || readings.resolution > Resolution::Daily)
        return;
    Fit trial = fit;
    for (int round = 0; round < 2; ++round) {
        const std::optional<Shutdown> shutdown = likelyShutdown(trial, building, periods);
        if (!shutdown)
            break;
        trial.tuning.shutdown = *shutdown;
        improve(trial, building, readings, periods, options.cancellation);
    }
    const bool hadOne = fit.tuning.shutdown.toHour > 0;
    if (squaresOf(periods, trial.meterKwh) < (hadOne ? 1 : 0.8) * squaresOf(periods, fit.meterKwh))
        fit = std::move(trial);
}

} // namespace

Tuning Fit::tuningAt(const Numbers& values) const {
    Tuning result{.shutdown = tuning.shutdown};
    for (std::size_t index = 0; index < unknowns.size(); ++index)
        result.*unknowns[index] = values[index];
    if (hasOneBaseLoad)
        result.weekendBaseKw = result.weekdayBaseKw;
    return result;
}

bool Fit::isLossAtBound() const {
    return tuning.logLoss < priors.front().min + 1e-6 || tuning.logLoss > priors.front().max - 1e-6;
}

Fit fitToReadings(const MeterModel& building, ThermalModel model, const Readings& readings, const FitOptions& options) {
    Fit fit{.model = model,
            .priors = priorsOf(building, model, readings, options.fitsSetPoints),
            .hasOneBaseLoad = readings.resolution > Resolution::Daily};
    std::ranges::transform(fit.priors, std::back_inserter(fit.posterior.best), &Prior::mean);

    std::vector<Period> seen = readings.periods;
    if (std::erase_if(seen, std::mem_fn(&Period::isHeldOut)) > 0) {
        improveWithShutdown(fit, building, readings, seen, options);
        fit.heldOut = agreementsOf(readings, fit.meterKwh, building.axis(), true);
    }
    improveWithShutdown(fit, building, readings, readings.periods, options);
    if (!readings.showsSeasons())
        fit.posterior.covariance[0][0] += varianceOfAssumptions(building, fit, readings);
    fit.agreements = agreementsOf(readings, fit.meterKwh, building.axis(), false);
    return fit;
}

} // namespace hearthplan
