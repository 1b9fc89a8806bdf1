#pragma once

#include "io/series/layout.h"

// Tables whose stamps give the day only. Each function adds the times of day to the entries, if the table has its form.
namespace hearthplan::series {

/// One row a day, with a column for each time or numbered interval.
bool spreadDayRows(Layout& layout);

/// A column that numbers the day's hours, half hours or quarter hours, from 0 or 1.
bool numberIntervals(Layout& layout);

} // namespace hearthplan::series
