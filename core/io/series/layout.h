#pragma once

#include "io/series/table_shape.h"

#include <set>

namespace hearthplan::series {

/// One place in the table where a value may stand, with its time as written.
struct Entry {
    int row = 0;
    int column = -1; ///< set only where a row holds a whole day
    Stamp start;
    std::optional<Stamp> end; ///< may lack the date
    bool isElapsed = false;   ///< the time counts from midnight, whatever the clock did meanwhile
};

/// Where the times and the values of a table are. It does not depend on any option.
struct Layout {
    enum class Form { RowPerInterval, NumberedIntervals, RowPerDay, Undated };

    TableShape shape;
    Form form = Form::RowPerInterval;
    std::vector<Entry> entries;
    std::set<int> timeColumns; ///< in a row per day, the columns of the day too
    QString timeHeading;       ///< of the columns that give the start
};

/// Throws InputError, without a file name.
Layout layoutOf(TextTable table);

} // namespace hearthplan::series
