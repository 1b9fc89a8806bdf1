#include "study/notices.h"

#include "geo/local_frame.h"
#include "household/assumptions.h"
#include "model/arithmetic.h"
#include "model/fields/tables.h"
#include "study/edits.h"
#include "study/wording.h"

#include <cmath>

namespace hearthplan {
namespace {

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

/// Input that is allowed, but more likely a slip of unit or key.
void addSlips(const Household& household, const Record& entered, const Totals& year, const std::string& currency,
              QStringList& notices) {
    if (year.appliancesKwh + year.hotWaterKwh > 2000 * std::max(household.building.floorAreaM2, 50.0)) {
        notices += translated(
            Text::tr("Appliances and hot water take %1 kWh a year. A plain number is per hour, not per year.")
                .arg(figureText(year.appliancesKwh + year.hotWaterKwh)));
    }
    const Series& price = household.tariff.electricityPerKwh;
    const Profile prices = price.plainNumber() ? Profile{*price.plainNumber()} : price.on({}, Quantity::Level);
    const double meanPrice = meanOf(prices);
    if (currency == "€" && meanPrice > 5)
        notices += translated(Text::tr("Electricity costs %1 € a kWh on average. Is that a price in cents, or per MWh?")
                                  .arg(figureText(meanPrice, 2)));
    for (const Part& part : householdTable().parts) {
        const Record device = entered.part(part.key);
        for (const auto& [key, value] : device.values()) {
            if (!part.component->applies(*part.component->field(key), device))
                notices += translated(Text::tr("%1.%2 has no effect with this type.").arg(part.key).arg(key));
        }
    }
}

Text limitNotice(const Household& household, const HouseholdResult& result) {
    const Totals& simulated = result.simulation.summary.year;
    Text broken = Text::tr("The simulation breaks the import limit of %1 kW for %2 h, by %3 kWh in all.")
                      .arg(figureText(household.tariff.importLimitKw.value_or(0), 1))
                      .arg(figureText(simulated.hoursOverImportLimit, simulated.hoursOverImportLimit < 1 ? 2 : 0))
                      .arg(figureText(simulated.overImportLimitKwh, 1));
    if (!result.sems)
        return broken;
    const Totals& optimised = result.sems->summary.year;
    if (optimised.hoursOverImportLimit == 0)
        return Text::tr("%1 SEMS keeps it, which may cost more.").arg(broken);
    return Text::tr("%1 SEMS cannot get that below %2 kWh.")
        .arg(broken)
        .arg(figureText(optimised.overImportLimitKwh, 1));
}

} // namespace

bool isInEuros(const Record& study) {
    const QString currency = QString::fromStdString(currencyOf(study)).trimmed();
    return currency == u"€" || currency.startsWith(u"eur", Qt::CaseInsensitive);
}

QStringList costNotices(const Record& study) {
    if (isInEuros(study) || study.part("costs").find("per_euro"))
        return {};
    return {translated(Text::tr("The default prices of technologies are in euros, and count here as %1. Enter what one "
                                "euro is, under the prices (costs.per_euro).")
                           .arg(currencyOf(study)))};
}

QStringList studyNotices(const Study& study) {
    QStringList notices;
    const Record tariff = study.record().part("tariff");
    const auto isPriced = [&](const char* key) {
        return tariff.find(key) ||
               std::ranges::all_of(study.record().parts("households"),
                                   [key](const Record& household) { return household.part("tariff").find(key); });
    };
    if (!isInEuros(study) && !isPriced("electricity_per_kwh"))
        notices += translated(Text::tr("The electricity price is the default, in euros, though the currency is %1.")
                                  .arg(currencyOf(study)));
    constexpr double farKm = 400;
    const Weather weather = weatherOf(study);
    const Point away = LocalFrame(placeOf(study)).toMetres({weather.longitudeDeg, weather.latitudeDeg});
    if (const double km = std::hypot(away.x, away.y) / 1000; km > farKm)
        notices += translated(Text::tr("The weather is that of a place %1 km from the buildings.").arg(figureText(km)));
    const auto isAsked = [&](const char* key) { return !study.record().parts(key).empty(); };
    if (householdCount(study) == 0 &&
        std::ranges::none_of(std::array{"calibration", "peak_shaving", "district", "pathway", "region"}, isAsked))
        notices += translated(Text::tr("The study has no households."));
    return notices;
}

QStringList householdNotices(const Study& study, int index, const HouseholdResult& result) {
    const AssumedHousehold assumed = assumeHousehold(study, index);
    const Household household = householdTable().read(assumed.effective);
    const Weather weather = weatherOf(study);
    const Totals& year = result.simulation.summary.year;
    QStringList notices;
    for (const Text& notice : assumed.notices)
        notices += translated(notice);
    if (year.hoursTooCold >= 1) {
        const bool hasHeating = household.heating.capacityKw + household.heatingElement.capacityKw > 0;
        notices +=
            translated((hasHeating ? Text::tr("The heating is too small: the rooms stay below the set point for %1 h.")
                                   : Text::tr("There is no heating: the rooms stay below the set point for %1 h."))
                           .arg(figureText(year.hoursTooCold)));
    }
    if (year.hoursTooWarm >= 1000)
        notices += translated(
            Text::tr("The rooms are too warm for over 1,000 h. The model opens no windows, so it overstates this."));
    addSlips(household, study.record().part("households", index), year, currencyOf(study), notices);
    const bool hasUsualFuelPrice =
        !household.tariff.fuelPerKwh && !assumed.effective.part("heating").find("usual_fuel_per_kwh");
    if (!isInEuros(study) && year.fuelKwh > 0 && hasUsualFuelPrice)
        notices += translated(
            Text::tr("The fuel price is the default, in euros, though the currency is %1.").arg(currencyOf(study)));
    if (year.unmetHotWaterKwh >= 1)
        notices +=
            translated(Text::tr("%1 kWh of hot water cannot be supplied.").arg(figureText(year.unmetHotWaterKwh)));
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
                .arg(figureText(*result.optimality.gap, 2))
                .arg(currencyOf(study)));
    }
    return notices;
}

} // namespace hearthplan
