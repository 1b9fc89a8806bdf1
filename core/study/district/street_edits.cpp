#include "study/district/street_edits.h"

#include "model/input_error.h"
#include "study/district/district_map.h"

#include <set>

namespace hearthplan {
namespace {

constexpr double farthestM = 1000;

/// Whether its bounds come near those of the buildings; true if there are none.
std::function<bool(const GeoLine&)> nearnessTo(const Study& study) {
    GeoLine centres;
    for (int index = 0; index < householdCount(study); ++index) {
        if (study.isOnMap(index))
            centres.push_back(centreOf(study.footprint(index).outline()));
    }
    if (centres.empty())
        return [](const GeoLine&) { return true; };
    const auto boundsOf = [frame = LocalFrame(centres.front())](const GeoLine& points) {
        const auto [west, east] = std::ranges::minmax(points, {}, &GeoPoint::longitudeDeg);
        const auto [south, north] = std::ranges::minmax(points, {}, &GeoPoint::latitudeDeg);
        return std::pair(frame.toMetres({west.longitudeDeg, south.latitudeDeg}),
                         frame.toMetres({east.longitudeDeg, north.latitudeDeg}));
    };
    return [boundsOf, town = boundsOf(centres)](const GeoLine& street) {
        const auto [low, high] = boundsOf(street);
        return std::max({low.x - town.second.x, low.y - town.second.y, town.first.x - high.x, town.first.y - high.y}) <=
               farthestM;
    };
}

} // namespace

Record withStreets(Record study, std::vector<GeoLine> streets) {
    Record district = study.part("district");
    district.set("streets", streets.empty() ? std::nullopt : std::optional<Value>(Lines(std::move(streets))));
    study.setParts("district", {district});
    return study;
}

Record withPlantAt(Record study, GeoPoint place) {
    study.replace(Path{{"district"}, {"plant"}}, {{"longitude", place.longitudeDeg}, {"latitude", place.latitudeDeg}});
    return study;
}

ImportedStreets withImportedStreets(const Study& study, const std::vector<GeoLine>& streets) {
    std::vector<GeoLine> all = districtOf(study).streets.all();
    const auto before = std::ssize(all);
    std::set<std::uint64_t> known;
    for (const GeoLine& street : all)
        known.insert(Lines({street}).digest());
    const auto isNear = nearnessTo(study);
    if (std::ranges::none_of(streets, isNear))
        throw InputError("", {}, Text::tr("has no street within a kilometre of the buildings"));
    std::ranges::copy_if(streets, std::back_inserter(all), [&](const GeoLine& street) {
        return isNear(street) && known.insert(Lines({street}).digest()).second;
    });
    const auto added = std::ssize(all) - before;
    const Text summary =
        added == std::ssize(streets)
            ? Text::tr("Streets imported: %1.")
            : Text::tr("Streets imported: %1. Left out as far from the buildings or there already: %2.");
    return {withStreets(study, std::move(all)),
            summary.arg(static_cast<double>(added)).arg(static_cast<double>(std::ssize(streets) - added))};
}

} // namespace hearthplan
