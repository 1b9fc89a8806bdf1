#pragma once

#include "model/field_table.h"
#include "model/weather.h"

// Zones whose renovation is chosen with their energy system, as a study states them.
namespace hearthplan {

/// Eurostat's seven age classes, and one better than the newest.
inline constexpr std::array envelopeClassKeys{"pre_1945",  "1945_1969", "1970_1979", "1980_1989",
                                              "1990_1999", "2000_2010", "post_2010", "better"};
inline constexpr int envelopeClassCount = envelopeClassKeys.size();
inline constexpr int ageClassCount = envelopeClassCount - 1;
using ByEnvelopeClass = std::array<double, envelopeClassCount>;
Text envelopeClassLabel(int index);

struct AgeShares {
    double before1945{}, until1969{}, until1979{}, until1989{}, until1999{}, until2010{}, after2010{};

    [[nodiscard]] ByEnvelopeClass all() const {
        return {before1945, until1969, until1979, until1989, until1999, until2010, after2010, 0};
    }
};

/// An assumption, of the order of Germany's.
inline constexpr AgeShares usualAges{0.24, 0.26, 0.14, 0.1, 0.12, 0.08, 0.06};

struct ZoneSupply {
    std::optional<double> landKm2;
    double usableRoofShare{};
    std::optional<double> hubWindMs;
    double offshoreMw{}, offshoreWindMs{};
    double nuclearMw{}, hydroMw{}, hydroCapacityFactor{}, pumpedMw{};
    double biomassMwh{}, wasteMwh{}; ///< for each inhabitant
    bool hasCaverns{};
};

enum class ZoneHomes { Counted, OnMap };

struct RegionZone {
    std::string name;
    std::string country;
    ZoneHomes homes{};
    double inhabitants{}, houseShare{};
    std::optional<double> spaceHeatKwhM2;
    double nonResidentialShare{}, districtHeatShare{};
    double electricityMwh{}, hydrogenMwh{}; ///< for each inhabitant
    std::optional<Series> electricityShape;
    std::vector<Weather> weather; ///< its own years
    std::vector<AgeShares> ages;  ///< at most one
    ZoneSupply supply;
};

struct RegionLine {
    std::string from, to;
    std::optional<double> lengthKm;
    double existingMw{};
    std::optional<double> mostMw;
};

enum class RenovationBasis { FromToday, AsNew };

struct RenovationSettings {
    RenovationBasis basis{};
    double labourPerM2{}, materialPerM2Mm{}, conductivityWMK{};
    double windowPerM2{}, windowExponent{};
    double lifetimeYears{};
    double betterWallWM2K{}, betterRoofWM2K{}, betterFloorWM2K{}, betterWindowWM2K{};
    double recoveredShare{}, fanWPerLS{}, recoveryPerKw{}, recoveryLifetimeYears{};
    bool wallsStoreHeat{};
};

struct RegionDemand {
    double heatingLimitC{}, airChangesPerH{}, hotWaterKwhM2{}, floorPerPersonM2{};
};

struct RegionPrices {
    std::optional<double> electricityPerMwh;
    bool buysMethane{};
    double methanePerMwh{}, biomassPerMwh{}, districtHeatPerMwh{};
};

struct RegionSettings {
    bool wantsWeatherMatrix{}, wantsCostSensitivity{};
    int stepHours{}, weatherYearCount{}, seed{};
    std::vector<RegionZone> zones;
    std::vector<RegionLine> lines;
    RenovationSettings renovation;
    RegionDemand demand;
    RegionPrices prices;
};

const FieldTable<RegionSettings>& regionTable();

} // namespace hearthplan
