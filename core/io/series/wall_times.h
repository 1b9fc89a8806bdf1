#pragma once

#include "io/series/finding.h"
#include "io/series/layout.h"

namespace hearthplan::series {

/// An entry's time on the file's own clock, in seconds since that clock showed 1970.
struct WallTime {
    const Entry* entry = nullptr;
    qint64 wallS = 0;
    std::optional<qint64> lengthS; ///< where the file gives the end too
};

/// Settles the order of day and month. A file that runs from new to old is turned round.
std::vector<WallTime> wallTimesOf(const Layout& layout, Inquiry& inquiry);

QDate dateAt(qint64 seconds);
qint64 midnightOf(QDate date);
/// "2024-01-31 13:45"
QString minuteText(qint64 seconds);

} // namespace hearthplan::series
