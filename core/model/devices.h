#pragma once

#include "model/series.h"

#include <optional>

// The devices of a household, as plain values. Defaults and ranges are in the field tables; a value-initialised
// device has size zero, which the engines treat as absent.
namespace hearthplan {

enum class HeatingType {
    AirHeatPump,
    GroundHeatPump,
    GasBoiler,
    OilBoiler,
    CoalBoiler,
    BiomassBoiler,
    ElectricHeating,
    DistrictHeating,
};

struct Heating {
    HeatingType type = HeatingType::GasBoiler;
    double capacityKw{};
    double efficiency = 1;
    double carnotFactor{};
    double spaceSupplyC{};
    double hotWaterSupplyC{};
    double tankLiftK{};
    double groundC{};
    double minCop{};
    double maxCop{};
    double fuelCo2KgPerKwh{};
    double usualFuelPerKwh{}; ///< paid where the tariff names no fuel price

    [[nodiscard]] bool isHeatPump() const {
        return type == HeatingType::AirHeatPump || type == HeatingType::GroundHeatPump;
    }
    [[nodiscard]] bool isElectric() const { return isHeatPump() || type == HeatingType::ElectricHeating; }
};

struct HeatingElement {
    double capacityKw{};
    double efficiency = 1;
};

struct Tank {
    double volumeL{};
    double surfaceM2{};
    double lossWM2K{};
    double minC{};
    double maxC{};
    double ambientC{};
    double heatCapacityJLK{};
};

struct Cooling {
    double capacityKw{};
    double cop = 1;
};

struct PvArray {
    double peakKw{};
    double tiltDeg{};
    double azimuthDeg{};
    double systemLoss{};
    double temperatureCoefficientPerK{};
    double inverterEfficiency{};
    double dcAcRatio{};
    std::optional<Series> yieldKwhPerKwp;
};

/// Power limits hold on the house side.
struct ElectricStore {
    double capacityKwh{};
    double chargeKw{};
    double dischargeKw{};
    double chargeEfficiency = 1;
    double dischargeEfficiency = 1;
    double wearPerKwh{};
};

enum class VehicleType { Electric, Petrol };

struct Vehicle : ElectricStore {
    VehicleType type = VehicleType::Electric;
    double annualKm{};
    double kwhPerKm{};
    bool bidirectional{};
    double gridChargeTo{};
    double publicPricePerKwh{};
    double litresPer100Km{};
    double petrolPerLitre{};
    double petrolCo2KgPerLitre{};
    std::optional<Series> atHome;
    std::optional<Series> distanceKm;
};

} // namespace hearthplan
