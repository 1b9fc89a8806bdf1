#pragma once

#include "io/series/wall_times.h"

namespace hearthplan::series {

/// The cells of one column, or those of its rows that belong to one register.
struct Track {
    int column = -1; ///< -1 where a row holds a whole day
    std::vector<const WallTime*> times;

    [[nodiscard]] int columnOf(const WallTime& time) const { return column < 0 ? time.entry->column : column; }
};

/// A series that the file offers.
struct Candidate {
    int number = 0; ///< the column's own; registers and sums follow after the last column
    QString name;
    std::vector<Track> tracks; ///< several for tariffs that add up
    int valueCount = 0;
    bool isPartOfSum = false;
    bool isLabel = false;
    int unitColumn = -1;
};

/// In the file's order. The result points into `times`.
std::vector<Candidate> candidatesOf(const Layout& layout, const std::vector<WallTime>& times, SeriesKind kind);

/// The one that the user named, or else the one that stands out. Asks if none does.
const Candidate& chooseCandidate(const std::vector<Candidate>& candidates, const Layout& layout, Inquiry& inquiry);

} // namespace hearthplan::series
