#pragma once

#include "io/series/clock.h"
#include "io/series/steps.h"

namespace hearthplan::series {

struct Placed {
    qint64 utcS = 0; ///< of the stamp
    const Reading* reading = nullptr;
};

/// The readings on one clock, and how badly they fit it.
struct Placement {
    Clock clock;
    std::vector<Placed> placed;               ///< by time, then by track
    std::vector<const Reading*> skippedTimes; ///< stamped with a time that the clock skips
    int faults = 0;
    bool isZoneKnown = true;
};

/// Settles the time zone: by offsets, by the user's word, by the heading, or by the hours that are skipped and
/// repeated.
Placement placeInTime(const Readings& readings, const Stepping& stepping, const Layout& layout, Inquiry& inquiry);

} // namespace hearthplan::series
