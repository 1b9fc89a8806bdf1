#include "study/calibration/shaving_year.h"

#include "household/assembly.h"
#include "household/simulation.h"
#include "model/arithmetic.h"
#include "model/changes.h"
#include "model/digest.h"
#include "model/fields/calibration_fields.h"
#include "model/fields/tables.h"
#include "model/input_error.h"
#include "model/study.h"
#include "study/calibration/calibration.h"
#include "study/figure_work.h"

namespace hearthplan {
namespace {

constexpr int stepMinutes = 15;
constexpr int stepsPerHour = 60 / stepMinutes;

struct Demand {
    Profile electricityKw; ///< less PV, without the cascade's pumps
    Profile heatKw;
    Tariff tariff;
};

bool hasHeatSide(const Study& study, const PeakShavingSettings& settings) {
    return !study.record().part("peak_shaving").part("heat").values().empty() || !settings.heatPumps.empty() ||
           !settings.collectors.empty();
}

Demand modelledDemand(const Study& study, const PeakShavingSettings& settings, const Conditions& conditions) {
    const Profile none(conditions.axis().stepCount());
    if (householdCount(study) == 0) {
        if (!settings.electricity.measuredKwh && !settings.heat.measuredKwh)
            throw InputError("", Text::verbatim("peak_shaving"), Text::tr("needs a building, or a measured load"));
        return {none, none, tariffTable().read(study.record().part("tariff"))};
    }

    const int index = householdNamedOrFirst(study, settings.household);
    Household household = study.household(index);
    household.battery = {};
    if (hasHeatSide(study, settings)) {
        // District heat covers any demand, and buys no electricity.
        household.heating = {.type = HeatingType::DistrictHeating, .capacityKw = powerRangeKw.max};
        household.heatingElement = {};
    }
    Demand demand{{}, {}, household.tariff};
    for (const Flows& flows : simulate(assemblePlant(study, index, household, conditions))) {
        demand.electricityKw.push_back(stepsPerHour * (flows.gridImportKwh - flows.gridExportKwh));
        demand.heatKw.push_back(stepsPerHour * flows.generatorHeatKwh);
    }
    return demand;
}

Demand demandOf(const Study& study, const PeakShavingSettings& settings, const Conditions& conditions) {
    const TimeAxis& axis = conditions.axis();
    Demand demand = modelledDemand(study, settings, conditions);
    for (const auto& [measuredKwh, kw] : {std::pair(&settings.electricity.measuredKwh, &demand.electricityKw),
                                          {&settings.heat.measuredKwh, &demand.heatKw}}) {
        if (*measuredKwh) {
            std::ranges::fill(*kw, 0);
            addInto(*kw, (*measuredKwh)->on(axis, Quantity::Amount), stepsPerHour);
        }
    }
    for (const ScheduledLoad& load : settings.loads)
        addInto(demand.electricityKw, scheduledKw(load, axis));
    for (const PvArray& array : settings.pv)
        addInto(demand.electricityKw, conditions.pvKwh(array), -stepsPerHour);
    return demand;
}

/// Works out one connection, whose load may depend on the controller.
class Shaver {
public:
    Shaver(FigureWork& work, const TimeAxis& axis, const ConnectionSettings& settings)
        : work_(work), axis_(axis), settings_(settings) {}

    [[nodiscard]] ShavedConnection run(ShavedConnection result,
                                       const std::function<Profile(Controller)>& loadKwUnder) const {
        result.tariff.chargePerKw = settings_.peakChargePerKw;
        result.tariff.periodEnds = periodEndsOf(settings_.chargePeriod, axis_);
        result.connection.loadKw = loadKwUnder(Controller::Rules);
        findLimits(result);
        const Shaving byRule = shaveByRule(result.connection, result.limitKw);
        result.failures = failuresOf(result.connection, byRule, result.limitKw);

        Connection planned = result.connection;
        planned.loadKw = loadKwUnder(Controller::Optimal);
        const Connection bare{loadKwUnder(Controller::None)};
        result.years = {billed(shaveByRule(bare, 0), bare.store, result), billed(byRule, planned.store, result),
                        billed(shaveByPlan(planned, planFor(planned, result)), planned.store, result)};
        return result;
    }

private:
    void findLimits(ShavedConnection& result) const {
        constexpr int curvePoints = 17;
        const Connection& connection = result.connection;
        result.lowestLimitKw = lowestLimitKw(connection);
        result.isLimitEntered = settings_.limitKw.has_value();
        result.limitKw = settings_.limitKw.value_or(result.lowestLimitKw);
        result.needed = storeNeededFor(connection, result.limitKw);
        if (connection.peakKw() == 0)
            return;
        // Further down the curve is so steep that it would dwarf the sizes of interest.
        Connection larger = connection;
        larger.store.capacityKwh = std::max(4 * connection.store.capacityKwh, connection.peakKw());
        larger.store.powerKw = std::max(connection.store.powerKw, connection.peakKw());
        result.curve = storeCurve(connection, std::min(result.limitKw, lowestLimitKw(larger)), curvePoints);
    }

    /// It ends the year as full as the rules would, so that it gains nothing by emptying the store.
    [[nodiscard]] Profile planFor(const Connection& connection, const ShavedConnection& result) const {
        const PeakStore& store = connection.store;
        const PeakTariff& tariff = result.tariff;
        const double endKwh = shaveByRule(connection, result.limitKw).levelKwh.back();
        Digest inputs;
        inputs.add("peak shaving").add(connection.loadKw).add(tariff.pricePerKwh).add(tariff.spareWorthPerKwh);
        inputs.add(std::array{store.capacityKwh, store.powerKw, store.chargeEfficiency, store.dischargeEfficiency,
                              store.keptSharePerStep, store.initialShare, tariff.chargePerKw, endKwh});
        inputs.addBits(tariff.periodEnds.size()).addBits(connection.chargesFromNetwork ? 1 : 0);
        const RunOptions& options = work_.options();
        return work_
            .run({{inputs.value(),
                   [&] { return optimalStoreKw(connection, tariff, endKwh, options.method, options.cancellation); }}})
            .front();
    }

    [[nodiscard]] ShavedYear billed(const Shaving& shaving, const PeakStore& store,
                                    const ShavedConnection& result) const {
        const PeakTariff& tariff = result.tariff;
        ShavedYear year{shaving};
        year.monthlyPeaksKw = PeakTariff{.periodEnds = periodEndsOf(ChargePeriod::Month, axis_)}.peaksKw(year.netKw);
        year.peakKw = std::ranges::max(year.monthlyPeaksKw);
        year.peakCost = tariff.chargePerKw * sumOf(tariff.peaksKw(year.netKw));
        for (int step = 0; step < axis_.stepCount(); ++step) {
            const double kwh = year.netKw[step] / stepsPerHour;
            year.drawnKwh += std::max(0.0, kwh);
            // Heat that is to spare is not sold.
            year.energyCost += kwh * (kwh > 0         ? tariff.pricePerKwh[step]
                                      : result.isHeat ? 0
                                                      : tariff.spareWorthPerKwh[step]);
        }
        // What the store starts with is no gift.
        const double spentKwh = store.initialShare * store.capacityKwh - year.levelKwh.back();
        year.energyCost += spentKwh * store.dischargeEfficiency * meanOf(tariff.pricePerKwh);
        return year;
    }

    FigureWork& work_;
    const TimeAxis& axis_;
    const ConnectionSettings& settings_;
};

bool isCoarse(const std::optional<Series>& measuredKwh) {
    return measuredKwh && measuredKwh->data() &&
           axisWithStepCount(measuredKwh->data()->values().size())->stepMinutes > stepMinutes;
}

} // namespace

ShavingYear shavePeaks(const Study& study, ResultCache& cache, const RunOptions& options) {
    PeakShavingSettings settings = peakShavingTable().read(study.record().part("peak_shaving"));
    const auto conditions = conditionsAt(study, stepMinutes, cache);
    const TimeAxis& axis = conditions->axis();
    const Demand demand = demandOf(study, settings, *conditions);
    const Profile electricityPerKwh = demand.tariff.electricityPerKwh.on(axis, Quantity::Level);
    FigureWork work(study, cache, options);
    ShavingYear year{.axis = axis,
                     .cascade = {demand.heatKw, Profile(axis.stepCount()), conditions->outdoorC(), settings.heatPumps},
                     .isMeasuredCoarsely =
                         isCoarse(settings.electricity.measuredKwh) || isCoarse(settings.heat.measuredKwh)};

    Cascade& cascade = year.cascade;
    for (const SolarCollector& collector : settings.collectors)
        addInto(cascade.solarKw,
                collectedKw(collector, conditions->irradianceWm2({collector.tiltDeg, collector.azimuthDeg}),
                            cascade.outdoorC));
    if (hasHeatSide(study, settings)) {
        Profile spareWorthPerKwh = cascade.marginalInputPerKwh();
        std::ranges::transform(spareWorthPerKwh, electricityPerKwh, spareWorthPerKwh.begin(), std::multiplies<>());
        const ShavedConnection heat{.isHeat = true,
                                    .connection = {{},
                                                   storeOf(settings.heat, axis.stepHours()),
                                                   settings.heat.chargesFromNetwork || cascade.pumps.empty()},
                                    .tariff = {settings.heat.pricePerKwh.on(axis, Quantity::Level), spareWorthPerKwh}};
        year.heat = Shaver(work, axis, settings.heat).run(heat, [&](Controller) { return cascade.residualKw(); });
    }

    if (!study.record().part("peak_shaving").part("electricity").find("peak_charge_per_kw") &&
        demand.tariff.peakPerKwYear > 0) {
        settings.electricity.peakChargePerKw = demand.tariff.peakPerKwYear;
        settings.electricity.chargePeriod = ChargePeriod::Year;
    }
    const ShavedConnection electricity{
        .connection = {{}, storeOf(settings.electricity, axis.stepHours())},
        .tariff = {electricityPerKwh, demand.tariff.feedInPerKwh.on(axis, Quantity::Level)}};
    year.electricity = Shaver(work, axis, settings.electricity).run(electricity, [&](Controller controller) {
        Profile loadKw = demand.electricityKw;
        if (year.heat)
            addInto(loadKw, cascade.dispatch(year.heat->under(controller).storeKw).electricityKw);
        return loadKw;
    });
    return year;
}

} // namespace hearthplan
