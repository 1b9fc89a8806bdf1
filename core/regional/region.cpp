#include "regional/region.h"

#include "building/uses.h"
#include "district/demand.h"
#include "household/profiles/profiles.h"
#include "model/arithmetic.h"
#include "model/climate_catalogue.h"

namespace hearthplan::regional {
namespace {

Profile scaled(const Profile& values, double factor) {
    Profile result(values.size());
    addInto(result, values, factor);
    return result;
}

Profile degreesK(const Profile& outdoorC, double limitC) {
    Profile degrees(outdoorC.size());
    std::ranges::transform(outdoorC, degrees.begin(), [&](double airC) { return std::max(0.0, limitC - airC); });
    return degrees;
}

} // namespace

double Zone::coldestC() const {
    double coldest = years.front().outdoorC.front();
    for (const ZoneYear& year : years)
        coldest = std::min(coldest, std::ranges::min(year.outdoorC));
    return coldest;
}

/// Half of the electricity is constant, and the rest as in offices and homes.
void Region::prepareHours() {
    hotWaterShare = district::hotWaterShare(hours, 0.3);
    electricityShare.assign(hours.stepCount(), 0.5 / hours.stepCount());
    const Profile offices = Series(profileOf(Use::Office).appliancesWM2).on(hours, Quantity::Level);
    addInto(electricityShare, offices, 0.2 / sumOf(offices));
    for (const auto& [occupancy, share] : ordinaryMix)
        addInto(electricityShare, applianceShape({static_cast<int>(share * 2200), occupancy, 1}, hours), 0.3 * share);
}

Profile Demand::heat() const {
    Profile sum = envelope;
    for (const Profile* part : {&ventilation, &hotWater, &otherSpace, &otherWater})
        addInto(sum, *part);
    return sum;
}

Demand demandOf(const Region& region, const Zone& zone, int year) {
    const RegionDemand& settings = region.settings.demand;
    const double floorM2 = zone.housing.floorM2;
    const double envelopeWK = zone.housing.todaysLossWK();
    const double ventilationWK = airJM3K * settings.airChangesPerH / 3600 * airingHeightM * floorM2;
    double meanWh = 0;
    for (const ZoneYear& one : zone.years)
        meanWh += (envelopeWK + ventilationWK) * sumOf(degreesK(one.outdoorC, settings.heatingLimitC)) /
                  static_cast<double>(zone.years.size());
    const double toStatistics =
        zone.settings.spaceHeatKwhM2 && meanWh > 0 ? 1000 * *zone.settings.spaceHeatKwhM2 * floorM2 / meanWh : 1;
    const Profile mwPerWK = scaled(degreesK(zone.years[year].outdoorC, settings.heatingLimitC), toStatistics / 1e6);
    const double waterMwh = settings.hotWaterKwhM2 * floorM2 / 1000;
    const double others = zone.settings.nonResidentialShare;

    Profile shape =
        zone.settings.electricityShape ? zone.settings.electricityShape->on(region.hours, Quantity::Level) : Profile();
    if (sumOf(shape) <= 0)
        shape = region.electricityShare;
    return {ventilationWK,
            scaled(mwPerWK, envelopeWK),
            scaled(mwPerWK, ventilationWK),
            scaled(region.hotWaterShare, waterMwh),
            scaled(mwPerWK, others * (envelopeWK + ventilationWK)),
            scaled(region.hotWaterShare, others * waterMwh),
            scaled(shape, zone.settings.electricityMwh * zone.settings.inhabitants / sumOf(shape))};
}

double usualLengthKm(const Zone& one, const Zone& other) {
    return std::max(10.0,
                    1.25 * distanceKm(placeOf(one.settings.weather.front()), placeOf(other.settings.weather.front())));
}

std::vector<Line> spanningLines(std::span<const Zone> zones) {
    std::vector<Line> lines;
    std::vector<bool> isJoined(zones.size());
    isJoined.front() = true;
    while (lines.size() + 1 < zones.size()) {
        std::vector<Line> candidates;
        for (int from = 0; from < std::ssize(zones); ++from) {
            for (int to = 0; to < std::ssize(zones); ++to) {
                if (isJoined[from] && !isJoined[to])
                    candidates.push_back({from, to, usualLengthKm(zones[from], zones[to])});
            }
        }
        isJoined[lines.emplace_back(std::ranges::min(candidates, {}, &Line::lengthKm)).to] = true;
    }
    return lines;
}

double renewablePotentialMwh(const Region& region, int year) {
    double mwh = 0;
    for (const Zone& zone : region.zones) {
        const ZoneYear& weather = zone.years[year];
        const ZoneSupply& supply = zone.settings.supply;
        const hub::Hourly collectors =
            hub::collectorYield(district::hotWaterLevel(), weather.collectorWm2, weather.outdoorC, 0.78);
        mwh += *supply.landKm2 / 2 *
                   (windMwPerKm2 * sumOf(weather.windYield) + fieldPvMwPerKm2 * sumOf(weather.fieldYield)) +
               zone.usableRoofM2() / 2 *
                   (roofPvMwPerM2 * sumOf(weather.rooftopYield) + collectorMwPerM2 * sumOf(collectors.values())) +
               supply.offshoreMw * sumOf(weather.offshoreYield) + supply.hydroMw * sumOf(weather.inflowYield);
    }
    return mwh;
}

hub::Timeline timelineOf(const Region& region, int year) {
    std::array<Profile, 2> series{Profile(region.hours.stepCount()), Profile(region.hours.stepCount())};
    for (const Zone& zone : region.zones) {
        const Demand demand = demandOf(region, zone, year);
        addInto(series[0], demand.heat());
        addInto(series[1], demand.electricity);
        addInto(series[1], demand.heat(), 0.4);
        addInto(series[1], zone.years[year].windYield, -2 * meanOf(demand.electricity));
    }
    return hub::Timeline::keepingPeaks(region.hours.stepCount(), region.settings.stepHours, series);
}

} // namespace hearthplan::regional
