#pragma once

#include "building/archetypes.h"

#include <optional>

namespace hearthplan {

/// Taken where the year of construction is unknown.
constexpr int typicalYearBuilt = 1970;

struct BuildingTraits {
    std::string country;
    Use use = Use::Residential;
    std::optional<int> yearBuilt;
    double footprintM2 = 0;
    double storeys = 1;
    double sharedWallShare = 0; ///< of all walls
};

struct Suggestion {
    const Archetype* archetype = nullptr; ///< never null in what `suggestArchetype` returns
    std::vector<Text> notices;            ///< one for each thing that was assumed or replaced
};

SizeClass sizeClassOf(const BuildingTraits& traits);

/// The age decides more about the fabric than the size, so where a typology has a gap the size class gives way.
/// An unheated building is treated as a dwelling.
Suggestion suggestArchetype(const BuildingTraits& traits);

} // namespace hearthplan
