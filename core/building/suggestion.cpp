#include "building/suggestion.h"

#include <algorithm>
#include <limits>

namespace hearthplan {
namespace {

std::string_view typologyFor(const std::string& countryCode, std::vector<Text>& notices) {
    constexpr std::string_view fullestTypology = "DE";
    const Country* country = findCountry(countryCode);
    if (country != nullptr && country->typology == country->code)
        return country->typology;

    const Country& lender = *findCountry(country != nullptr ? country->typology : fullestTypology);
    if (countryCode.empty()) {
        notices.push_back(Text::tr("The country is unknown, so the archetypes of %1 are used.").arg(lender.name));
    } else {
        notices.push_back(Text::tr("%1 has no building typology, so that of %2 is used.")
                              .arg(country != nullptr ? country->name : Text::verbatim(countryCode))
                              .arg(lender.name));
    }
    return lender.code;
}

int yearsOutside(const Archetype& archetype, int year) {
    return std::max({archetype.yearFrom - year, year - archetype.yearTo, 0});
}

} // namespace

SizeClass sizeClassOf(const BuildingTraits& traits) {
    // Nine in ten of TABULA's houses lie below the first area, and of its multi-family houses below the second.
    constexpr double largestHouseM2 = 350;
    constexpr double largestMultiFamilyM2 = 2500;
    // A semi-detached house shares about a quarter of its walls; one with a garage at its side far less.
    constexpr double attachedFromShare = 0.15;

    const double grossAreaM2 = traits.footprintM2 * traits.storeys;
    if (traits.storeys < 4 && grossAreaM2 <= largestHouseM2)
        return traits.sharedWallShare < attachedFromShare ? SizeClass::SingleFamily : SizeClass::Terraced;
    return traits.storeys < 6 && grossAreaM2 <= largestMultiFamilyM2 ? SizeClass::MultiFamily
                                                                     : SizeClass::ApartmentBlock;
}

Suggestion suggestArchetype(const BuildingTraits& traits) {
    Suggestion suggestion;
    std::vector<Text>& notices = suggestion.notices;
    const std::span<const Archetype> candidates = archetypesOf(typologyFor(traits.country, notices));
    const Use use = traits.use == Use::Unheated ? Use::Residential : traits.use;
    const SizeClass size = sizeClassOf(traits);
    const int year = std::clamp(traits.yearBuilt.value_or(typicalYearBuilt), Archetype::openStart, Archetype::openEnd);

    const auto misfit = [&](const Archetype& one) {
        return std::pair(one.use == use ? yearsOutside(one, year) : std::numeric_limits<int>::max(),
                         sizeDistance(size, one.sizeClass));
    };
    const Archetype& best = *std::ranges::min_element(candidates, {}, misfit);
    suggestion.archetype = &best;

    if (!traits.yearBuilt)
        notices.push_back(Text::tr("The year of construction is unknown, so %1 is assumed.").arg(typicalYearBuilt));
    if (yearsOutside(best, year) > 0) {
        notices.push_back(
            Text::tr("The year lies outside the typology's age classes, so the nearest is used: %1.").arg(best.label));
    }
    if (use == Use::Residential && best.sizeClass != size) {
        notices.push_back(Text::tr("The typology has no “%1” of this age, so “%2” is used.")
                              .arg(labelOf(size))
                              .arg(labelOf(best.sizeClass)));
    }
    return suggestion;
}

} // namespace hearthplan
