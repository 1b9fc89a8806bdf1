#include "calibration/meter_model.h"

#include "building/retrofit.h"
#include "model/arithmetic.h"

namespace hearthplan {

MeterModel::MeterModel(Plant plant, const TimeAxis& axis, const TwoNode& box, MeterKind meter,
                       const CalibrationSettings& settings)
    : plant_(std::move(plant)), axis_(axis), box_(box), meter_(meter), internalGainW_(axis.stepCount()),
      highestC_(plant_.household.occupants.maxC.on(axis, Quantity::Level)),
      meterPerHeatKwh_(meter == MeterKind::Heat ? Profile(axis.stepCount(), 1) : plant_.space.inputPerDirectKwh) {
    const Household& household = plant_.household;
    addInto(internalGainW_, household.building.internalGainsWM2.on(axis, Quantity::Level),
            household.building.floorAreaM2);
    const Profile extraKw = settings.extraHeatKw.on(axis, Quantity::Level);
    for (int hour = 0; hour < axis.stepCount(); ++hour) {
        if (!settings.extraHeatBelowC || plant_.outdoorC[hour] < *settings.extraHeatBelowC)
            internalGainW_[hour] += 1000 * extraKw[hour];
    }
    for (int hour = settings.nightFromH % 24; hour != settings.nightToH % 24; hour = (hour + 1) % 24)
        isNight_[hour] = true;
    for (int day = 0; day < axis.dayCount(); ++day)
        isWeekend_.push_back(axis.weekdayOfDay(day) >= 5);

    unfittedKwh_.resize(axis.stepCount());
    for (const HeatCircuit* circuit : {&plant_.space, &plant_.hotWater})
        addInto(unfittedKwh_, meter == MeterKind::Heat ? meterPerHeatKwh_ : circuit->inputPerTankKwh,
                std::max(0.0, circuit->tank.standingLossKwh));
    if (meter == MeterKind::Electricity) {
        const double fansKw = fanKw(household.building, household.ventilation);
        addInto(unfittedKwh_, plant_.hotWater.inputPerDirectKwh, meanOf(plant_.hotWaterKwh));
        addInto(unfittedKwh_, Profile(axis.stepCount(), fansKw));
        describedBaseKw_ = meanOf(plant_.appliancesKwh) - fansKw;
    } else {
        describedBaseKw_ = meanOf(plant_.hotWaterKwh) * meterPerHeatKwh_[0];
    }
}

Tuning MeterModel::described() const {
    return {.weekdayBaseKw = describedBaseKw_, .weekendBaseKw = describedBaseKw_};
}

double MeterModel::mostLossFactor() const {
    const Building& building = plant_.household.building;
    return 0.9 * building.hSurfaceMassWM2K * building.massAreaFactor * building.floorAreaM2 /
           std::max(building.hOpaqueWK, 1.0);
}

Building MeterModel::buildingAt(const Tuning& tuning) const {
    Building building = plant_.household.building;
    for (double* lossWK : {&building.hOpaqueWK, &building.hWindowWK, &building.hVentilationWK})
        *lossWK *= std::exp(tuning.logLoss);
    building.capacityJM2K *= std::exp(tuning.logMass);
    building.skyLossW *= tuning.sunFactor;
    for (const auto face : Faces<double>::all()) {
        building.solarApertureM2.*face *= tuning.sunFactor;
        building.opaqueApertureM2.*face *= tuning.sunFactor;
    }
    return building;
}

double MeterModel::heatLossWK(ThermalModel model, const Tuning& tuning) const {
    if (model == ThermalModel::TwoNode)
        return boxAt(tuning).heatLossWK();
    const Building building = improved(buildingAt(tuning), plant_.household.insulation, plant_.household.ventilation);
    return building.hOpaqueWK + building.hWindowWK + building.hVentilationWK;
}

// Fitting the loss and its split, rather than h1 and h2, keeps what steady data leave open in one unknown.
TwoNode MeterModel::boxAt(const Tuning& tuning) const {
    const double lossWK = std::max(1.0, heatLossWK(ThermalModel::Zone, {})) * std::exp(tuning.logLoss);
    TwoNode box = box_;
    box.h1WM2K = lossWK * (1 + std::exp(-tuning.logSplit)) / box.innerAreaM2;
    box.h2WM2K = lossWK * (1 + std::exp(tuning.logSplit)) / box.outerAreaM2;
    return box;
}

Profile MeterModel::setPointsC(const Tuning& tuning) const {
    Profile setPointC = plant_.minC;
    for (int hour = 0; hour < std::ssize(setPointC); ++hour) {
        const double setbackK =
            (isNight_[hour % 24] ? tuning.nightSetbackK : 0) + (isWeekend(hour) ? tuning.weekendSetbackK : 0);
        setPointC[hour] = std::min(setPointC[hour] + tuning.warmerK - setbackK, highestC_[hour]);
    }
    constexpr double frostC = 5;
    for (int hour = tuning.shutdown.fromHour; hour < tuning.shutdown.toHour; ++hour)
        setPointC[hour] = std::min(setPointC[hour], frostC);
    return setPointC;
}

Profile MeterModel::spaceHeatKwh(ThermalModel model, const Tuning& tuning) const {
    const Profile setPointC = setPointsC(tuning);
    Profile sunW(setPointC.size());
    addInto(sunW, plant_.solarGainW, tuning.sunFactor);
    if (model == ThermalModel::TwoNode)
        return heatingKwh(boxAt(tuning), {plant_.outdoorC, setPointC, internalGainW_, sunW}, 1);

    const Zone zone = makeZone(improved(buildingAt(tuning), plant_.household.insulation, plant_.household.ventilation),
                               {plant_.outdoorC, internalGainW_, sunW}, 1, setPointC[0]);
    Profile heatKwh(setPointC.size());
    double massC = zone.initialMassC;
    for (int hour = 0; hour < std::ssize(heatKwh); ++hour) {
        heatKwh[hour] = std::max(0.0, setPointC[hour] - zone.air.at(hour, massC, 0)) / zone.air.kelvinPerKwh;
        massC = zone.mass.at(hour, massC, heatKwh[hour]);
    }
    return heatKwh;
}

Profile MeterModel::meterKwh(ThermalModel model, const Tuning& tuning) const {
    Profile kwh = spaceHeatKwh(model, tuning);
    for (int hour = 0; hour < std::ssize(kwh); ++hour)
        kwh[hour] = kwh[hour] * meterPerHeatKwh_[hour] + unfittedKwh_[hour] +
                    (isWeekend(hour) ? tuning.weekendBaseKw : tuning.weekdayBaseKw);
    return kwh;
}

} // namespace hearthplan
