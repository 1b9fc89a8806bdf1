#include "study/calibration/calibration.h"

#include "building/envelope.h"
#include "household/assembly.h"
#include "household/assumptions.h"
#include "model/arithmetic.h"
#include "model/changes.h"
#include "model/fields/calibration_fields.h"
#include "model/fields/tables.h"
#include "model/input_error.h"
#include "model/study.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

/// A meter implies a building, and one that is heated.
Study withHeatedBuilding(const Study& study, const CalibrationSettings& settings) {
    Record changed = study;
    if (householdCount(changed) == 0)
        changed.addPart("households", {{"name", translated(Text::tr("Building")).toStdString()}});
    const Path path = householdPath(householdNamedOrFirst(changed, settings.household));
    if (changed.at(path).parts("heating").empty()) {
        constexpr std::array typeByMeter{"gas_boiler", "gas_boiler", "district_heating", "air_heat_pump"};
        changed.replace(path / PathStep{"heating"},
                        {{"type", std::string(typeByMeter[static_cast<std::size_t>(settings.meter)])}});
    }
    return Study(changed, study);
}

MeterKind meterOf(const CalibrationSettings& settings, const Household& household) {
    const bool isElectric = household.heating.isElectric();
    if (settings.meter == MeterKind::ByHeating)
        return isElectric ? MeterKind::Electricity : MeterKind::Fuel;
    if (settings.meter != MeterKind::Heat && (settings.meter == MeterKind::Electricity) != isElectric) {
        const Text cause = isElectric ? Text::tr("counts fuel, but “%1” is heated by electricity. Change its heating "
                                                 "to what it was when the meter was read")
                                      : Text::tr("counts electricity, but “%1” is not heated by it. Change its heating "
                                                 "to what it was when the meter was read");
        throw InputError("", Text::verbatim("calibration.meter"), cause.arg(household.name));
    }
    return settings.meter;
}

TwoNode boxOf(const Study& study, int index, const Household& household, const BoxSettings& entered) {
    // Insulation comes with the areas of the elements, from the outline or from a plain house.
    Record insulated = study.record().part("households", index);
    insulated.setParts("insulation", {insulated.part("insulation")});
    const AssumedHousehold assumed = assumeHousehold(study, index, insulated);
    const Insulation elements = insulationTable().read(assumed.effective.part("insulation"));
    const Building& zone = household.building;

    const double outerM2 =
        entered.outerAreaM2.value_or(std::max(1.0, elements.wallM2 + elements.windowM2 + elements.roofM2));
    return {entered.innerAreaM2.value_or(outerM2), outerM2,
            entered.airVolumeM3.value_or(assumed.measurements ? assumed.measurements->volumeM3
                                                              : airingHeightM * zone.floorAreaM2),
            entered.wallVolumeM3 ? *entered.wallVolumeM3 * entered.wallDensityKgM3 * entered.wallCapacityJKgK
                                 : zone.capacityJM2K * zone.floorAreaM2};
}

MeterModel meterModelOf(const Study& study, int index, const CalibrationSettings& settings,
                        const Conditions& conditions) {
    Household household = study.household(index);
    household.name = householdName(study, index);
    return {assemblePlant(study, index, household, conditions), conditions.axis(),
            boxOf(study, index, household, settings.box), meterOf(settings, household), settings};
}

/// That of an ordinary building whose use follows the weather as much. Of a few bills, a fifth is taken as base load.
double floorAreaByUseM2(const MeterModel& ordinary, const Readings& readings) {
    const Profile heatingKwh = ordinary.meterKwh(ThermalModel::Zone, {});
    const double ifAllWereHeating = readings.meanKw() / std::max(meanOf(heatingKwh), 0.05);
    const double factor = readings.showsSeasons() ? std::clamp(lineFitOf(readings, heatingKwh).slope,
                                                               0.01 * ifAllWereHeating, ifAllWereHeating)
                                                  : 0.8 * ifAllWereHeating;
    return std::clamp(10 * std::round(factor * ordinary.plant().household.building.floorAreaM2 / 10), 10.0, 1e6);
}

} // namespace

std::shared_ptr<const Conditions> conditionsAt(const Study& study, int stepMinutes, ResultCache& cache) {
    const TimeAxis axis{timeOf(study).year, stepMinutes};
    return axis == timeOf(study) ? cache.conditionsOf(study) : std::make_shared<Conditions>(weatherOf(study), axis);
}

std::optional<Calibration> calibrate(const Study& study, ResultCache& cache, const RunOptions& options) {
    const CalibrationSettings settings = calibrationTable().read(study.record().part("calibration"));
    const auto conditions = conditionsAt(study, 60, cache);
    Readings readings = readingsOf(settings, conditions->axis(), weatherOf(study).temperatureC.has_value());
    if (readings.meanKw() <= 0)
        return std::nullopt;

    Study prepared = withHeatedBuilding(study, settings);
    const int index = householdNamedOrFirst(prepared, settings.household);
    const Path zonePath = householdPath(index) / PathStep{"building"};
    const bool isAreaUnknown = !prepared.isOnMap(index) && prepared.record().at(zonePath).values().empty();
    if (isAreaUnknown) {
        Record sized = prepared;
        const double areaM2 = floorAreaByUseM2(meterModelOf(prepared, index, settings, *conditions), readings);
        sized.replace(zonePath, Record{{"floor_area_m2", areaM2}}.over(sized.at(zonePath)));
        prepared = Study(sized, prepared);
    }

    Calibration calibration{prepared,
                            index,
                            isAreaUnknown,
                            study.record().part("households", index).parts("heating").empty(),
                            std::move(readings),
                            meterModelOf(prepared, index, settings, *conditions)};
    constexpr double mostGainWM2 = 500;
    if (const double areaM2 = calibration.building.plant().household.building.floorAreaM2;
        std::ranges::max(calibration.building.internalGainW()) > mostGainWM2 * areaM2)
        throw InputError("", Text::verbatim("calibration.extra_heat_kw"),
                         Text::tr("is more than %1 m² can take. It is a power, not a year's energy").arg(areaM2));
    inParallel(2, options, [&](std::size_t which) {
        (which == 0 ? calibration.twoNode : calibration.zone) =
            fitToReadings(calibration.building, which == 0 ? ThermalModel::TwoNode : ThermalModel::Zone,
                          calibration.readings, {settings.fitsSetPoints, options.cancellation});
    });
    return calibration;
}

} // namespace hearthplan
