#pragma once

#include "model/time_axis.h"

#include <array>
#include <span>
#include <string_view>
#include <vector>

namespace hearthplan {

/// What one step hands to the next.
struct Stores {
    double massC = 0;
    double spaceTankKwh = 0;
    double hotWaterTankKwh = 0;
    double batteryKwh = 0;
    double vehicleKwh = 0;
};

inline constexpr std::array storeLevels{&Stores::massC, &Stores::spaceTankKwh, &Stores::hotWaterTankKwh,
                                        &Stores::batteryKwh, &Stores::vehicleKwh};

/// Everything that happens in one step; the stores are as at its end.
struct Flows : Stores {
    double indoorC = 0;
    double outdoorC = 0;
    double minC = 0;
    double maxC = 0;
    double pricePerKwh = 0;

    double gridImportKwh = 0;
    double gridExportKwh = 0;
    double pvKwh = 0; ///< before curtailment
    double pvCurtailedKwh = 0;
    double appliancesKwh = 0;
    double generatorElectricityKwh = 0;
    double elementElectricityKwh = 0;
    double coolingElectricityKwh = 0;
    double batteryChargeKwh = 0;
    double batteryDischargeKwh = 0;
    double vehicleChargeKwh = 0;
    double vehicleDischargeKwh = 0;
    double overImportLimitKwh = 0;

    double spaceHeatingKwh = 0;
    double hotWaterKwh = 0;
    double coolingKwh = 0;
    double generatorHeatKwh = 0;
    double elementHeatKwh = 0;
    double fuelKwh = 0;
    double spaceTankChargeKwh = 0;
    double spaceTankDischargeKwh = 0;
    double hotWaterTankChargeKwh = 0;
    double hotWaterTankDischargeKwh = 0;
    double tankLossKwh = 0;
    double unmetHeatingKwh = 0;
    double unmetHotWaterKwh = 0;

    double drivingKwh = 0;
    double publicChargeKwh = 0;
    double petrolLitres = 0;

    double cost = 0; ///< with an even share of the peak charge
    double co2Kg = 0;
};

using Schedule = std::vector<Flows>;

/// A member of Flows with its name in CSV, JSON and project files. Amounts add up over a period; levels do not.
struct FlowColumn {
    std::string_view key;
    double Flows::*member;
    Quantity quantity;
};

std::span<const FlowColumn> flowColumns();

Profile columnOf(const Schedule& schedule, double Flows::*member);

} // namespace hearthplan
