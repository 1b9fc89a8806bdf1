#pragma once

#include "model/record.h"

// Where a study's file states no year or step, its series do: nothing of them is averaged or dropped.
namespace hearthplan {

/// For a study that has been read.
Record withAxisOfSeries(Record study);
/// For one that is to be written: states the year and the step wherever reading would come to others.
Record withAxisPinned(Record study);

} // namespace hearthplan
