#pragma once

#include "model/building.h"
#include "model/devices.h"
#include "model/geometry.h"
#include "model/occupancy.h"
#include "model/retrofit.h"

#include <string>
#include <vector>

namespace hearthplan {

struct Occupants {
    int persons{};
    Occupancy occupancy{};
    int seed{};
    double appliancesKwhPerPerson{};
    double hotWaterKwhPerPerson{};
    std::optional<Series> appliancesKwh;
    std::optional<Series> hotWaterKwh;
    Series minC;
    Series maxC;
    std::optional<double> awayMinC;
    std::optional<double> awayMaxC;
};

struct Tariff {
    Series electricityPerKwh;
    Series feedInPerKwh;
    std::optional<Series> fuelPerKwh;
    double peakPerKwYear{};
    std::optional<double> importLimitKw;
    std::optional<double> exportLimitKw;
    Series gridCo2KgPerKwh;
};

/// How far SEMS may move the indoor temperature.
struct ComfortBand {
    double belowSimulationK{};
    double aboveMinimumK{};
    double aboveSimulationK{};
};

struct Household {
    std::string name;
    Geometry geometry;
    Fabric fabric;
    Building building;
    Occupants occupants;
    Heating heating;
    HeatingElement heatingElement;
    Tank spaceHeatingTank;
    Tank hotWaterTank;
    Cooling cooling;
    std::vector<PvArray> pv;
    ElectricStore battery;
    Vehicle vehicle;
    Tariff tariff;
    ComfortBand sems;
    Insulation insulation;
    Ventilation ventilation;
    double weight = 1; ///< the number of buildings that it stands for
};

} // namespace hearthplan
