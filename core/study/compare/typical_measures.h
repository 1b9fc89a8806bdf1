#pragma once

#include "household/study.h"

namespace hearthplan {

/// Measures that exclude one another, each a change with a name.
struct MeasureGroup {
    Text label;
    std::vector<Record> measures;
};

/// What a consultant would usually try on this household, the likeliest of each group first.
std::vector<MeasureGroup> typicalMeasures(const Study& study, int household);

/// A matrix of those, with the few ticked that usually matter most.
Record suggestedMatrix(const Study& study, int household);

} // namespace hearthplan
