#include "study/regional/regional_inputs.h"

#include "model/climate_catalogue.h"
#include "model/fields/planning_tables.h"
#include "model/input_error.h"
#include "study/hub/homes_on_map.h"

namespace hearthplan {
namespace {

constexpr int mostZones = 40;
constexpr double usualLandKm2PerPerson = 5e-4;

InputError faultAt(const char* list, std::size_t index, const char* key, const Text& cause) {
    return {"", Text::verbatim(std::string("region.") + list + '[' + std::to_string(index) + "]." + key), cause};
}

std::vector<regional::SurveyedHome> surveyOfMap(const Study& study, const RunOptions& options) {
    std::vector<regional::SurveyedHome> homes;
    for (const HomeOnMap& home : homesOnMap(study, options)) {
        if (const double weight = householdWeight(study, home.household); weight > 0)
            homes.push_back({home.body, home.construction, isHouse(home.sizeClass),
                             home.isRetrofitted || home.isConstructionEntered ? std::nullopt : home.yearBuilt, weight});
    }
    return homes;
}

regional::Zone zoneOf(const Study& study, const RegionSettings& settings, std::size_t index,
                      const RunOptions& options) {
    RegionZone zone = settings.zones[index];
    if (zone.country == "auto")
        zone.country = zone.weather.empty() ? study.country() : findClimate(zone.weather.front().climate)->country;
    if (zone.weather.empty())
        zone.weather = {weatherOf(study)};
    regional::Housing housing;
    if (zone.homes == ZoneHomes::OnMap) {
        if (std::ranges::count(std::span(settings.zones).first(index), ZoneHomes::OnMap, &RegionZone::homes) > 0)
            throw faultAt("zones", index, "type",
                          Text::tr("cannot be the map for a second zone, which would count its homes twice"));
        const std::vector<regional::SurveyedHome> homes = surveyOfMap(study, options);
        if (homes.empty())
            throw faultAt("zones", index, "type", Text::tr("needs residential buildings on the map"));
        housing = regional::housingOfHomes(zone.country, homes, settings.renovation);
        zone.inhabitants = housing.floorM2 / settings.demand.floorPerPersonM2;
    } else {
        housing = regional::housingOfShares(zone.country, zone.inhabitants * settings.demand.floorPerPersonM2,
                                            zone.houseShare, zone.ages.empty() ? usualAges : zone.ages.front(),
                                            settings.renovation);
    }
    zone.supply.landKm2 = zone.supply.landKm2.value_or(usualLandKm2PerPerson * zone.inhabitants);
    return {zone.name.empty() ? Text::tr("Zone %1").arg(static_cast<double>(index + 1)) : Text::verbatim(zone.name),
            zone, housing};
}

regional::Line lineOf(const regional::Region& region, std::size_t index) {
    const RegionLine& line = region.settings.lines[index];
    const auto zoneNamed = [&](const char* key, const std::string& name, std::size_t usual) {
        std::string names;
        for (std::size_t zone = 0; zone < region.zones.size(); ++zone) {
            if (name.empty() ? zone == usual : name == region.zones[zone].label.english())
                return static_cast<int>(zone);
            names += (zone > 0 ? ", " : "") + region.zones[zone].label.english();
        }
        throw faultAt("lines", index, key, Text::tr("must be one of the zones %1, not \"%2\"").arg(names).arg(name));
    };
    const int from = zoneNamed("from", line.from, 0);
    const int to = zoneNamed("to", line.to, region.zones.size() - 1);
    if (from == to)
        throw faultAt("lines", index, "to", Text::tr("must be another zone than the one that the line comes from"));
    return {from, to, line.lengthKm.value_or(regional::usualLengthKm(region.zones[from], region.zones[to])),
            line.existingMw, line.mostMw};
}

/// The catalogue's largest sizes are those of one plant, and a zone has many.
std::vector<PlantType> technologiesOf(const Study& study) {
    std::vector<PlantType> types = plantTypesOf(study);
    for (const PlantType& usual : plantTypesOf({})) {
        for (PlantType& type : types)
            type.most = type.key == usual.key && type.most == usual.most ? std::nullopt : type.most;
    }
    return types;
}

} // namespace

regional::Region regionOf(const Study& study, const RunOptions& options) {
    regional::Region region{regionTable().read(sectionInCurrency(study, "region")),
                            {timeOf(study).year},
                            economicsTable().read(study.record().part("economics")).discountRate,
                            technologiesOf(study)};
    RegionSettings& settings = region.settings;
    if (settings.zones.empty() || settings.zones.size() > mostZones)
        throw InputError("", Text::verbatim("region.zones"), Text::tr("must hold from 1 to %1 zones").arg(mostZones));
    for (std::size_t index = 0; index < settings.zones.size(); ++index) {
        regional::Zone zone = zoneOf(study, settings, index, options);
        if (std::ranges::any_of(region.zones, [&](const regional::Zone& other) {
                return other.label.english() == zone.label.english();
            }))
            throw faultAt("zones", index, "name",
                          Text::tr("must be unique, but another zone is called \"%1\"").arg(zone.label));
        settings.zones[index] = zone.settings;
        settings.weatherYearCount = std::max(settings.weatherYearCount, static_cast<int>(zone.settings.weather.size()));
        region.zones.push_back(std::move(zone));
    }
    for (std::size_t index = 0; index < settings.lines.size(); ++index)
        region.lines.push_back(lineOf(region, index));
    if (region.lines.empty())
        region.lines = regional::spanningLines(region.zones);

    region.prepareHours();
    const auto yearCount = static_cast<std::size_t>(settings.weatherYearCount);
    for (regional::Zone& zone : region.zones)
        zone.years.resize(yearCount);
    inParallel(region.zones.size() * yearCount, options, [&](std::size_t job) {
        region.zones[job / yearCount].years[job % yearCount] =
            regional::zoneYearOf(settings.zones, static_cast<int>(job / yearCount), static_cast<int>(job % yearCount),
                                 region.hours, settings.seed);
    });
    return region;
}

} // namespace hearthplan
