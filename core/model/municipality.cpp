#include "model/municipality.h"

#include "model/arithmetic.h"

namespace hearthplan {

Text labelOf(Heater heater) {
    return std::array{Text::tr("Air heat pump"), Text::tr("Ground heat pump"), Text::tr("Gas boiler"),
                      Text::tr("Oil boiler"),    Text::tr("Biomass boiler"),   Text::tr("Electric heating"),
                      Text::tr("District heat"), Text::tr("Gas CHP")}[static_cast<int>(heater)];
}

Text labelOf(Carrier carrier) {
    return std::array{
        Text::tr("Electricity"), Text::tr("Gas"),     Text::tr("Hydrogen"),
        Text::tr("Liquid fuel"), Text::tr("Biomass"), Text::tr("District heat")}[static_cast<int>(carrier)];
}

double Decades::in(double year) const {
    return betweenDecades(std::array{in2020, in2030, in2040, in2050}, year);
}

std::vector<int> MunicipalSettings::periods() const {
    std::vector<int> years;
    for (int year = firstYear; year < lastYear; year += periodYears)
        years.push_back(year);
    years.push_back(lastYear);
    return years;
}

} // namespace hearthplan
