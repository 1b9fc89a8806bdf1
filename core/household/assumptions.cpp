#include "household/assumptions.h"

#include "building/envelope.h"
#include "building/heat_load.h"
#include "building/retrofit.h"
#include "building/suggestion.h"
#include "building/uses.h"
#include "geo/local_frame.h"
#include "model/angles.h"
#include "model/fields/tables.h"

#include <numeric>

namespace hearthplan {
namespace {

constexpr double floorSlabM = 0.35;
/// TABULA's shading factor covers the neighbours too, which here cast their own shade.
constexpr double shadeOfTabula = 0.6;
constexpr double shadeWithoutBuildings = 0.8;
constexpr double flatRoofPvTiltDeg = 15;

void assume(Record& record, const char* key, const Value& value) {
    if (!record.find(key))
        record.set(key, value);
}

Use useOf(const Record& household) {
    const Field& field = *fabricTable().field("use");
    return static_cast<Use>(field.choiceIndex(*field.valueIn(household.part("construction"))));
}

double usualStoreys(Use use, double footprintM2) {
    if (use == Use::Unheated || use == Use::SportsHall || use == Use::Shop || footprintM2 < 40)
        return 1;
    return footprintM2 < 200 ? 2 : footprintM2 < 400 || use == Use::School ? 3 : 4;
}

/// From eaves to ridge, for a building half as long again as it is wide; large ones have several ridges.
double ridgeRiseM(double footprintM2, double tiltDeg) {
    return std::min(std::sqrt(footprintM2 / 1.5), 12.0) / 2 * std::tan(radians(tiltDeg));
}

Record effectiveGeometry(const Record& household, double footprintM2) {
    Record geometry = household.part("geometry");
    const Use use = useOf(household);
    const double usualStoreyM = numberIn(geometry, "storey_height_m", profileOf(use).storeyHeightM);
    const double heightM = numberIn(geometry, "height_m", 0);
    const double roughStoreys =
        numberIn(geometry, "storeys", heightM > 0 ? heightM / usualStoreyM - 1 : usualStoreys(use, footprintM2));
    const bool looksPitched =
        footprintM2 <= 400 && roughStoreys <= 4 && (heightM == 0 || heightM >= (roughStoreys + 0.5) * usualStoreyM);
    assume(geometry, "roof", std::string(looksPitched ? "pitched" : "flat"));
    const bool isPitched = wordsIn(geometry, "roof", "") == "pitched";
    assume(geometry, "pv_roof_share", isPitched ? 0.7 : 0.5);

    const double riseM = isPitched ? ridgeRiseM(footprintM2, geometryTable().read(geometry).roofTiltDeg) : 0;
    const double eavesM = std::max(heightM - riseM, heightM / 2);
    const bool hasBoth = heightM > 0 && geometry.find("storeys");
    assume(geometry, "storeys", heightM > 0 ? std::clamp(std::round(eavesM / usualStoreyM), 1.0, 200.0) : roughStoreys);
    const double storeys = numberIn(geometry, "storeys", 1);
    assume(geometry, "storey_height_m", hasBoth ? std::clamp(eavesM / storeys, 2.6, 1.5 * usualStoreyM) : usualStoreyM);
    assume(geometry, "height_m", storeys * numberIn(geometry, "storey_height_m", usualStoreyM) + riseM);
    return geometry;
}

WeeklySchedule scaled(WeeklySchedule schedule, double factor) {
    for (auto* day : {&schedule.weekday, &schedule.weekend}) {
        for (double& value : *day)
            value *= factor;
    }
    return schedule;
}

/// Works on the household's effective record, part by part.
class Derivation {
public:
    Derivation(const Study& study, int index, AssumedHousehold& result)
        : study_(study), index_(index), result_(result), household_(result.effective),
          size_(result.measurements.emplace()) {}

    void run() {
        measure();
        chooseConstruction();
        deriveZone();
        deriveOccupants();
        derivePv();
    }

private:
    void fill(const char* key, const Record& assumed) {
        household_.setParts(key, {household_.part(key).over(assumed)});
    }

    void measure() {
        size_.footprintM2 = areaM2(study_.footprint(index_).outline());
        fill("geometry", effectiveGeometry(household_, size_.footprintM2));
        geometry_ = geometryTable().read(household_.part("geometry"));
        const bool isPitched = geometry_.roof == Roof::Pitched;
        size_.walls = study_.neighbourhood().wallsOf(index_);
        size_.roofM2 = size_.footprintM2 / (isPitched ? std::cos(radians(geometry_.roofTiltDeg)) : 1);
        size_.pvPotentialKw = size_.roofM2 * (isPitched ? 0.5 : 1) * geometry_.pvRoofShare * geometry_.pvKwPerM2;
        floorAreaM2_ = numberIn(household_.part("building"), "floor_area_m2",
                                std::max(1.0, size_.footprintM2 * geometry_.storeys * geometry_.heatedShare));
        size_.volumeM3 = floorAreaM2_ * (geometry_.storeyHeightM - floorSlabM);
    }

    void chooseConstruction() {
        const Fabric entered = fabricTable().read(household_.part("construction"));
        const double wallM2 = size_.walls.sharedM2 + size_.walls.outdoorTotalM2();
        Suggestion suggestion =
            suggestArchetype({study_.country(), entered.use,
                              entered.yearBuilt ? std::optional(static_cast<int>(*entered.yearBuilt)) : std::nullopt,
                              size_.footprintM2, geometry_.storeys, size_.walls.sharedM2 / wallM2});
        const Archetype* chosen = findArchetype(entered.archetype);
        const Archetype& archetype = chosen ? *chosen : *suggestion.archetype;
        Construction typical = archetype.in(entered.retrofit);
        typical.sunlitGlassShare = std::min(1.0, typical.sunlitGlassShare * shadeWithoutBuildings / shadeOfTabula);
        Record assumed = recordOf(typical);
        for (const Record& own : study_.record().parts("archetypes")) {
            if (wordsIn(own, "name", "") == entered.archetype)
                assumed = recordOf(ownArchetypeTable().read(own));
        }
        if (entered.archetype.empty() && entered.use != Use::Unheated)
            result_.notices = std::move(suggestion.notices);

        const double homes =
            floorAreaM2_ / std::max(archetype.areaPerDwellingM2, isHouse(archetype.sizeClass) ? 150.0 : 40.0);
        assumed.set("archetype", archetype.code);
        assumed.set("dwellings", entered.use == Use::Residential ? std::clamp(std::round(homes), 1.0, 4000.0) : 0.0);
        fill("construction", assumed);
        fabric_ = fabricTable().read(household_.part("construction"));
    }

    void deriveZone() {
        const ZoneFigures zone = zoneFiguresOf(
            {floorAreaM2_, size_.volumeM3, size_.roofM2, size_.footprintM2, size_.walls.outdoorM2}, fabric_);
        fill("building", {{"floor_area_m2", floorAreaM2_}});
        const Building given = buildingTable().read(household_.part("building"));
        // A shed that is all envelope would ask for more than the 5R1C network can conduct.
        const double mostOpaqueWK = 0.9 * given.hSurfaceMassWM2K * given.massAreaFactor * floorAreaM2_;
        Record assumed{{"h_opaque_w_k", std::min(zone.hOpaqueWK, mostOpaqueWK)},
                       {"h_window_w_k", zone.hWindowWK},
                       {"h_ventilation_w_k", zone.hVentilationWK},
                       {"capacity_j_m2k", fabric_.capacityJM2K}};
        if (fabric_.use != Use::Residential)
            assumed.set("internal_gains_w_m2", Series(profileOf(fabric_.use).internalGainsWM2));
        if (household_.part("building").part("solar_aperture_m2").values().empty()) {
            const Faces<double>& aperture = zone.solarApertureM2;
            assumed.addPart("solar_aperture_m2", {{"north", aperture.north},
                                                  {"east", aperture.east},
                                                  {"south", aperture.south},
                                                  {"west", aperture.west}});
        }
        fill("building", assumed);
    }

    void deriveOccupants() {
        const UseProfile& profile = profileOf(fabric_.use);
        const auto persons = [](double count) { return std::clamp(std::round(count), 1.0, 10'000.0); };
        if (fabric_.use == Use::Residential) {
            // A house of its own holds a larger household than a flat does.
            fill("occupants",
                 {{"persons", persons(fabric_.dwellings == 1 ? 3 : fabric_.dwellings * profile.personsPerDwelling)}});
            return;
        }
        const bool isUnheated = fabric_.use == Use::Unheated;
        const double kwPerWM2 = isUnheated ? 0 : floorAreaM2_ / 1000;
        fill("occupants", {{"persons", persons(floorAreaM2_ * profile.personsPerM2)},
                           {"appliances_kwh", Series(scaled(profile.appliancesWM2, kwPerWM2))},
                           {"hot_water_kwh", Series(scaled(profile.hotWaterWM2, kwPerWM2))},
                           {"min_c", isUnheated ? Series(-100.0) : Series(profile.minC)}});
        if (isUnheated)
            fill("occupants", {{"max_c", Series(100.0)}});
    }

    /// The first array fills the side of the roof that faces the equator, and a second the other side.
    void derivePv() {
        const bool isPitched = geometry_.roof == Roof::Pitched;
        const double equatorDeg = centreOf(geometry_.outline.outline()).latitudeDeg >= 0 ? 180 : 0;
        const double crossDeg = size_.walls.crossAzimuthDeg;
        const double sunnyDeg = !isPitched                                     ? equatorDeg
                                : std::cos(radians(crossDeg - equatorDeg)) > 0 ? crossDeg
                                                                               : crossDeg + 180;
        for (int index = 0; index < std::ssize(household_.parts("pv")); ++index) {
            Record array = household_.part("pv", index);
            assume(array, "peak_kw",
                   index == 0 || (index == 1 && isPitched) ? std::round(10 * size_.pvPotentialKw) / 10 : 0);
            assume(array, "tilt_deg", isPitched ? geometry_.roofTiltDeg : flatRoofPvTiltDeg);
            assume(array, "azimuth_deg", std::fmod(std::round(sunnyDeg) + (index == 1 && isPitched ? 180 : 0), 360));
            household_.replace(Path{{"pv", index}}, array);
        }
    }

    const Study& study_;
    int index_;
    AssumedHousehold& result_;
    Record& household_;
    Measurements& size_;
    Geometry geometry_;
    Fabric fabric_;
    double floorAreaM2_ = 0;
};

/// The typical windows are those of a house of the default size.
void scaleApertures(Record& household) {
    const Path path{{"building"}, {"solar_aperture_m2"}};
    if (!household.at(path).values().empty())
        return;
    const double factor =
        buildingTable().read(household.part("building")).floorAreaM2 / buildingTable().read({}).floorAreaM2;
    Record apertures;
    for (const Field& face : householdTable().at(path).fields)
        apertures.set(face.key, factor * std::get<double>(face.assume({})));
    household.replace(path, apertures);
}

/// What the added insulation goes onto.
void assumeElements(AssumedHousehold& household) {
    Record& effective = household.effective;
    if (effective.parts("insulation").empty())
        return;
    Insulation before = elementsOfPlainHouse(buildingTable().read(effective.part("building")));
    if (const auto& size = household.measurements) {
        const Fabric fabric = fabricTable().read(effective.part("construction"));
        before = {.wallM2 = (1 - fabric.windowShare) * size->walls.outdoorTotalM2(),
                  .roofM2 = size->roofM2,
                  .floorM2 = size->footprintM2,
                  .windowM2 = fabric.windowShare * size->walls.outdoorTotalM2(),
                  .wallWM2K = fabric.uWallWM2K,
                  .roofWM2K = fabric.uRoofWM2K,
                  .floorWM2K = fabric.uFloorWM2K,
                  .bWall = fabric.bWall,
                  .bRoof = fabric.bRoof,
                  .bFloor = fabric.bFloor};
    }
    Record assumed = insulationTable().numbersOf(before);
    for (const Field& field : insulationTable().fields) {
        if (field.assume)
            assumed.set(field.key, std::nullopt);
    }
    effective.setParts("insulation", {effective.part("insulation").over(assumed)});
}

Building improvedBuilding(const Record& household) {
    const bool isVentilated = !household.parts("ventilation").empty();
    return improved(buildingTable().read(household.part("building")),
                    insulationTable().read(household.part("insulation")),
                    isVentilated ? ventilationTable().read(household.part("ventilation")) : Ventilation());
}

void sizeGenerator(AssumedHousehold& household, double designOutdoorC) {
    const Building building = improvedBuilding(household.effective);
    const Occupants occupants = occupantsTable().read(household.effective.part("occupants"));
    const std::optional<double> constantC = occupants.minC.plainNumber();
    const double indoorC = constantC ? *constantC : std::ranges::max(occupants.minC.on({}, Quantity::Level));
    household.floorAreaM2 = building.floorAreaM2;
    household.designHeatLoadKw = std::max(0.0, designHeatLoadKw(building, indoorC, designOutdoorC));
    if (household.effective.parts("heating").empty())
        return;

    double hotWaterKwh = occupants.persons * occupants.hotWaterKwhPerPerson;
    if (occupants.hotWaterKwh) {
        const Profile hourly = occupants.hotWaterKwh->on({}, Quantity::Amount);
        hotWaterKwh = std::reduce(hourly.begin(), hourly.end());
    }
    Record heating = household.effective.part("heating");
    const auto* schedule = std::get_if<WeeklySchedule>(&occupants.minC.source);
    const double loadKw = household.designHeatLoadKw + (schedule ? reheatingKw(building, *schedule) : 0);
    assume(heating, "capacity_kw", generatorSizeKw(loadKw, hotWaterKwh));
    household.effective.setParts("heating", {heating});
}

} // namespace

AssumedHousehold assumeHousehold(const Study& study, int index) {
    return assumeHousehold(study, index, study.record().part("households", index));
}

AssumedHousehold assumeHousehold(const Study& study, int index, const Record& entered) {
    AssumedHousehold result{entered};
    result.effective.setParts("tariff", {result.effective.part("tariff").over(study.record().part("tariff"))});
    result.effective.setParts("occupants",
                              {result.effective.part("occupants").over({{"seed", 1.0 * habitsSeed(study, index)}})});
    if (study.isOnMap(index))
        Derivation(study, index, result).run();
    else
        scaleApertures(result.effective);
    assumeElements(result);
    sizeGenerator(result, study.designOutdoorC());
    return result;
}

Solid solidOf(const Record& household) {
    const auto* footprint = std::get_if<Footprint>(household.part("geometry").find("outline"));
    if (!footprint)
        return {};
    const Geometry geometry = geometryTable().read(effectiveGeometry(household, areaM2(footprint->outline())));
    const double eavesM = geometry.storeys * geometry.storeyHeightM;
    return {*footprint, eavesM, geometry.roof == Roof::Pitched ? (eavesM + geometry.heightM) / 2 : geometry.heightM,
            useOf(household) != Use::Unheated};
}

Record recordOf(const Construction& construction) {
    return ownArchetypeTable().numbersOf({construction});
}

} // namespace hearthplan
