#include "building/archetypes.h"

#include "archetypes.csv.h"
#include "model/catalogue.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace hearthplan {
namespace {

// TABULA's standard conditions, the same for all its buildings.
constexpr double housingAiringPerH = 0.4;
constexpr double sunlitGlassShare = 0.6 * 0.7 * 0.9; // external shading, frame, slanting sun
constexpr double capacityJM2K = 45 * 3600;

/// What sets a use apart from the housing of its country and age. These are assumptions.
struct OtherUse {
    Use use;
    const char* code;
    Text label;
    double windowShare;
    double airingPerH; ///< the week's mean, without infiltration
};

std::array<OtherUse, 4> otherUses() {
    return {{{Use::Office, "OFFICE", Text::tr("Office"), 0.35, 0.5},
             {Use::School, "SCHOOL", Text::tr("School"), 0.3, 0.7},
             {Use::Shop, "SHOP", Text::tr("Shop"), 0.25, 0.6},
             {Use::SportsHall, "SPORTS", Text::tr("Sports hall"), 0.15, 0.9}}};
}

Text withYears(const Text& kind, const Archetype& archetype) {
    if (archetype.yearFrom == Archetype::openStart)
        return Text::tr("%1, until %2").arg(kind).arg(archetype.yearTo);
    if (archetype.yearTo == Archetype::openEnd)
        return Text::tr("%1, from %2").arg(kind).arg(archetype.yearFrom);
    return Text::tr("%1, %2–%3").arg(kind).arg(archetype.yearFrom).arg(archetype.yearTo);
}

SizeClass sizeClassIn(const std::string& code) {
    static const std::map<std::string, SizeClass> classes{{"SFH", SizeClass::SingleFamily},
                                                          {"TH", SizeClass::Terraced},
                                                          {"MFH", SizeClass::MultiFamily},
                                                          {"AB", SizeClass::ApartmentBlock}};
    const std::size_t start = code.find('.') + 1;
    return classes.at(code.substr(start, code.rfind('.') - start));
}

Archetype readHousing(const Catalogue& table, int row) {
    Archetype archetype;
    archetype.code = table.text(row, "code");
    archetype.country = archetype.code.substr(0, archetype.code.find('.'));
    archetype.sizeClass = sizeClassIn(archetype.code);
    archetype.yearFrom = static_cast<int>(table.number(row, "from"));
    archetype.yearTo = static_cast<int>(table.number(row, "to"));
    archetype.areaPerDwellingM2 = table.number(row, "dwelling_m2");
    archetype.label = withYears(labelOf(archetype.sizeClass), archetype);

    const auto readStates = [&](std::string_view column, double Construction::*figure) {
        const std::vector<double> values = table.numbers(row, column, 3);
        for (std::size_t state = 0; state < values.size(); ++state)
            archetype.states[state].*figure = values[state];
    };
    readStates("u_wall", &Construction::uWallWM2K);
    readStates("u_roof", &Construction::uRoofWM2K);
    readStates("u_floor", &Construction::uFloorWM2K);
    readStates("u_window", &Construction::uWindowWM2K);
    readStates("b_wall", &Construction::bWall);
    readStates("b_roof", &Construction::bRoof);
    readStates("b_floor", &Construction::bFloor);
    readStates("g", &Construction::gValue);
    readStates("bridges", &Construction::thermalBridgeWM2K);
    readStates("infiltration", &Construction::airChangesPerH);
    for (Construction& construction : archetype.states) {
        construction.airChangesPerH += housingAiringPerH;
        construction.windowShare = table.number(row, "window_share");
        construction.sunlitGlassShare = sunlitGlassShare;
        construction.capacityJM2K = capacityJM2K;
    }
    return archetype;
}

Archetype convertedTo(const OtherUse& other, Archetype archetype) {
    archetype.code = archetype.country + '.' + other.code + archetype.code.substr(archetype.code.rfind('.'));
    archetype.label = withYears(other.label, archetype);
    archetype.use = other.use;
    archetype.areaPerDwellingM2 = 0;
    for (Construction& construction : archetype.states) {
        construction.windowShare = other.windowShare;
        construction.airChangesPerH += other.airingPerH - housingAiringPerH;
    }
    return archetype;
}

/// For each country and age class, the building that is most like a multi-family house.
std::vector<Archetype> fabricsForOtherUses(const std::vector<Archetype>& housing) {
    const auto distance = [](const Archetype& one) { return sizeDistance(SizeClass::MultiFamily, one.sizeClass); };
    std::map<std::pair<std::string, int>, const Archetype*> nearest;
    for (const Archetype& archetype : housing) {
        const Archetype*& best = nearest[{archetype.country, archetype.yearFrom}];
        if (best == nullptr || distance(archetype) < distance(*best))
            best = &archetype;
    }
    std::vector<Archetype> fabrics;
    fabrics.reserve(nearest.size());
    for (const auto& entry : nearest)
        fabrics.push_back(*entry.second);
    return fabrics;
}

std::vector<Archetype> readArchetypes() {
    const Catalogue table("archetypes.csv", embedded::archetypesCsv());
    std::vector<Archetype> all;
    all.reserve(table.rowCount());
    for (int row = 0; row < table.rowCount(); ++row)
        all.push_back(readHousing(table, row));
    for (const Archetype& fabric : fabricsForOtherUses(all)) {
        for (const OtherUse& other : otherUses())
            all.push_back(convertedTo(other, fabric));
    }
    std::ranges::sort(all, {}, [](const Archetype& one) {
        const SizeClass size = one.use == Use::Residential ? one.sizeClass : SizeClass::MultiFamily;
        return std::tuple(std::string_view(one.country), one.use, size, one.yearFrom);
    });
    return all;
}

} // namespace

std::span<const Archetype> archetypes() {
    static const std::vector<Archetype> all = readArchetypes();
    return all;
}

std::span<const Archetype> archetypesOf(std::string_view typology) {
    const std::span<const Archetype> all = archetypes();
    const auto isBefore = [&](const Archetype& one) { return one.country < typology; };
    const auto isWithin = [&](const Archetype& one) { return one.country == typology; };
    const auto first = std::partition_point(all.begin(), all.end(), isBefore);
    return {first, std::partition_point(first, all.end(), isWithin)};
}

const Archetype* findArchetype(std::string_view code) {
    for (const Archetype& archetype : archetypesOf(code.substr(0, code.find('.')))) {
        if (archetype.code == code)
            return &archetype;
    }
    return nullptr;
}

Text labelOf(SizeClass sizeClass) {
    static const std::array labels{Text::tr("Single-family house"), Text::tr("Terraced house"),
                                   Text::tr("Multi-family house"), Text::tr("Apartment block")};
    return labels[static_cast<std::size_t>(sizeClass)];
}

int sizeDistance(SizeClass wanted, SizeClass other) {
    constexpr std::array places{0, 1, 3, 4};
    return std::abs(places[static_cast<std::size_t>(wanted)] - places[static_cast<std::size_t>(other)]);
}

} // namespace hearthplan
