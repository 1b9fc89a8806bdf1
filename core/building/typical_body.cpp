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

std::vector<ArchetypeShare> housingOf(std::string_view country, SizeClass sizeClass) {
    constexpr int firstYear = 1900;
    constexpr int lastYear = 2019;
    std::vector<ArchetypeShare> shares;
    for (int year = firstYear; year <= lastYear; ++year) {
        const Archetype* nearest = nullptr;
        const auto distance = [&](const Archetype& one) {
            return std::pair(sizeDistance(sizeClass, one.sizeClass),
                             std::max({0, one.yearFrom - year, year - one.yearTo}));
        };
        for (const Archetype& archetype : archetypesOf(findCountry(country)->typology)) {
            if (archetype.use == Use::Residential && (!nearest || distance(archetype) < distance(*nearest)))
                nearest = &archetype;
        }
        if (shares.empty() || shares.back().archetype != nearest)
            shares.push_back({nearest, 0});
        shares.back().share += 1.0 / (lastYear - firstYear + 1);
    }
    return shares;
}

} // namespace hearthplan
