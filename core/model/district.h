#pragma once

#include "model/construction.h"
#include "model/field_table.h"
#include "model/size_class.h"

// A district study, as it is stated. Defaults and ranges are in the field tables.
namespace hearthplan {

enum class NetworkKind { SecondGeneration, FourthGeneration, Cooling, FifthGeneration };
inline constexpr std::array networkKeys{"2gdh", "4gdh", "dc", "5gdhc"};
enum class Objective { Cost, Co2, Exergy };
inline constexpr std::array objectiveKeys{"cost", "co2", "exergy"};
inline constexpr std::array retrofitKeys{"as_built", "usual", "advanced"};

/// The buildings of one kind in a district that is not drawn.
struct MixEntry {
    SizeClass sizeClass{};
    double share{};
    double plotRatio{};
    std::string archetype;
    Retrofit retrofit{};
};

struct DistrictDemand {
    std::optional<double> cooledShare;
    double heatingC{};
    double coolingC{};
    double hotWaterKwhM2{};
    double circulationShare{};
    double heatingLimitC{};
};

struct DistrictEnergy {
    std::optional<Series> electricityPerKwh;
    Series gasPerKwh;
    Series plantElectricityPerKwh;
    Series plantGasPerKwh;
    Series exportPerKwh;
    Series biomassPerKwh;
    std::optional<double> biomassMwh;
    std::optional<double> plantGridKw;
    std::optional<Series> electricityCo2KgPerKwh;
    double gasCo2KgPerKwh{};
    double biomassCo2KgPerKwh{};
    bool hasGas{};
};

struct ExcessHeat {
    double hotC{};
    double coldC{};
    std::optional<double> powerKw;
    double share{};
    double pricePerKwh{};
    bool mustBeCooled{};
};

struct NetworkTemperatures {
    double hotC{};
    double coldC{};
};

struct Pipes {
    double subsidyShare{};
    double perM{};
    double perMAndDiameterM{};
    double lossWMK{};
    double upkeepShare{};
    double variablePerMwh{};
    double lifetimeYears{};
    double pumpShare{};
    double snapM{};
    double reachM{};
};

struct PlantSite {
    std::optional<double> longitudeDeg;
    std::optional<double> latitudeDeg;
};

struct DistrictSettings {
    enum class State { AsEntered, AsBuilt, Usual, Advanced };
    enum class Connection { Optional, Compulsory };

    Names networks;
    Objective objective{};
    State state{};
    Connection connection{};
    std::string shown;
    bool wantsAllCases{};
    bool wantsFront{};
    std::optional<Names> households;
    double groundKm2{};
    int stepHours{};
    double peakShare{};
    double airHeatPumpFromC{};
    Lines streets;

    std::vector<MixEntry> mix;
    DistrictDemand demand;
    DistrictEnergy energy;
    std::vector<ExcessHeat> excessHeat;
    Pipes pipes;
    NetworkTemperatures secondGeneration, fourthGeneration, cooling, fifthGeneration;
    PlantSite plant;

    [[nodiscard]] std::optional<Retrofit> forcedRetrofit() const {
        return state == State::AsEntered ? std::nullopt
                                         : std::optional(static_cast<Retrofit>(static_cast<int>(state) - 1));
    }

    [[nodiscard]] const NetworkTemperatures& temperaturesOf(NetworkKind kind) const {
        return *std::array{&secondGeneration, &fourthGeneration, &cooling, &fifthGeneration}[static_cast<int>(kind)];
    }
};

const FieldTable<DistrictSettings>& districtTable();
Text labelOf(NetworkKind kind);

} // namespace hearthplan
