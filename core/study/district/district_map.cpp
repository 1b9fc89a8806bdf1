#include "study/district/district_map.h"

#include "model/changes.h"
#include "model/plant_type.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

Polyline inMetres(const std::vector<GeoPoint>& points, const LocalFrame& frame) {
    Polyline line(points.size());
    std::ranges::transform(points, line.begin(), [&](GeoPoint point) { return frame.toMetres(point); });
    return line;
}

/// The middle of the buildings, by their footprints.
GeoPoint middleOf(const Study& study, const std::vector<int>& households) {
    const LocalFrame frame(centreOf(study.footprint(households.front()).outline()));
    Point sum;
    double allM2 = 0;
    for (const int index : households) {
        const Outline& outline = study.footprint(index).outline();
        const Point centre = frame.toMetres(centreOf(outline));
        const double ownM2 = areaM2(outline);
        sum = {sum.x + ownM2 * centre.x, sum.y + ownM2 * centre.y};
        allM2 += ownM2;
    }
    return frame.toDegrees({sum.x / allM2, sum.y / allM2});
}

} // namespace

DistrictSettings districtOf(const Record& study) {
    return districtTable().read(sectionInCurrency(study, "district"));
}

DistrictMap districtMapOf(const Study& study, const DistrictSettings& settings) {
    DistrictMap map;
    if (!settings.mix.empty())
        return map;
    map.households = householdsNamed(study, settings.households);
    std::erase_if(map.households, [&](int index) {
        return wordsIn(study.record().part("households", index).part("construction"), "use", "") == "unheated";
    });
    std::vector<int> drawn;
    std::ranges::copy_if(map.households, std::back_inserter(drawn), [&](int index) { return study.isOnMap(index); });
    if (drawn.empty())
        return map;

    const GeoPoint middle = middleOf(study, drawn);
    map.frame = LocalFrame(middle);
    const Point plant = map.frame.toMetres({settings.plant.longitudeDeg.value_or(middle.longitudeDeg),
                                            settings.plant.latitudeDeg.value_or(middle.latitudeDeg)});
    std::vector<Polyline> outlines;
    outlines.reserve(drawn.size());
    for (const int index : drawn)
        outlines.push_back(inMetres(study.footprint(index).outline().front().outer, map.frame));
    std::vector<Polyline> streets;
    for (const GeoLine& street : settings.streets.all())
        streets.push_back(inMetres(street, map.frame));
    map.route = streets.empty()
                    ? spanningTree(plant, outlines)
                    : routeAlongStreets(plant, outlines, streets, {settings.pipes.snapM, settings.pipes.reachM});

    const std::vector<int> ends = std::exchange(map.route.ends, {});
    for (std::size_t next = 0; const int index : map.households)
        map.route.ends.push_back(study.isOnMap(index) ? ends[next++] : Route::none);
    return map;
}

MapColours coloursOf(const Study& study, const DistrictSettings& settings, const DistrictMap& map,
                     std::span<const double> diametersM) {
    MapColours colours{translated(Text::tr("Network")),
                       {},
                       {{translated(Text::tr("connected")), Hue::SpaceHeating},
                        {translated(Text::tr("out of reach")), Hue::Grid},
                        {translated(Text::tr("not in the district")), Hue::Appliances}}};
    colours.cells.assign(householdCount(study), colours.legend.back().first);
    for (std::size_t member = 0; member < map.households.size(); ++member)
        colours.cells[map.households[member]] = colours.legend[map.isReached(member) ? 0 : 1].first;
    for (std::size_t street = 0; street < settings.streets.all().size(); ++street) {
        const bool isCutOff = street < map.route.joinedStreets.size() && !map.route.joinedStreets[street];
        colours.lines.push_back({settings.streets.all()[street], isCutOff ? Hue::Wind : Hue::Appliances, 7});
    }
    const std::vector<Route::Node>& nodes = map.route.nodes;
    for (std::size_t node = 1; node < nodes.size(); ++node) {
        colours.lines.push_back(
            {{map.frame.toDegrees(nodes[nodes[node].parent].at), map.frame.toDegrees(nodes[node].at)},
             Hue::DistrictHeat,
             diametersM.empty() ? 2 : std::min(7.0, 0.5 + 35 * diametersM[node])});
    }
    if (!nodes.empty())
        colours.marks.push_back({map.frame.toDegrees(nodes.front().at), translated(Text::tr("Plant"))});
    return colours;
}

} // namespace hearthplan
