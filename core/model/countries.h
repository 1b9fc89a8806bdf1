#pragma once

#include "model/text.h"

#include <span>

namespace hearthplan {

struct Country {
    std::string code; ///< ISO 3166-1 alpha-2
    Text name;
    std::string typology; ///< the code of the country whose archetypes it uses: its own, or a neighbour's
};

/// The countries of Europe, in the order of their English names.
std::span<const Country> countries();

/// Null if no country has exactly this code.
const Country* findCountry(std::string_view code);

} // namespace hearthplan
