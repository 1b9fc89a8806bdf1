#pragma once

#include "household/profiles/profiles.h"
#include "model/random.h"

#include <vector>

namespace hearthplan::profiles {

/// What random numbers are for. Each use has its own stream, so that no profile depends on which others are made.
enum class Stream : std::uint64_t { Diary, Neighbours, Appliances, HotWater, ApplianceQuarters, HotWaterQuarters };

inline Random randomFor(const Residents& residents, Stream stream) {
    return Random(residents.seed, static_cast<std::uint64_t>(stream));
}

/// A journey from home and back, in whole hours of the year.
struct Outing {
    int firstHour = 0;
    int endHour = 0;
    double usualKm = 0; ///< there and back, before scaling to the annual distance
    bool isLongTrip = false;
    bool leavesHomeEmpty = false;
};

/// The outings of the building's first household, in order and without overlap.
std::vector<Outing> diaryOf(const Residents& residents, int year);

} // namespace hearthplan::profiles
