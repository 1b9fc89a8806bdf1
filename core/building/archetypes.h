#pragma once

#include "model/construction.h"
#include "model/countries.h"
#include "model/size_class.h"

#include <array>

namespace hearthplan {

/// The typical building of one country, use, size and age. docs/archetypes.md gives the sources.
struct Archetype {
    static constexpr int openStart = 0;
    static constexpr int openEnd = 9999;

    std::string code; ///< such as "DE.SFH.05" or "DE.OFFICE.05"; studies store it, so it never changes
    Text label;
    std::string country;
    Use use = Use::Residential;
    SizeClass sizeClass = SizeClass::SingleFamily; ///< for other uses, that of the housing whose fabric they share
    int yearFrom = openStart;
    int yearTo = openEnd;
    double areaPerDwellingM2 = 0; ///< 0 unless residential
    std::array<Construction, 3> states;

    [[nodiscard]] const Construction& in(Retrofit state) const { return states[static_cast<std::size_t>(state)]; }
};

/// In the order of country, use, size class and age.
std::span<const Archetype> archetypes();

/// Those of one typology, such as "SE"; none for a country that borrows another's.
std::span<const Archetype> archetypesOf(std::string_view typology);

/// Null if no archetype has exactly this code.
const Archetype* findArchetype(std::string_view code);

Text labelOf(SizeClass sizeClass);

/// How badly one size class stands in for another: 0 for itself, and houses or blocks first among themselves.
int sizeDistance(SizeClass wanted, SizeClass other);

} // namespace hearthplan
