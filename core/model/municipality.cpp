#include "model/municipality.h"

#include <algorithm>
#include <cmath>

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
    const std::array values{in2020, in2030, in2040, in2050};
    const double position = std::clamp((year - 2020) / 10, 0.0, 3.0);
    const int decade = std::min(2, static_cast<int>(position));
    return std::lerp(values[decade], values[decade + 1], position - decade);
}

std::vector<int> MunicipalSettings::periods() const {
    std::vector<int> years;
    for (int year = firstYear; year < lastYear; year += periodYears)
        years.push_back(year);
    years.push_back(lastYear);
    return years;
}

} // namespace hearthplan
