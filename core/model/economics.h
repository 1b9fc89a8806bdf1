#pragma once

#include <array>
#include <cstddef>

namespace hearthplan {

/// Rates are real, that is without general inflation.
struct Economics {
    int years{};
    double discountRate{};
    double electricityGrowth{};
    double feedInGrowth{};
    double fuelGrowth{};
    double co2PricePerT{};
    double co2Growth{};
    double lifeLeft{}; ///< of the devices that are there today, as a share
    bool countsResidualValue{};
    double batteryFadePerYear{};
    double batteryCycleLife{};
    double batteryFadeInCycleLife{};
    double sensitivity{};
};

/// What can be bought. The generators are in the order of HeatingType.
enum class Technology {
    AirHeatPump,
    GroundHeatPump,
    GasBoiler,
    OilBoiler,
    CoalBoiler,
    BiomassBoiler,
    ElectricHeating,
    DistrictHeating,
    HeatingElement,
    SpaceHeatingTank,
    HotWaterTank,
    Cooling,
    Pv,
    Battery,
    BatteryInverter,
    ElectricVehicle,
    Sems,
    WallInsulation,
    RoofInsulation,
    FloorInsulation,
    Windows,
    Ventilation,
};
inline constexpr std::size_t technologyCount = static_cast<std::size_t>(Technology::Ventilation) + 1;

struct TechnologyCost {
    double perUnit{};
    double perStep{}; ///< per unit, and per centimetre of insulation or 0.2 W/(m² K) of a window
    double fixed{};
    double subsidyShare{};
    double upkeepShare{};
    int lifetimeYears{};
};

struct Costs {
    std::array<TechnologyCost, technologyCount> all;

    [[nodiscard]] const TechnologyCost& of(Technology technology) const {
        return all[static_cast<std::size_t>(technology)];
    }
};

} // namespace hearthplan
