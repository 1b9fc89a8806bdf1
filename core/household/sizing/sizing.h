#pragma once

#include "household/plant.h"
#include "household/sizing/sized.h"
#include "lp/method.h"
#include "model/cancellation.h"

namespace hearthplan {

/// Costs are per year.
struct SizeOffer {
    double least = 0;
    double most = 0;
    double costPerUnit = 0;
    double fixedCost = 0; ///< paid if the size is above zero
};

using SizeOffers = std::array<SizeOffer, sizedCount>;

struct SizingResult {
    Sizes sizes{};
    double deviceCost = 0;
    double runningCost = 0;
    double co2Kg = 0;
    double gridImportKwh = 0;
    double spaceHeatingKwh = 0;
    bool keepsComfort = false;
    bool isProven = false;
    bool isOnlyBound = false; ///< prices below the feed-in tariff or zero let opposite flows run

    double meteredCost = 0;    ///< the running cost once opposite flows are netted
    double lackingHeatKwh = 0; ///< what comfort would have needed on top
    double overImportLimitKwh = 0;
    double penalty = 0; ///< on those two. The sum of device cost, running cost and this is least
};

/// The cheapest sizes, optimised together with the year's dispatch within a fixed comfort band. `reference` gives the
/// proportions, so it must have every device on offer. Throws Cancelled, and std::invalid_argument on a bad offer.
SizingResult optimiseSizes(const Plant& reference, const SizeOffers& offers, lp::Method method,
                           const Cancellation& cancellation = {});

} // namespace hearthplan
