#pragma once

#include "household/plant.h"
#include "model/record.h"

namespace hearthplan::test {

enum class PriceRange {
    Ordinary, ///< never below the feed-in tariff, so that the linear programme's optimum is a possible schedule
    Wild,     ///< prices and feed-in tariffs that cross each other and zero
};

/// A valid study of one household with any devices, from ordinary sizes to absurd ones.
Record randomStudy(std::uint64_t seed, PriceRange prices);

Plant plantOf(const Record& study);

/// Some days of a year, as a horizon of their own.
Plant excerpt(const Plant& plant, int firstDay, int dayCount);

} // namespace hearthplan::test
