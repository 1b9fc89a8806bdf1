#include "study/calibration/calibration.h"

#include "model/arithmetic.h"
#include "model/fields/tables.h"
#include "model/input_error.h"
#include "model/study.h"

namespace hearthplan {
namespace {

/// To four digits, which is more than any fit knows.
double tidy(double value) {
    return value == 0 ? 0 : rounded(value, std::max(0, 3 - static_cast<int>(std::floor(std::log10(std::abs(value))))));
}

/// The plainest series with these hourly values: a number, a weekly schedule, or all of them.
Series plainestSeries(Profile values, const MeterModel& building) {
    WeeklySchedule week;
    for (int hour = 0; hour < std::ssize(values); ++hour)
        (building.isWeekend(hour) ? week.weekend : week.weekday)[hour % 24] = values[hour] = rounded(values[hour], 4);
    if (std::ranges::min(values) == std::ranges::max(values))
        return Series(values.front());
    if (Series(week).on(building.axis(), Quantity::Level) == values)
        return Series(week);
    return Series(std::make_shared<const SeriesData>("calibration", std::move(values)));
}

Record zoneEntries(Record entered, const MeterModel& model, const Tuning& tuning) {
    const Building fitted = model.buildingAt(tuning);
    for (const auto& [key, value] : {std::pair("h_opaque_w_k", fitted.hOpaqueWK),
                                     {"h_window_w_k", fitted.hWindowWK},
                                     {"h_ventilation_w_k", fitted.hVentilationWK},
                                     {"capacity_j_m2k", fitted.capacityJM2K}})
        entered.set(key, tidy(value));
    if (fitted.skyLossW > 0 || entered.find("sky_loss_w"))
        entered.set("sky_loss_w", tidy(fitted.skyLossW));

    const auto enterFaces = [&](const std::string& key, const Faces<double>& areasM2) {
        Record faces;
        const std::vector<Field>& fields = buildingTable().part(key)->component->fields;
        for (std::size_t face = 0; face < fields.size(); ++face)
            faces.set(fields[face].key, tidy(areasM2.*Faces<double>::all()[face]));
        entered.setParts(key, {faces});
    };
    enterFaces("solar_aperture_m2", fitted.solarApertureM2);
    if (!entered.parts("opaque_aperture_m2").empty())
        enterFaces("opaque_aperture_m2", fitted.opaqueApertureM2);

    Profile gainsWM2(model.internalGainW().size());
    addInto(gainsWM2, model.internalGainW(), 1 / fitted.floorAreaM2);
    entered.set("internal_gains_w_m2", plainestSeries(gainsWM2, model));
    return entered;
}

Record occupantEntries(Record entered, const MeterModel& model, const Fit& fit) {
    const Profile setPointC = model.setPointsC(fit.tuning);
    if (setPointC != model.plant().minC) {
        entered.set("min_c", plainestSeries(setPointC, model));
        // The absences are part of the new set points.
        if (model.plant().household.occupants.awayMinC)
            entered.set("away_min_c", std::ceil(std::ranges::max(setPointC)));
    }

    const bool isElectric = model.meter() == MeterKind::Electricity;
    const Profile& describedKwh = isElectric ? model.plant().appliancesKwh : model.plant().hotWaterKwh;
    const double perMeterKwh = model.meter() == MeterKind::Fuel ? model.plant().household.heating.efficiency : 1;
    Profile baseKwh(describedKwh.size());
    addInto(baseKwh, Series(fit.baseKw).on(model.axis(), Quantity::Amount), perMeterKwh);
    const char* key = isElectric ? "appliances_kwh" : "hot_water_kwh";
    if (fit.agreements.empty() && fit.tuning.weekdayBaseKw == model.described().weekdayBaseKw)
        return entered;
    if (!fit.agreements.empty() && fit.agreements.front().resolution == Resolution::Hourly) {
        entered.set(key, plainestSeries(baseKwh, model));
        return entered;
    }

    // Readings by the day or longer tell nothing of its shape, so the building's own stays.
    const Occupants& occupants = model.plant().household.occupants;
    if (Series own = (isElectric ? occupants.appliancesKwh : occupants.hotWaterKwh).value_or(Series());
        sumOf(own.on(model.axis(), Quantity::Amount)) > 0) {
        own = Series(own.source);
        own.annualTotal = tidy(sumOf(baseKwh));
        entered.set(key, own);
    } else if (const double perPersonKwh = sumOf(baseKwh) / occupants.persons;
               perPersonKwh <= 5000 && sumOf(describedKwh) > 0) {
        entered.set(key + std::string("_per_person"), tidy(perPersonKwh));
    } else {
        entered.set(key, plainestSeries(baseKwh, model));
    }
    return entered;
}

} // namespace

Record withCalibratedBuilding(const Calibration& calibration) {
    const MeterModel& model = calibration.building;
    const Path path = householdPath(calibration.household);
    Record study = calibration.study;
    Record household = study.at(path);
    household.setParts("building", {zoneEntries(household.part("building"), model, calibration.zone.tuning)});
    household.setParts("occupants", {occupantEntries(household.part("occupants"), model, calibration.zone)});
    study.replace(path, household);

    // The extra heat is among the gains now, and must not count twice in the next fit.
    Record section = study.part("calibration");
    section.set("extra_heat_kw", std::nullopt);
    section.set("extra_heat_below_c", std::nullopt);
    study.setParts("calibration", {section});

    // The fit knows no limit, so a generator whose size is only assumed must not be one.
    const Household fitted = Study(study, calibration.study).household(calibration.household);
    const double hotWaterKw = fitted.occupants.hotWaterKwh
                                  ? std::ranges::max(fitted.occupants.hotWaterKwh->on(model.axis(), Quantity::Amount))
                                  : 0;
    const double peakKw =
        std::ranges::max(model.spaceHeatKwh(ThermalModel::Zone, calibration.zone.tuning)) + hotWaterKw;
    if (fitted.heating.capacityKw < peakKw && !household.part("heating").find("capacity_kw"))
        study.replace(path / PathStep{"heating"},
                      Record{{"capacity_kw", std::ceil(peakKw)}}.over(household.part("heating")));
    return study;
}

Calibration calibrateOrRefuse(const Study& study, const RunOptions& options) {
    ResultCache cache;
    std::optional<Calibration> calibration = calibrate(study, cache, options);
    if (!calibration)
        throw InputError("", Text::verbatim("calibration"),
                         Text::tr("needs some use in readings_kwh, monthly_kwh or annual_kwh"));
    return std::move(*calibration);
}

Record withCalibratedBuilding(const Study& study, const RunOptions& options) {
    return withCalibratedBuilding(calibrateOrRefuse(study, options));
}

} // namespace hearthplan
