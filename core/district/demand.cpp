#include "district/demand.h"

#include "building/typical_body.h"
#include "household/profiles/profiles.h"
#include "model/arithmetic.h"

namespace hearthplan::district {
namespace {

constexpr double mwPerW = 1e-6;
constexpr double tabulaGainsWM2 = 3;
constexpr double mostBelowOutdoorK = 7;

/// TABULA's factor for non-uniform heating, from the transmission loss per floor area.
double unevenHeatingFactor(const Shell& shell) {
    const double lossWM2K = shell.transmissionWK / shell.floorM2;
    const double atOne = shell.isHouse ? 0.9 : 0.95;
    return lossWM2K < 1 ? atOne + 2 * (1 - lossWM2K) * (1 - atOne) : atOne - 0.1 * std::min(1.0, (lossWM2K - 1) / 3);
}

/// Eq. 2.
double gainUtilisation(double gainOverLoss, double timeConstantH) {
    const double a = 0.8 + timeConstantH / 30;
    return std::abs(gainOverLoss - 1) < 1e-9 ? a / (a + 1)
                                             : (1 - std::pow(gainOverLoss, a)) / (1 - std::pow(gainOverLoss, a + 1));
}

BuildingGroup groupOfArchetype(const Archetype& archetype, Retrofit state, const DistrictDemand& settings,
                               const HourlyWeather& weather, const Profile& waterShare) {
    const EnvelopeAreas body = typicalBodyOf(archetype);
    const ZoneFigures zone = zoneFiguresOf(body, archetype.in(state));
    Shell shell{
        isHouse(archetype.sizeClass),     body.floorAreaM2, zone.hOpaqueWK + zone.hWindowWK, zone.hVentilationWK,
        archetype.in(state).capacityJM2K, tabulaGainsWM2,   Profile(weather.outdoorC.size())};
    for (std::size_t face = 0; face < Faces<double>::all().size(); ++face)
        addInto(shell.solarGainW, (weather.irradiance.*Faces<FaceIrradiance>::all()[face]).totalWm2,
                zone.solarApertureM2.*Faces<double>::all()[face]);
    const double dwellings = std::max(1.0, std::round(body.floorAreaM2 / archetype.areaPerDwellingM2));
    BuildingGroup group = groupOf(shell, spaceDemandOf(shell, weather.outdoorC, settings), body.roofM2, dwellings,
                                  settings.hotWaterKwhM2 * body.floorAreaM2, waterShare);
    group.emitters = state;
    return group;
}

} // namespace

SpaceDemand spaceDemandOf(const Shell& shell, const Profile& outdoorC, const DistrictDemand& settings) {
    const double lossWK = shell.transmissionWK + shell.ventilationWK;
    const double heatingWK = unevenHeatingFactor(shell) * lossWK;
    const auto gainW = [&](std::size_t hour) {
        return shell.internalGainsWM2 * shell.floorM2 + shell.solarGainW[hour];
    };
    std::vector<bool> isHeatingDay;
    double gainsWh = 0;
    double lossesWh = 0;
    for (std::size_t first = 0; first < outdoorC.size(); first += 24) {
        isHeatingDay.push_back(meanOf(std::span(outdoorC).subspan(first, 24)) < settings.heatingLimitC);
        for (std::size_t hour = first; isHeatingDay.back() && hour < first + 24; ++hour) {
            gainsWh += gainW(hour);
            lossesWh += heatingWK * (settings.heatingC - outdoorC[hour]);
        }
    }
    const double utilisation = lossesWh > 0 ? gainUtilisation(std::max(0.0, gainsWh) / lossesWh,
                                                              shell.capacityJM2K / 3600 * shell.floorM2 / lossWK)
                                            : 1;

    SpaceDemand demand{Profile(outdoorC.size()), Profile(outdoorC.size())};
    for (std::size_t hour = 0; hour < outdoorC.size(); ++hour) {
        const double airC = outdoorC[hour];
        if (isHeatingDay[hour / 24])
            demand.heatingMw[hour] =
                mwPerW * std::max(0.0, heatingWK * (settings.heatingC - airC) - utilisation * gainW(hour));
        else
            demand.coolingMw[hour] =
                mwPerW * settings.cooledShare.value_or(0) *
                std::max(0.0, gainW(hour) - lossWK * (std::max(settings.coolingC, airC - mostBelowOutdoorK) - airC));
    }
    return demand;
}

Profile hotWaterShare(const TimeAxis& hours, double circulationShare) {
    constexpr double persons = 2200;
    Profile shares(hours.stepCount(), circulationShare / hours.stepCount());
    for (const auto& [occupancy, share] : ordinaryMix)
        addInto(shares, hotWaterShape({static_cast<int>(share * persons), occupancy, 1}, hours),
                share * (1 - circulationShare));
    return shares;
}

double tapPeakKw(double dwellings) {
    return dwellings <= 0 ? 0 : 41 + (108 - 41) * (std::sqrt(dwellings) - 1) / (std::sqrt(20) - 1);
}

void BuildingGroup::add(const BuildingGroup& other, double weight) {
    for (const auto figure : {&BuildingGroup::count, &BuildingGroup::floorM2, &BuildingGroup::roofM2,
                              &BuildingGroup::tapPeakMw, &BuildingGroup::mostTankM3})
        this->*figure += weight * other.*figure;
    for (const auto series : {&BuildingGroup::heatingMw, &BuildingGroup::hotWaterMw, &BuildingGroup::coolingMw}) {
        (this->*series).resize((other.*series).size());
        addInto(this->*series, other.*series, weight);
    }
}

Text BuildingGroup::label() const {
    const Text buildings = scale == PlantScale::House ? Text::tr("Houses") : Text::tr("Blocks");
    const Text state = emitters == Retrofit::AsBuilt ? Text::tr("%1, as built")
                       : emitters == Retrofit::Usual ? Text::tr("%1, usual retrofit")
                                                     : Text::tr("%1, advanced");
    return isReached ? state.arg(buildings) : Text::tr("%1, out of reach").arg(state.arg(buildings));
}

BuildingGroup groupOf(const Shell& shell, SpaceDemand demand, double roofM2, double dwellings, double hotWaterKwh,
                      const Profile& waterShare) {
    BuildingGroup group{.scale = shell.isHouse ? PlantScale::House : PlantScale::Block,
                        .count = 1,
                        .floorM2 = shell.floorM2,
                        .roofM2 = roofM2,
                        .tapPeakMw = hotWaterKwh > 0 ? tapPeakKw(dwellings) / 1000 : 0,
                        .mostTankM3 = (15.5 * dwellings + 156) / 1000, // eq. 28
                        .heatingMw = std::move(demand.heatingMw),
                        .hotWaterMw = Profile(waterShare.size()),
                        .coolingMw = std::move(demand.coolingMw)};
    addInto(group.hotWaterMw, waterShare, hotWaterKwh / 1000);
    return group;
}

void addTo(std::vector<BuildingGroup>& groups, const BuildingGroup& buildings, double weight) {
    const auto kindOf = [](const BuildingGroup& group) {
        return std::tuple(!group.isReached, group.scale, group.emitters);
    };
    auto place = std::ranges::lower_bound(groups, kindOf(buildings), {}, kindOf);
    if (place == groups.end() || kindOf(*place) != kindOf(buildings))
        place = groups.insert(place, {buildings.scale, buildings.emitters, buildings.isReached});
    place->add(buildings, weight);
}

MixedDistrict districtOfMix(const DistrictSettings& settings, const std::string& country,
                            const HourlyWeather& weather) {
    double shares = 0;
    double groundPerFloor = 0;
    for (const MixEntry& entry : settings.mix) {
        shares += entry.share;
        groundPerFloor += entry.share / entry.plotRatio;
    }
    MixedDistrict district{.plotRatio = shares / groundPerFloor};
    const Profile waterShare = hotWaterShare(weather.hours, settings.demand.circulationShare);
    for (const MixEntry& entry : settings.mix) {
        const double floorM2 = entry.share / shares * district.plotRatio * settings.groundKm2 * 1e6;
        const Retrofit state = settings.forcedRetrofit().value_or(entry.retrofit);
        for (const auto& [archetype, share] : entry.archetype.empty()
                                                  ? housingOf(country, entry.sizeClass)
                                                  : std::vector<ArchetypeShare>{{findArchetype(entry.archetype), 1}}) {
            const BuildingGroup one = groupOfArchetype(*archetype, state, settings.demand, weather, waterShare);
            addTo(district.groups, one, share * floorM2 / one.floorM2);
        }
    }
    return district;
}

hub::Level heatingEmitters(Retrofit state, const Profile& outdoorC) {
    if (state == Retrofit::Advanced)
        return {35.0, 25.0};
    const hub::Hourly coldness = max(0.0, min(1.0, (15.0 - hub::Hourly(outdoorC)) / 30.0));
    return state == Retrofit::AsBuilt ? hub::Level{40.0 + 40.0 * coldness, 35.0}
                                      : hub::Level{35.0 + 20.0 * coldness, 30.0};
}

hub::Level coolingEmitters(Retrofit state) {
    return state == Retrofit::Advanced ? hub::Level{20.0, 15.0} : hub::Level{12.0, 7.0};
}

hub::Level hotWaterLevel() {
    return {60.0, 36.0};
}

} // namespace hearthplan::district
