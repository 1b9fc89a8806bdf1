#include "study/hub/homes_on_map.h"

#include "building/retrofit.h"
#include "building/suggestion.h"
#include "household/assumptions.h"
#include "model/fields/tables.h"

namespace hearthplan {
namespace {

Construction withInsulation(const Construction& bare, const Insulation& added) {
    Construction construction = bare;
    construction.uWallWM2K = insulatedWM2K(construction.uWallWM2K, added.wallCm, added.conductivityWMK);
    construction.uRoofWM2K = insulatedWM2K(construction.uRoofWM2K, added.roofCm, added.conductivityWMK);
    construction.uFloorWM2K = insulatedWM2K(construction.uFloorWM2K, added.floorCm, added.conductivityWMK);
    construction.uWindowWM2K = added.newWindowWM2K.value_or(construction.uWindowWM2K);
    return construction;
}

std::optional<HomeOnMap> homeOf(const Study& study, int index) {
    const Record entered = study.record().part("households", index);
    if (!study.isOnMap(index) || wordsIn(entered.part("construction"), "use", "residential") != "residential")
        return std::nullopt;
    const AssumedHousehold assumed = assumeHousehold(study, index);
    const Measurements& size = *assumed.measurements;
    const Fabric fabric = fabricTable().read(assumed.effective.part("construction"));
    const bool isInsulated = !entered.parts("insulation").empty();
    const Record construction = entered.part("construction");
    return HomeOnMap{
        index,
        sizeClassOf({.footprintM2 = size.footprintM2,
                     .storeys = numberIn(assumed.effective.part("geometry"), "storeys", 1),
                     .sharedWallShare = size.walls.sharedM2 / (size.walls.sharedM2 + size.walls.outdoorTotalM2())}),
        fabric.yearBuilt ? std::optional(static_cast<int>(*fabric.yearBuilt)) : std::nullopt,
        {assumed.floorAreaM2, size.volumeM3, size.roofM2, size.footprintM2, size.walls.outdoorM2},
        withInsulation(fabric,
                       isInsulated ? insulationTable().read(assumed.effective.part("insulation")) : Insulation()),
        isInsulated || std::ranges::any_of(construction.values(),
                                           [](const auto& entry) {
                                               return entry.first != "use" && entry.first != "year_built" &&
                                                      entry.first != "dwellings";
                                           }),
        isInsulated || fabric.retrofit != Retrofit::AsBuilt};
}

} // namespace

std::vector<HomeOnMap> homesOnMap(const Study& study, const RunOptions& options) {
    std::vector<std::optional<HomeOnMap>> found(householdCount(study));
    inParallel(found.size(), options,
               [&](std::size_t index) { found[index] = homeOf(study, static_cast<int>(index)); });
    std::vector<HomeOnMap> homes;
    for (const std::optional<HomeOnMap>& home : found) {
        if (home)
            homes.push_back(*home);
    }
    return homes;
}

} // namespace hearthplan
