#pragma once

#include "stock/accounts.h"

namespace hearthplan::stock {

/// What homes ask of the town's networks, hour by hour.
struct Loads {
    Profile electricityMw; ///< less that of their own CHP
    Profile districtHeatMw;
    Profile spaceHeatMw; ///< of the homes that heat with either

    void add(const Loads& other);
};

/// By the representatives.
Loads loadsOf(const Stock& stock, const LoadMix& mix);
/// With each of these homes' space heat simulated on its own. Those that do not stand in that year are left out.
Loads simulatedLoadsOf(const Stock& stock, const std::vector<Fate>& fates, std::span<const int> homes, int year);

/// How far the representatives are from simulating each home, on a sample.
struct Accuracy {
    int sampleSize = 0;
    double yearError = 0;     ///< of the sum, as a share
    double buildingError = 0; ///< the root mean square of single homes, over the mean need
    double hourError = 0;     ///< the root mean square of the summed hours, over their mean
    double peakError = 0;
};

Accuracy accuracyOf(const Stock& stock, const std::vector<Fate>& fates, int year);

/// Eq. 19: the highest day over the mean day.
double peakToMean(const Profile& hourly);

} // namespace hearthplan::stock
