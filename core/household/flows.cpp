#include "household/flows.h"

#include <algorithm>
#include <array>

namespace hearthplan {

std::span<const FlowColumn> flowColumns() {
    static constexpr auto columns = std::to_array<FlowColumn>({
        {"grid_import_kwh", &Flows::gridImportKwh, Quantity::Amount},
        {"grid_export_kwh", &Flows::gridExportKwh, Quantity::Amount},
        {"pv_kwh", &Flows::pvKwh, Quantity::Amount},
        {"pv_curtailed_kwh", &Flows::pvCurtailedKwh, Quantity::Amount},
        {"appliances_kwh", &Flows::appliancesKwh, Quantity::Amount},
        {"generator_electricity_kwh", &Flows::generatorElectricityKwh, Quantity::Amount},
        {"element_electricity_kwh", &Flows::elementElectricityKwh, Quantity::Amount},
        {"cooling_electricity_kwh", &Flows::coolingElectricityKwh, Quantity::Amount},
        {"battery_charge_kwh", &Flows::batteryChargeKwh, Quantity::Amount},
        {"battery_discharge_kwh", &Flows::batteryDischargeKwh, Quantity::Amount},
        {"vehicle_charge_kwh", &Flows::vehicleChargeKwh, Quantity::Amount},
        {"vehicle_discharge_kwh", &Flows::vehicleDischargeKwh, Quantity::Amount},
        {"over_import_limit_kwh", &Flows::overImportLimitKwh, Quantity::Amount},
        {"space_heating_kwh", &Flows::spaceHeatingKwh, Quantity::Amount},
        {"hot_water_kwh", &Flows::hotWaterKwh, Quantity::Amount},
        {"cooling_kwh", &Flows::coolingKwh, Quantity::Amount},
        {"generator_heat_kwh", &Flows::generatorHeatKwh, Quantity::Amount},
        {"element_heat_kwh", &Flows::elementHeatKwh, Quantity::Amount},
        {"fuel_kwh", &Flows::fuelKwh, Quantity::Amount},
        {"space_tank_charge_kwh", &Flows::spaceTankChargeKwh, Quantity::Amount},
        {"space_tank_discharge_kwh", &Flows::spaceTankDischargeKwh, Quantity::Amount},
        {"hot_water_tank_charge_kwh", &Flows::hotWaterTankChargeKwh, Quantity::Amount},
        {"hot_water_tank_discharge_kwh", &Flows::hotWaterTankDischargeKwh, Quantity::Amount},
        {"tank_loss_kwh", &Flows::tankLossKwh, Quantity::Amount},
        {"unmet_heating_kwh", &Flows::unmetHeatingKwh, Quantity::Amount},
        {"unmet_hot_water_kwh", &Flows::unmetHotWaterKwh, Quantity::Amount},
        {"driving_kwh", &Flows::drivingKwh, Quantity::Amount},
        {"public_charge_kwh", &Flows::publicChargeKwh, Quantity::Amount},
        {"petrol_litres", &Flows::petrolLitres, Quantity::Amount},
        {"cost", &Flows::cost, Quantity::Amount},
        {"co2_kg", &Flows::co2Kg, Quantity::Amount},
        {"indoor_c", &Flows::indoorC, Quantity::Level},
        {"outdoor_c", &Flows::outdoorC, Quantity::Level},
        {"min_c", &Flows::minC, Quantity::Level},
        {"max_c", &Flows::maxC, Quantity::Level},
        {"price_per_kwh", &Flows::pricePerKwh, Quantity::Level},
        {"mass_c", &Flows::massC, Quantity::Level},
        {"space_tank_kwh", &Flows::spaceTankKwh, Quantity::Level},
        {"hot_water_tank_kwh", &Flows::hotWaterTankKwh, Quantity::Level},
        {"battery_kwh", &Flows::batteryKwh, Quantity::Level},
        {"vehicle_kwh", &Flows::vehicleKwh, Quantity::Level},
    });
    static_assert(columns.size() * sizeof(double) == sizeof(Flows), "every member of Flows needs a column");
    return columns;
}

Profile columnOf(const Schedule& schedule, double Flows::*member) {
    Profile values(schedule.size());
    std::transform(schedule.begin(), schedule.end(), values.begin(), [&](const Flows& flows) { return flows.*member; });
    return values;
}

} // namespace hearthplan
