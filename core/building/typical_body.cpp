#include "building/typical_body.h"

#include "archetype_bodies.csv.h"
#include "model/catalogue.h"

#include <algorithm>

namespace hearthplan {

EnvelopeAreas typicalBodyOf(const Archetype& housing) {
    static const Catalogue bodies("archetype_bodies.csv", embedded::archetypeBodiesCsv());
    const int row = bodies.rowWhere("code", housing.code);
    const double floorM2 = bodies.number(row, "floor_m2");
    const double wallM2 = floorM2 * bodies.number(row, "wall") / 4;
    return {floorM2,
            floorM2 * airingHeightM,
            floorM2 * bodies.number(row, "roof"),
            floorM2 * bodies.number(row, "ground"),
            {wallM2, wallM2, wallM2, wallM2}};
}

const Archetype& housingOf(std::string_view country, SizeClass sizeClass, int yearBuilt) {
    const std::span<const Archetype> all = archetypesOf(findCountry(country)->typology);
    return *std::ranges::min_element(all, {}, [&](const Archetype& one) {
        return std::tuple(one.use, isHouse(sizeClass) != isHouse(one.sizeClass),
                          std::max({0, one.yearFrom - yearBuilt, yearBuilt - one.yearTo}),
                          sizeDistance(sizeClass, one.sizeClass));
    });
}

std::vector<ArchetypeShare> housingOf(std::string_view country, SizeClass sizeClass) {
    constexpr int firstYear = 1900;
    constexpr int lastYear = 2019;
    std::vector<ArchetypeShare> shares;
    for (int year = firstYear; year <= lastYear; ++year) {
        const Archetype* nearest = &housingOf(country, sizeClass, year);
        if (shares.empty() || shares.back().archetype != nearest)
            shares.push_back({nearest, 0});
        shares.back().share += 1.0 / (lastYear - firstYear + 1);
    }
    return shares;
}

} // namespace hearthplan
