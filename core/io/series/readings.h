#pragma once

#include "io/series/columns.h"
#include "io/series/units.h"

namespace hearthplan::series {

struct Reading {
    WallTime time;
    double value = 0; ///< in kWh, kW or currency per kWh; NaN where the cell holds no number
    int track = 0;
    int line = 0;
};

struct Readings {
    std::vector<Reading> all; ///< track by track, in the file's order
    int trackCount = 1;
    Unit unit;
    bool areCumulative = false;
};

/// Settles the decimal mark, the unit, and whether the values are running readings.
Readings readingsOf(const Candidate& candidate, const Layout& layout, Inquiry& inquiry);

/// The different units that the titles name.
std::vector<Unit> unitsInTitles(const TableShape& shape);

} // namespace hearthplan::series
