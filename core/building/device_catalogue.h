#pragma once

#include "model/record.h"
#include "model/text.h"

namespace hearthplan {

/// A typical device of no particular make, as a user would enter it.
struct CatalogueDevice {
    std::string part; ///< the key of its part of a household, such as "heating" or "battery"
    Text label;
    Record entries;
};

/// Grouped by part. The figures are assumptions.
std::span<const CatalogueDevice> deviceCatalogue();

} // namespace hearthplan
