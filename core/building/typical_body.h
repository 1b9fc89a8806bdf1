#pragma once

#include "building/archetypes.h"
#include "building/envelope.h"

namespace hearthplan {

/// The size and shape of a housing archetype's example building, with its walls facing all ways alike.
EnvelopeAreas typicalBodyOf(const Archetype& housing);

struct ArchetypeShare {
    const Archetype* archetype;
    double share;
};

/// Of that age, and of that size class or the nearest that the country has of it.
const Archetype& housingOf(std::string_view country, SizeClass sizeClass, int yearBuilt);
/// A country's housing of one size class, or of the nearest that it has, with each age by its years from 1900 to 2020.
std::vector<ArchetypeShare> housingOf(std::string_view country, SizeClass sizeClass);

} // namespace hearthplan
