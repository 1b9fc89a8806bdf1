#pragma once

#include "model/cancellation.h"
#include "model/outline.h"
#include "online/services.h"

#include <chrono>
#include <map>
#include <mutex>

namespace hearthplan {

inline constexpr double largestDownloadKm2 = 25;

struct OverpassLimits {
    std::chrono::milliseconds pauseWhenBusy = std::chrono::seconds(30);
    std::chrono::milliseconds silence = std::chrono::seconds(150);
    int largestMb = 200;
};

/// Keeps the rules of Overpass servers among the threads that share it: one request at a time, and none in the pause
/// after a 429.
class OverpassClient {
public:
    explicit OverpassClient(OverpassLimits limits = {}) : limits_(limits) {}

    /// Every building that reaches into the box, whole, as OSM XML: nodes, then ways, then relations. Blocks, so it
    /// belongs on a worker thread. Throws InputError for a box that is empty or too large, ServiceError and Cancelled.
    QByteArray downloadBuildings(const QUrl& address, GeoPoint southWest, GeoPoint northEast,
                                 const Cancellation& cancellation);

private:
    OverpassLimits limits_;
    std::timed_mutex turn_;
    std::map<QString, std::chrono::steady_clock::time_point> pauseEnds_; ///< by server; guarded by `turn_`
};

/// Through the one client that the whole program shares.
QByteArray downloadBuildings(const QUrl& address, GeoPoint southWest, GeoPoint northEast,
                             const Cancellation& cancellation);

} // namespace hearthplan
