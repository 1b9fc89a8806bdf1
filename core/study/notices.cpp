#include "study/notices.h"

#include "model/study.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

Text figure(double value, int decimals = 0) {
    return Text::verbatim(formatted(Number{value, decimals}).toStdString());
}

bool usesGeneratedSun(const Household& household, const Weather& weather) {
    if (weather.ghiWm2)
        return false;
    for (std::size_t face = 0; face < Faces<double>::all().size(); ++face) {
        const auto area = Faces<double>::all()[face];
        const double apertureM2 = household.building.solarApertureM2.*area + household.building.opaqueApertureM2.*area;
        if (apertureM2 > 0 && !(weather.facadeWm2.*Faces<std::optional<Series>>::all()[face]))
            return true;
    }
    return std::ranges::any_of(household.pv, [](const PvArray& array) { return !array.yieldKwhPerKwp; });
}

Text limitNotice(const Household& household, const HouseholdResult& result) {
    const Totals& simulated = result.simulation.summary.year;
    const Text broken = Text::tr("The simulation breaks the import limit of %1 kW for %2 h, by %3 kWh in all.")
                            .arg(figure(household.tariff.importLimitKw.value_or(0), 1))
                            .arg(figure(simulated.hoursOverImportLimit, simulated.hoursOverImportLimit < 1 ? 2 : 0))
                            .arg(figure(simulated.overImportLimitKwh, 1));
    if (!result.sems)
        return broken;
    const Totals& optimised = result.sems->summary.year;
    if (optimised.hoursOverImportLimit == 0)
        return Text::tr("%1 SEMS keeps it, which may cost more.").arg(broken);
    return Text::tr("%1 SEMS cannot get that below %2 kWh.").arg(broken).arg(figure(optimised.overImportLimitKwh, 1));
}

} // namespace

QStringList studyNotices(const Record& study) {
    QStringList notices;
    if (!study.parts("community").empty())
        notices += translated(Text::tr("The \"community\" section is kept, but this version does not compute it."));
    if (householdCount(study) == 0)
        notices += translated(Text::tr("The study has no households."));
    return notices;
}

QStringList householdNotices(const Record& study, int index, const HouseholdResult& result) {
    const Household household = householdOf(study, index);
    const Weather weather = weatherOf(study);
    const Totals& year = result.simulation.summary.year;
    QStringList notices;
    if (year.hoursTooCold >= 1) {
        const bool hasHeating = household.heating.capacityKw + household.heatingElement.capacityKw > 0;
        notices +=
            translated((hasHeating ? Text::tr("The heating is too small: the rooms stay below the set point for %1 h.")
                                   : Text::tr("There is no heating: the rooms stay below the set point for %1 h."))
                           .arg(figure(year.hoursTooCold)));
    }
    if (year.unmetHotWaterKwh >= 1)
        notices += translated(Text::tr("%1 kWh of hot water cannot be supplied.").arg(figure(year.unmetHotWaterKwh)));
    if (year.hoursOverImportLimit > 0)
        notices += translated(limitNotice(household, result));
    if (weather.temperatureC && weather.temperatureC->data() && usesGeneratedSun(household, weather)) {
        notices += translated(
            Text::tr("The temperature is your own, but some of the sun comes from the built-in climate of %1.")
                .arg(weather.climate));
    }
    if (result.sems && !result.optimality.gap) {
        notices += translated(Text::tr("Neither solver found a schedule, so SEMS shows the simulation's."));
    } else if (result.sems && !result.optimality.proven) {
        notices += translated(
            Text::tr("The SEMS schedule is possible, but not proven optimal. No schedule is more than %1 %2 cheaper.")
                .arg(figure(*result.optimality.gap, 2))
                .arg(currencyOf(study)));
    }
    return notices;
}

} // namespace hearthplan
