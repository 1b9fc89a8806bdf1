#pragma once

#include "model/field_table.h"

// A municipality's pathway, as a study states it. Defaults and ranges are in the field tables.
namespace hearthplan {

enum class Heater { AirHeatPump, GroundHeatPump, Gas, Oil, Biomass, Electric, District, GasChp };
inline constexpr std::array heaterKeys{"air_heat_pump",  "ground_heat_pump", "gas_boiler",       "oil_boiler",
                                       "biomass_boiler", "electric_heating", "district_heating", "gas_chp"};
inline constexpr int heaterCount = heaterKeys.size();
using ByHeater = std::array<double, heaterCount>;
Text labelOf(Heater heater);

enum class Carrier { Electricity, Gas, Hydrogen, Oil, Biomass, DistrictHeat };
inline constexpr std::array carrierKeys{"electricity", "gas", "hydrogen", "oil", "biomass", "district_heat"};
inline constexpr int carrierCount = carrierKeys.size();
Text labelOf(Carrier carrier);

/// A figure that changes over the years.
struct Decades {
    double in2020{}, in2030{}, in2040{}, in2050{};

    /// Between its decades, or as at the nearer end.
    [[nodiscard]] double in(double year) const;
};

/// A part of the town, by its counts of buildings.
struct CountedDistrict {
    std::string name;
    int singleFamily{}, terraced{}, multiFamily{}, apartmentBlocks{};
    double districtHeatShare{};
    int oldestYear{}, newestYear{};
};

struct HeaterShares {
    double airHeatPump{}, groundHeatPump{}, gas{}, oil{}, biomass{}, electric{}, gasChp{};

    [[nodiscard]] ByHeater all() const { return {airHeatPump, groundHeatPump, gas, oil, biomass, electric, 0, gasChp}; }
};

struct StockSettings {
    double newShare{}, demolitionShare{};
    double firstModernisationRate{}, laterModernisationRate{};
    double deepShare{};
    double heatPumpLimitKwhM2{};
    std::optional<double> oilBanYear, gasBanYear;
    double districtHeatShare{};
    bool drawsPlainGasBoilers{};
    double solarShare{};
    double heatingC{};
    double appliancesKwhM2{}, hotWaterKwhM2{}, floorPerPersonM2{};
};

enum class RetrofitDepth { Ambitious, Moderate, Typology };

/// One course of the building stock (Kleinebrahm et al. 2023, table 3).
struct StockScenario {
    double firstRate{}, secondRate{}, laterRate{}; ///< of retrofit, by decade
    RetrofitDepth depth{};
    double heatRecoveryShare{}, gasShare{}, heatPumpShare{}; ///< in the last year

    bool operator==(const StockScenario&) const = default;
};

/// Per MWh or tonne, in euros (table A6).
struct Outlook {
    Decades electricity, gas, hydrogen, oil, biomass, syntheticGas, syntheticFuel, districtHeat, co2;
    Decades electricityFee, gasFee;
    Decades electricityCo2, gasCo2, oilCo2, districtHeatCo2; ///< in kg
    double priceSpread{};
    std::optional<Series> priceShape;
    double co2StoragePerT{};
    double homeElectricityFee{}, homeGasFee{}, homeHeatFee{};
};

struct Sectors {
    double industry{}, tertiary{}, transport{};
};

struct OtherDemand {
    std::string name;
    Carrier carrier{};
    Series kwh;
    double lastYearShare{};
    std::optional<Series> temperatureC;
    std::optional<double> year;
};

struct Potentials {
    std::optional<double> rooftopKw;
    double fieldHa{};
    double windKw{};
    std::optional<double> hubWindMs;
    std::optional<double> woodMwh, wasteMwh, biogasMwh;
    double geothermalLS{}, geothermalC{};
    double expansionFactor{};
    double nationalRooftopGw{}, nationalRooftopGwA{}, nationalFieldGw{}, nationalFieldGwA{};
    double networkLossShare{};
    std::optional<double> gridKw;
    std::optional<double> co2BudgetT, lastYearCo2T;
};

struct WasteHeat {
    std::string name;
    double powerKw{};
    int fromYear{}, untilYear{};
    double pricePerMwh{};
};

struct ExistingPlant {
    std::string type;
    double size{};
    int yearBuilt{};
};

struct MunicipalSettings {
    int firstYear{}, lastYear{}, periodYears{};
    int seed{}, seedCount{};
    bool simulatesEveryBuilding{};
    bool wantsMeasures{};
    int representativeCount{}, typicalDayCount{};

    std::vector<CountedDistrict> districts;
    StockSettings stock;
    std::vector<HeaterShares> heatersToday; ///< at most one
    std::vector<StockScenario> ownScenario; ///< at most one
    Outlook outlook;
    Sectors sectors;
    std::vector<OtherDemand> demands;
    Potentials potentials;
    std::vector<WasteHeat> wasteHeat;
    std::vector<ExistingPlant> existing;

    /// The first year, the last, and one every `periodYears` between.
    [[nodiscard]] std::vector<int> periods() const;
};

const FieldTable<MunicipalSettings>& municipalTable();
const FieldTable<StockScenario>& stockScenarioTable();

} // namespace hearthplan
