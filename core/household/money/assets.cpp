#include "household/money/assets.h"

#include "building/retrofit.h"

#include <algorithm>
#include <cmath>

namespace hearthplan {

static_assert(static_cast<int>(Technology::DistrictHeating) == static_cast<int>(HeatingType::DistrictHeating),
              "The generators of Technology are in the order of HeatingType");

std::vector<Asset> assetsOf(const Household& household, bool hasSems) {
    double pvKw = 0;
    for (const PvArray& array : household.pv)
        pvKw += array.peakKw;
    const ElectricStore& battery = household.battery;
    const Insulation& insulation = household.insulation;
    const bool hasElectricVehicle =
        household.vehicle.type == VehicleType::Electric && household.vehicle.capacityKwh > 0;
    const auto layer = [](Technology technology, double areaM2, double cm) {
        return Asset{technology, cm > 0 ? areaM2 : 0, cm};
    };

    std::vector<Asset> assets{
        {static_cast<Technology>(household.heating.type), household.heating.capacityKw},
        {Technology::HeatingElement, household.heatingElement.capacityKw},
        {Technology::SpaceHeatingTank, household.spaceHeatingTank.volumeL},
        {Technology::HotWaterTank, household.hotWaterTank.volumeL},
        {Technology::Cooling, household.cooling.capacityKw},
        {Technology::Pv, pvKw},
        {Technology::Battery, battery.capacityKwh},
        {Technology::BatteryInverter, battery.capacityKwh > 0 ? std::max(battery.chargeKw, battery.dischargeKw) : 0},
        {Technology::ElectricVehicle, hasElectricVehicle ? 1.0 : 0.0},
        {Technology::Sems, hasSems ? 1.0 : 0.0},
        layer(Technology::WallInsulation, insulation.wallM2, insulation.wallCm),
        layer(Technology::RoofInsulation, insulation.roofM2, insulation.roofCm),
        layer(Technology::FloorInsulation, insulation.floorM2, insulation.floorCm),
        {Technology::Windows, insulation.newWindowWM2K ? insulation.windowM2 : 0,
         (1 - insulation.newWindowWM2K.value_or(1)) / 0.2},
        {Technology::Ventilation, ductedM3PerH(household.building, household.ventilation)},
    };
    std::erase_if(assets, [](const Asset& asset) { return asset.size <= 0; });
    return assets;
}

std::vector<Asset> assetsBeyond(const std::vector<Asset>& wanted, const std::vector<Asset>& today) {
    constexpr double rounding = 1e-9;
    std::vector<Asset> assets;
    for (Asset asset : wanted) {
        const Technology technology = asset.technology;
        if (const auto old = std::ranges::find(today, technology, &Asset::technology); old != today.end()) {
            const bool isLayer = isEnvelope(technology) && technology < Technology::Windows;
            const bool isModular = technology == Technology::Pv || technology == Technology::Battery ||
                                   technology == Technology::BatteryInverter;
            asset.isNew = asset.size > old->size + rounding || asset.steps > old->steps + rounding;
            if (!isModular && !isEnvelope(technology))
                asset.isNew = std::abs(asset.size - old->size) > rounding;
            if (asset.isNew && (isModular || (isLayer && asset.steps > old->steps))) {
                assets.push_back({technology, old->size, old->steps, false});
                (isLayer ? asset.steps : asset.size) -= isLayer ? old->steps : old->size;
            }
        }
        assets.push_back(asset);
    }
    return assets;
}

double priceOf(const Asset& asset, const Costs& costs) {
    const TechnologyCost& cost = costs.of(asset.technology);
    // The line through the windows' prices would fall below zero for single glazing.
    return cost.fixed + asset.size * std::max(0.0, cost.perUnit + asset.steps * cost.perStep);
}

} // namespace hearthplan
