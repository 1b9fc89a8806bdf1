#pragma once

#include "model/devices.h"

// The plant that holds peaks down, as a study states it. Defaults and ranges are in the field tables.
namespace hearthplan {

enum class ChargePeriod { Month, Year };
enum class LoadDays { All, Weekdays, Weekends };
enum class HeatStoreType { Latent, Water };

/// A connection to the grid or to district heat, and the store behind it.
struct ConnectionSettings {
    std::optional<double> limitKw;
    double peakChargePerKw{};
    ChargePeriod chargePeriod{};
    std::optional<Series> measuredKwh;

    double storeKwh{};
    double storeKw{};
    double chargeEfficiency{};
    double dischargeEfficiency{};
    double lossSharePerDay{};
    double initialShare{};
};

struct HeatConnectionSettings : ConnectionSettings {
    HeatStoreType storeType{};
    double volumeL{};
    double spreadK{};
    bool chargesFromNetwork{};
    Series pricePerKwh;
};

/// A load that runs by the clock, such as a sauna stove.
struct ScheduledLoad {
    std::string name;
    double powerKw{};
    double fromH{};
    double toH{};
    LoadDays days{};
    int onMinutes{};
    int offMinutes{};
};

struct CascadePump {
    enum class Source { Ground, Air };

    double capacityKw{};
    Source source{};
    double supplyC{};
    double carnotFactor{};
    double groundC{};
};

struct SolarCollector {
    double areaM2{};
    double tiltDeg{};
    double azimuthDeg{};
    double opticalEfficiency{};
    double lossWM2K{};
    double fluidC{};
};

struct PeakShavingSettings {
    std::string household;
    ConnectionSettings electricity;
    HeatConnectionSettings heat;
    std::vector<ScheduledLoad> loads;
    std::vector<CascadePump> heatPumps;
    std::vector<SolarCollector> collectors;
    std::vector<PvArray> pv;
};

} // namespace hearthplan
