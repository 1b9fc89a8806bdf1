#pragma once

#include <array>
#include <cstddef>

namespace hearthplan {

/// What a trace shows. Each has one colour everywhere.
enum class Hue {
    Grid,
    Export,
    Pv,
    Battery,
    Vehicle,
    Appliances,
    SpaceHeating,
    HotWater,
    Generator,
    Element,
    Cooling,
    Fuel,
    Biomass,
    Hydrogen,
    Wind,
    ExcessHeat,
    Geothermal,
    DistrictHeat,
    Outdoor,
    Indoor,
    Simulation,
    Sems,
    Neutral,
};

/// For things that have no colour of their own, such as scenarios. Neighbours differ the most.
inline Hue distinctHue(std::size_t index) {
    constexpr std::array hues{Hue::Grid,    Hue::Generator, Hue::Battery, Hue::Pv,          Hue::Vehicle,
                              Hue::Element, Hue::Cooling,   Hue::Fuel,    Hue::SpaceHeating};
    return hues[index % hues.size()];
}

} // namespace hearthplan
