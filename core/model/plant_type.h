#pragma once

#include "model/field_table.h"

// The technologies of district, municipal and regional studies: a catalogue, and the study's changes to it.
namespace hearthplan {

/// What a technology does. Each study offers all technologies of the kinds that it knows.
enum class PlantKind {
    Boiler,
    WaterHeater,
    Chp,
    AirHeatPump,
    WaterHeatPump,
    AbsorptionHeatPump,
    Chiller,
    AbsorptionChiller,
    Exchanger,
    Collector,
    DryCooler,
    Tank,
    Pit,
    FuelCell,
    RooftopPv,
    FieldPv,
    Wind,
    OffshoreWind,
    Battery,
    Inverter,
    Electrolyser,
    HydrogenTank,
    Cavern,
    Methanation,
    CarbonCapture,
    AirCapture,
    Biogas,
    Geothermal,
    Orc,
    Turbine,
    Nuclear,
    Hydro,
    PumpedHydro,
    Line,
    Walls, ///< of the homes, as a store; not in the catalogue
};

/// Whether a municipality's pathway offers central plant of this kind.
bool servesTown(PlantKind kind);

enum class PlantScale { House, Block, Central };
enum class Fuel { Electricity, Gas, Biomass, Oil, Hydrogen, Waste, Heat, None };

struct PlantType {
    std::string key;  ///< in the catalogue
    std::string name; ///< of one that the user has added
    bool isAvailable{};
    Fuel fuel{};
    double investment{}; ///< per unit of size
    double upkeepShare{};
    double variablePerMwh{};
    double lifetimeYears{};
    double efficiency{};
    double heatEfficiency{};
    double lossPerHour{};
    double hours{};
    std::optional<double> most;
    double offeredFromKw{};

    PlantKind kind{};
    PlantScale scale{};
    Text label;

    /// Such as "kW", "kWh", "m²" or "m³".
    [[nodiscard]] const char* unit() const;
    /// Its key, and its name if it has one.
    [[nodiscard]] std::string id() const { return name.empty() ? key : key + '.' + name; }
};

/// How much of the study's currency a euro is.
double perEuroOf(const Record& study);
/// A section of the study, with the default of each of its prices converted to that currency.
Record sectionInCurrency(const Record& study, const std::string& key);

/// Of an entry of the study's "technologies".
const FieldTable<PlantType>& plantTypeTable();
/// Those entries, over the catalogue's figures for the study's year and currency.
std::vector<Record> effectivePlantTypes(const Record& study);
/// All that are available, as bought in `year`, or else in the year of the study's prices. An entered figure moves
/// with the catalogue's from that year on.
std::vector<PlantType> plantTypesOf(const Record& study, std::optional<double> year = {});

} // namespace hearthplan
