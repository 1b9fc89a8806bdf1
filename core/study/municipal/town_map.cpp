#include "study/municipal/municipal_views.h"

#include "geo/local_frame.h"
#include "study/edits.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

constexpr double streetM = 12;
constexpr double gapM = 6;

Footprint plotAt(const LocalFrame& frame, Point corner, double sideM) {
    GeoRing ring;
    for (const auto& [east, north] : {std::pair(0, 0), {1, 0}, {1, 1}, {0, 1}})
        ring.push_back(frame.toDegrees({corner.x + east * sideM, corner.y - north * sideM}));
    return Footprint({{ring}});
}

/// Each district is a square of rows, and the districts stand side by side. It is a picture, and no place.
void layOut(const stock::Town& town, GeoPoint place, MapColours& map, const std::vector<Text>& names) {
    const LocalFrame frame(place);
    const auto sideOf = [&](int home) { return std::sqrt(std::max(40.0, town.fabrics[home].body.groundM2)); };
    std::vector<std::vector<int>> districts(town.districtCount);
    double allM2 = 0;
    for (int home = 0; home < std::ssize(town.homes); ++home) {
        districts[town.homes[home].district].push_back(home);
        allM2 += (sideOf(home) + gapM) * (sideOf(home) + streetM);
    }
    std::vector<Footprint> plots(town.homes.size());
    const double sideM = std::sqrt(allM2);
    Point corner;
    double rowDepthM = 0;
    for (std::size_t district = 0; district < districts.size(); ++district) {
        double ownM2 = 0;
        for (const int home : districts[district])
            ownM2 += (sideOf(home) + gapM) * (sideOf(home) + streetM);
        const double widthM = 1.15 * std::sqrt(ownM2);
        if (corner.x > 2.2 * sideM)
            corner = {0, corner.y - std::exchange(rowDepthM, 0) - 0.15 * sideM};
        Point next = corner;
        double depthM = 0;
        for (const int home : districts[district]) {
            if (next.x - corner.x > widthM)
                next = {corner.x, next.y - std::exchange(depthM, 0) - streetM};
            plots[home] = plotAt(frame, next, sideOf(home));
            next.x += sideOf(home) + gapM;
            depthM = std::max(depthM, sideOf(home));
        }
        if (ownM2 > 0)
            map.marks.push_back({frame.toDegrees({corner.x + widthM / 2, corner.y + 0.01 * sideM}),
                                 translated(names[district]), false});
        rowDepthM = std::max(rowDepthM, corner.y - next.y + depthM);
        corner.x += widthM + 0.06 * sideM;
    }
    map.buildings = std::make_shared<const std::vector<Footprint>>(std::move(plots));
}

} // namespace

Section mapSection(const Study& study, const MunicipalResults& results) {
    const stock::Town& town = results.town.stock.town;
    const MunicipalSettings& settings = results.frame.settings;
    const bool isCounted = !settings.districts.empty();
    MapColours map{translated(Text::tr("Heating"))};
    for (int heater = 0; heater < heaterCount; ++heater)
        map.legend.emplace_back(translated(labelOf(static_cast<Heater>(heater))), hueOf(static_cast<Heater>(heater)));
    if (isCounted) {
        layOut(town, placeOf(study), map, results.town.districtNames);
    } else {
        std::vector<Footprint> outlines;
        for (const stock::Fabric& fabric : town.fabrics)
            outlines.push_back(fabric.household < 0 ? Footprint() : study.footprint(fabric.household));
        map.buildings = std::make_shared<const std::vector<Footprint>>(std::move(outlines));
    }

    MapYears years{settings.firstYear};
    for (int year = settings.firstYear; year <= settings.lastYear; ++year) {
        std::vector<std::uint8_t>& entries = years.entries.emplace_back();
        for (std::size_t home = 0; home < town.homes.size(); ++home)
            entries.push_back(town.homes[home].standsIn(year)
                                  ? static_cast<std::uint8_t>(
                                        stock::heaterIn(year, town.homes[home], results.transformation.fates[home]))
                                  : MapYears::notThere);
    }
    for (const std::uint8_t entry : years.entries.back())
        map.cells.emplace_back(entry == MapYears::notThere ? QString() : map.legend[entry].first);
    map.years = std::make_shared<const MapYears>(std::move(years));
    return {.title = translated(Text::tr("Map")),
            .text = isCounted ? translated(Text::tr("The town is generated from its counts, so this is a picture and "
                                                    "not a real place. Each building's course is one random draw."))
                              : translated(Text::tr("Each building's course is one random draw, and not a forecast for "
                                                    "that building. New buildings are not shown, nor those that are "
                                                    "not homes: their demand is part of the other sectors.")),
            .map = map};
}

} // namespace hearthplan
