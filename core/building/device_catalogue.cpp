#include "building/device_catalogue.h"

namespace hearthplan {
namespace {

CatalogueDevice heatPump(const Text& label, std::string type, double capacityKw, double carnotFactor, double supplyC) {
    return {"heating",
            label.arg(capacityKw),
            {{"type", std::move(type)},
             {"capacity_kw", capacityKw},
             {"carnot_factor", carnotFactor},
             {"space_supply_c", supplyC}}};
}

CatalogueDevice boiler(const Text& label, std::string type, double capacityKw, double efficiency) {
    return {"heating",
            label.arg(capacityKw),
            {{"type", std::move(type)}, {"capacity_kw", capacityKw}, {"efficiency", efficiency}}};
}

CatalogueDevice tank(std::string part, const Text& label, double volumeL, double maxC) {
    // About 10 cm of foam, with the losses of its fittings.
    constexpr double lossWM2K = 0.5;
    return {std::move(part), label.arg(volumeL), {{"volume_l", volumeL}, {"max_c", maxC}, {"loss_w_m2k", lossWM2K}}};
}

CatalogueDevice bufferTank(double volumeL) {
    return tank("space_heating_tank", Text::tr("Buffer tank, %1 l"), volumeL, 45);
}

CatalogueDevice hotWaterTank(double volumeL, double maxC) {
    return tank("hot_water_tank", Text::tr("Hot water tank, %1 l"), volumeL, maxC);
}

CatalogueDevice pv(const Text& label, double peakKw, double tiltDeg, double azimuthDeg) {
    return {"pv", label.arg(peakKw), {{"peak_kw", peakKw}, {"tilt_deg", tiltDeg}, {"azimuth_deg", azimuthDeg}}};
}

CatalogueDevice battery(const Text& label, double capacityKwh, double powerKw) {
    return {"battery",
            label.arg(capacityKwh),
            {{"capacity_kwh", capacityKwh}, {"charge_kw", powerKw}, {"discharge_kw", powerKw}}};
}

CatalogueDevice electricVehicle(const Text& label, double capacityKwh, double powerKw, double kwhPerKm,
                                bool isBidirectional = false) {
    return {"vehicle",
            label.arg(capacityKwh),
            {{"type", std::string("electric")},
             {"capacity_kwh", capacityKwh},
             {"charge_kw", powerKw},
             {"discharge_kw", powerKw},
             {"kwh_per_km", kwhPerKm},
             {"bidirectional", isBidirectional}}};
}

CatalogueDevice petrolCar(const Text& label, double litresPer100Km) {
    return {
        "vehicle", label.arg(litresPer100Km), {{"type", std::string("petrol")}, {"litres_per_100_km", litresPer100Km}}};
}

} // namespace

std::span<const CatalogueDevice> deviceCatalogue() {
    static const std::vector<CatalogueDevice> all{
        heatPump(Text::tr("Air heat pump for underfloor heating, %1 kW"), "air_heat_pump", 8, 0.35, 35),
        heatPump(Text::tr("Air heat pump for radiators, %1 kW"), "air_heat_pump", 14, 0.35, 55),
        heatPump(Text::tr("Air heat pump for a block of flats, %1 kW"), "air_heat_pump", 60, 0.35, 55),
        heatPump(Text::tr("Ground heat pump for underfloor heating, %1 kW"), "ground_heat_pump", 10, 0.4, 35),
        heatPump(Text::tr("Ground heat pump for radiators, %1 kW"), "ground_heat_pump", 16, 0.4, 55),
        boiler(Text::tr("Condensing gas boiler, %1 kW"), "gas_boiler", 20, 0.95),
        boiler(Text::tr("Pellet boiler, %1 kW"), "biomass_boiler", 18, 0.85),
        boiler(Text::tr("District heating substation, %1 kW"), "district_heating", 30, 0.98),

        {"insulation", Text::tr("Roof, 20 cm"), {{"roof_cm", 20.0}}},
        {"insulation", Text::tr("Walls, 16 cm"), {{"wall_cm", 16.0}}},
        {"insulation", Text::tr("Triple glazing"), {{"window_u_w_m2k", 0.8}}},
        {"insulation",
         Text::tr("The whole envelope"),
         {{"wall_cm", 16.0}, {"roof_cm", 20.0}, {"floor_cm", 10.0}, {"window_u_w_m2k", 0.8}}},

        bufferTank(200),
        bufferTank(500),
        bufferTank(800),
        bufferTank(1500),
        bufferTank(3000),

        hotWaterTank(120, 55),
        hotWaterTank(200, 55),
        hotWaterTank(300, 55),
        hotWaterTank(500, 60),
        hotWaterTank(1000, 60),

        pv(Text::tr("Balcony modules, %1 kWp"), 0.8, 90, 180),
        pv(Text::tr("South roof, %1 kWp"), 5, 35, 180),
        pv(Text::tr("South roof, %1 kWp"), 10, 35, 180),
        pv(Text::tr("East roof, %1 kWp"), 5, 35, 90),
        pv(Text::tr("West roof, %1 kWp"), 5, 35, 270),
        pv(Text::tr("Flat roof, %1 kWp"), 30, 10, 180),

        battery(Text::tr("Balcony battery, %1 kWh"), 2, 0.8),
        battery(Text::tr("Home battery, %1 kWh"), 5, 2.5),
        battery(Text::tr("Home battery, %1 kWh"), 10, 5),
        battery(Text::tr("Home battery, %1 kWh"), 15, 7.5),
        battery(Text::tr("Battery for a block or a business, %1 kWh"), 50, 25),

        electricVehicle(Text::tr("Small electric car, %1 kWh"), 40, 7.4, 0.14),
        electricVehicle(Text::tr("Compact electric car, %1 kWh"), 60, 11, 0.16),
        electricVehicle(Text::tr("Large electric car, %1 kWh"), 85, 11, 0.2),
        electricVehicle(Text::tr("Bidirectional electric car, %1 kWh"), 75, 11, 0.18, true),
        electricVehicle(Text::tr("Electric van, %1 kWh"), 75, 11, 0.26),
        petrolCar(Text::tr("Small petrol car, %1 l/100 km"), 5.5),
        petrolCar(Text::tr("Large petrol car, %1 l/100 km"), 8.5),
    };
    return all;
}

} // namespace hearthplan
