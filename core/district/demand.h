#pragma once

#include "building/solar_gain.h"
#include "hub/thermal.h"
#include "model/district.h"
#include "model/plant_type.h"

// Hourly demand by the adapted TABULA model (Nérot et al. 2023, 2.1).
namespace hearthplan::district {

/// All that the model needs to know of a building.
struct Shell {
    bool isHouse = true;
    double floorM2 = 0;
    double transmissionWK = 0;
    double ventilationWK = 0;
    double capacityJM2K = 0;
    double internalGainsWM2 = 0;
    Profile solarGainW;
};

struct SpaceDemand {
    Profile heatingMw;
    Profile coolingMw;
};

/// Eqs. 1 to 4. The heat loss has TABULA's reduction for rooms that are not always heated.
SpaceDemand spaceDemandOf(const Shell& shell, const Profile& outdoorC, const DistrictDemand& settings);

/// Each hour's share of the year's hot water: the draws of a thousand dwellings, over the constant circulation loss.
Profile hotWaterShare(const TimeAxis& hours, double circulationShare);

/// What a building's taps may ask for at once: 41 kW for one dwelling and 108 kW for twenty, and by the square root of
/// their number between and beyond.
double tapPeakKw(double dwellings);

/// Buildings with like plant and emitters, as one hub.
struct BuildingGroup {
    PlantScale scale = PlantScale::House;
    Retrofit emitters = Retrofit::AsBuilt;
    bool isReached = true; ///< by the pipes

    double count = 0;
    double floorM2 = 0;
    double roofM2 = 0;
    double tapPeakMw = 0;
    double mostTankM3 = 0;
    Profile heatingMw, hotWaterMw, coolingMw;

    /// Takes in `weight` times the other's buildings.
    void add(const BuildingGroup& other, double weight = 1);
    [[nodiscard]] Text label() const;
};

/// A group of that one building. `waterShare` is hotWaterShare().
BuildingGroup groupOf(const Shell& shell, SpaceDemand demand, double roofM2, double dwellings, double hotWaterKwh,
                      const Profile& waterShare);
/// Adds `weight` times `buildings` to the group of their kind.
void addTo(std::vector<BuildingGroup>& groups, const BuildingGroup& buildings, double weight);

struct MixedDistrict {
    std::vector<BuildingGroup> groups;
    double plotRatio = 0;
};

struct HourlyWeather {
    TimeAxis hours;
    Profile outdoorC;
    Faces<FaceIrradiance> irradiance;
};

/// Eqs. 5 to 8. The archetypes that the mix names must be of housing.
MixedDistrict districtOfMix(const DistrictSettings& settings, const std::string& country, const HourlyWeather& weather);

// Tables 3 and 4. The usual retrofit lies between the paper's two states.
hub::Level heatingEmitters(Retrofit state, const Profile& outdoorC);
hub::Level coolingEmitters(Retrofit state);
hub::Level hotWaterLevel();

} // namespace hearthplan::district
