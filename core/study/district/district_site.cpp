#include "study/district/district_site.h"

#include "building/archetypes.h"
#include "building/retrofit.h"
#include "building/uses.h"
#include "geo/neighbourhood.h"
#include "household/assumptions.h"
#include "hub/yields.h"
#include "model/arithmetic.h"
#include "model/digest.h"
#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"
#include "model/input_error.h"
#include "study/hub/hub_work.h"

namespace hearthplan {
namespace {

using district::BuildingGroup;

constexpr std::size_t buildingsPerJob = 250;
/// Later buildings have emitters as cool as those of an advanced retrofit.
constexpr double firstYearOfCoolEmitters = 2005;
/// Of a building that has no archetype.
constexpr double largestHouseM2 = 400;
constexpr double floorPerDwellingM2 = 80;

struct Demands {
    std::vector<district::Customer> customers;
    std::vector<BuildingGroup> groups;
};

void addHousehold(Demands& demands, const Study& study, int index, bool isReached, const DistrictSettings& settings,
                  const Conditions& conditions, const Profile& waterShare) {
    const bool isOnMap = study.isOnMap(index);
    Record entered = study.record().part("households", index);
    if (const std::optional<Retrofit> state = settings.forcedRetrofit(); state && isOnMap)
        entered.setParts("construction",
                         {Record{{"retrofit", std::string(retrofitKeys[static_cast<int>(*state)])}}.over(
                             entered.part("construction"))});
    const AssumedHousehold assumed = assumeHousehold(study, index, entered);
    const Household household = householdTable().read(assumed.effective);
    const Building building = improved(household.building, household.insulation, household.ventilation);
    const bool isHome = household.fabric.use == Use::Residential;
    const double dwellings =
        isOnMap && isHome
            ? household.fabric.dwellings
            : std::max(1.0, std::floor(building.floorAreaM2 / (isHome ? floorPerDwellingM2 : 10 * floorPerDwellingM2)));

    const district::Shell shell{building.floorAreaM2 <= largestHouseM2 && dwellings <= (isOnMap ? 2 : 5),
                                building.floorAreaM2,
                                building.hOpaqueWK + building.hWindowWK,
                                building.hVentilationWK,
                                building.capacityJM2K,
                                meanOf(building.internalGainsWM2.on(conditions.axis(), Quantity::Level)),
                                solarGainW(building,
                                           isOnMap ? conditions.irradiance(study.neighbourhood().exposureOf(index),
                                                                           building.glazingDependsOnAngle())
                                                   : conditions.irradiance(),
                                           conditions.outdoorC())};
    const double hotWaterKwhM2 =
        isHome ? settings.demand.hotWaterKwhM2 : annualKwhM2(profileOf(household.fabric.use).hotWaterWM2);
    BuildingGroup one =
        district::groupOf(shell, district::spaceDemandOf(shell, conditions.outdoorC(), settings.demand),
                          assumed.measurements ? assumed.measurements->roofM2 : building.floorAreaM2 / 2, dwellings,
                          hotWaterKwhM2 * building.floorAreaM2, waterShare);
    one.emitters = household.fabric.yearBuilt.value_or(0) >= firstYearOfCoolEmitters ? Retrofit::Advanced
                                                                                     : household.fabric.retrofit;
    one.isReached = isReached;
    district::addTo(demands.groups, one, household.weight);
    demands.customers.push_back({household.weight, 1000 * std::ranges::max(one.heatingMw),
                                 1000 * std::ranges::max(one.coolingMw), hotWaterKwhM2 > 0 ? dwellings : 0});
}

Figures packed(const Demands& demands) {
    Figures figures;
    for (const district::Customer& one : demands.customers)
        figures.insert(figures.end(), {one.weight, one.heatingKw, one.coolingKw, one.dwellings});
    for (const BuildingGroup& group : demands.groups) {
        figures.insert(figures.end(), {1.0 * static_cast<int>(group.scale), 1.0 * static_cast<int>(group.emitters),
                                       group.isReached ? 1.0 : 0.0, group.count, group.floorM2, group.roofM2,
                                       group.tapPeakMw, group.mostTankM3});
        for (const Profile* series : {&group.heatingMw, &group.hotWaterMw, &group.coolingMw})
            figures.insert(figures.end(), series->begin(), series->end());
    }
    return figures;
}

void addPacked(Demands& demands, const Figures& figures, std::size_t customerCount, int hourCount) {
    auto next = figures.begin();
    for (std::size_t index = 0; index < customerCount; ++index, next += 4)
        demands.customers.push_back({next[0], next[1], next[2], next[3]});
    while (next != figures.end()) {
        BuildingGroup group{static_cast<PlantScale>(next[0]),
                            static_cast<Retrofit>(next[1]),
                            next[2] > 0,
                            next[3],
                            next[4],
                            next[5],
                            next[6],
                            next[7]};
        next += 8;
        for (Profile* series : {&group.heatingMw, &group.hotWaterMw, &group.coolingMw}) {
            series->assign(next, next + hourCount);
            next += hourCount;
        }
        district::addTo(demands.groups, group, 1);
    }
}

Demands demandsOfBuildings(FigureWork& work, const DistrictSettings& settings, const DistrictMap& map,
                           const Conditions& conditions) {
    const Study& study = work.study();
    const Profile waterShare = district::hotWaterShare(conditions.axis(), settings.demand.circulationShare);
    const auto lastFrom = [&](std::size_t first) { return std::min(first + buildingsPerJob, map.households.size()); };
    std::vector<FigureWork::Job> jobs;
    for (std::size_t first = 0; first < map.households.size(); first += buildingsPerJob) {
        Digest inputs;
        inputs.add("district demand")
            .addBits(study.record().part("district").part("demand").digest())
            .addBits(static_cast<int>(settings.state));
        for (std::size_t member = first; member < lastFrom(first); ++member)
            inputs.addBits(study.digest(map.households[member]))
                .add(householdWeight(study, map.households[member]))
                .addBits(map.isReached(member) ? 1 : 0);
        jobs.push_back({inputs.value(), [&, first] {
                            Demands demands;
                            for (std::size_t member = first; member < lastFrom(first); ++member) {
                                work.options().cancellation.throwIfRequested();
                                addHousehold(demands, study, map.households[member], map.isReached(member), settings,
                                             conditions, waterShare);
                            }
                            return packed(demands);
                        }});
    }
    Demands demands;
    for (const Figures& figures : work.run(jobs))
        addPacked(demands, figures, lastFrom(demands.customers.size()) - demands.customers.size(),
                  conditions.axis().stepCount());
    return demands;
}

void checkMix(const DistrictSettings& settings) {
    for (std::size_t index = 0; index < settings.mix.size(); ++index) {
        const std::string& code = settings.mix[index].archetype;
        if (const Archetype* archetype = findArchetype(code);
            !code.empty() && (!archetype || archetype->use != Use::Residential)) {
            throw InputError(
                "", Text::verbatim("district.mix[" + std::to_string(index) + "].archetype"),
                Text::tr("must be the code of a built-in archetype of housing, such as DE.MFH.05, not \"%1\"")
                    .arg(code));
        }
    }
}

} // namespace

district::Site siteOf(FigureWork& work, DistrictSettings settings, const DistrictMap& map) {
    checkMix(settings);
    const Study& study = work.study();
    const auto conditions = hourlyConditionsOf(study, work.cache());
    constexpr double hotMonthCH = 21 * 31 * 24;
    settings.demand.cooledShare = settings.demand.cooledShare.value_or(
        std::ranges::max(monthlySums(conditions->outdoorC(), conditions->axis())) > hotMonthCH ? 1 : 0);
    const Tariff tariff = tariffTable().read(study.record().part("tariff"));
    const Economics economics = economicsTable().read(study.record().part("economics"));
    district::Site site{.settings = settings,
                        .technologies = plantTypesOf(study),
                        .hours = conditions->axis(),
                        .outdoorC = conditions->outdoorC(),
                        .collectorWm2 = conditions->irradianceWm2(hub::sunniestOrientation(*conditions)),
                        .electricityPerMwh = Profile(conditions->axis().stepCount()),
                        .electricityCo2PerMwh = settings.energy.electricityCo2KgPerKwh.value_or(tariff.gridCo2KgPerKwh)
                                                    .on(conditions->axis(), Quantity::Level),
                        .economics = economics};
    addInto(site.electricityPerMwh,
            settings.energy.electricityPerKwh.value_or(tariff.electricityPerKwh).on(site.hours, Quantity::Level), 1000);

    const double groundM2 = 1e6 * settings.groundKm2;
    if (settings.mix.empty()) {
        Demands demands = demandsOfBuildings(work, settings, map, *conditions);
        site.groups = std::move(demands.groups);
        double floorM2 = 0;
        for (const BuildingGroup& group : site.groups)
            floorM2 += group.floorM2;
        site.layout = map.route.nodes.empty() ? district::estimatedLayout(groundM2, floorM2 / groundM2)
                                              : district::routedLayout(map.route, std::move(demands.customers));
    } else {
        district::MixedDistrict mixed =
            district::districtOfMix(settings, study.country(), {site.hours, site.outdoorC, conditions->irradiance()});
        site.groups = std::move(mixed.groups);
        site.layout = district::estimatedLayout(groundM2, mixed.plotRatio);
    }
    std::erase_if(site.groups, [](const BuildingGroup& group) {
        return !(sumOf(group.heatingMw) + sumOf(group.hotWaterMw) + sumOf(group.coolingMw) > 0);
    });
    if (site.groups.empty())
        throw InputError("", Text::verbatim("district"),
                         Text::tr("has no demand: it needs heated buildings, or a mix of buildings"));
    return site;
}

} // namespace hearthplan
