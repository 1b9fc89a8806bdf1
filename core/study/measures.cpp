#include "study/measures.h"

#include "study/wording.h"

#include <cmath>

namespace hearthplan {

Number Measure::in(const Totals* totals) const {
    return {totals ? totals->*member * (std::string_view(unit) == "%" ? 100 : 1) : std::nan(""), decimals};
}

QString Measure::heading(const std::string& currency) const {
    return headingOf(translated(label), unitWith(unit, currency));
}

const std::vector<Measure>& measures() {
    static const std::vector<Measure> list{
        {Text::tr("Cost"), "¤", &Totals::cost, 2,
         Text::tr("A year's electricity, fuel, driving and wear, less the feed-in. No investment.")},
        {Text::tr("CO₂"), "kg", &Totals::co2Kg, 0, Text::tr("From imports, fuel and driving. Exports earn no credit.")},
        {Text::tr("Grid import"), "kWh", &Totals::gridImportKwh, 0, Text::tr("Electricity bought at home.")},
        {Text::tr("Grid export"), "kWh", &Totals::gridExportKwh},
        {Text::tr("Peak import"), "kW", &Totals::peakImportKw, 1, Text::tr("The largest import of any step.")},
        {Text::tr("Self-sufficiency"), "%", &Totals::selfSufficiency, 0,
         Text::tr("The share of the house's electricity that comes from its own PV.")},
        {Text::tr("Self-consumption"), "%", &Totals::selfConsumption, 0,
         Text::tr("The share of the PV yield that is used in the house.")},
        {Text::tr("PV yield"), "kWh", &Totals::pvKwh},
        {Text::tr("PV curtailed"), "kWh", &Totals::pvCurtailedKwh},
        {Text::tr("Appliances"), "kWh", &Totals::appliancesKwh},
        {Text::tr("Space heating"), "kWh", &Totals::spaceHeatingKwh, 0, Text::tr("Heat given to the rooms.")},
        {Text::tr("Heat demand"), "kWh/m²", &Totals::spaceHeatingKwhM2, 0, Text::tr("Space heating per floor area.")},
        {Text::tr("Hot water"), "kWh", &Totals::hotWaterKwh},
        {Text::tr("Cooling"), "kWh", &Totals::coolingKwh},
        {Text::tr("Fuel"), "kWh", &Totals::fuelKwh},
        {Text::tr("Electricity for the generator"), "kWh", &Totals::generatorElectricityKwh},
        {Text::tr("Electricity for the element"), "kWh", &Totals::elementElectricityKwh},
        {Text::tr("Electricity for cooling"), "kWh", &Totals::coolingElectricityKwh},
        {Text::tr("Seasonal COP"), "", &Totals::seasonalCop, 2},
        {Text::tr("Tank losses"), "kWh", &Totals::tankLossKwh},
        {Text::tr("Battery discharge"), "kWh", &Totals::batteryDischargeKwh},
        {Text::tr("Battery cycles"), "", &Totals::batteryCycles},
        {Text::tr("Vehicle charged at home"), "kWh", &Totals::vehicleChargeKwh},
        {Text::tr("Vehicle charged on the way"), "kWh", &Totals::publicChargeKwh},
        {Text::tr("Vehicle to house"), "kWh", &Totals::vehicleDischargeKwh},
        {Text::tr("Petrol"), "l", &Totals::petrolLitres},
        {Text::tr("Too cold"), "h", &Totals::hoursTooCold},
        {Text::tr("Too warm"), "h", &Totals::hoursTooWarm},
        {Text::tr("Hot water not supplied"), "kWh", &Totals::unmetHotWaterKwh},
        {Text::tr("Over the import limit"), "kWh", &Totals::overImportLimitKwh, 1},
    };
    return list;
}

const Measure& measure(double Totals::*member) {
    return *std::ranges::find(measures(), member, &Measure::member);
}

} // namespace hearthplan
