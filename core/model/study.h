#pragma once

#include "model/field.h"
#include "model/household.h"
#include "model/weather.h"

#include <set>

// A study is a Record shaped by studyComponent(). These functions read a valid one as plain values.
namespace hearthplan {

const Component& studyComponent();

TimeAxis timeOf(const Record& study);
Weather weatherOf(const Record& study);
std::string currencyOf(const Record& study);

int householdCount(const Record& study);
Path householdPath(int index);
std::string householdName(const Record& study, int index);
Household householdOf(const Record& study, int index);

/// The others keep their names, even those that went by their position.
Record withoutHouseholds(Record study, const std::set<int>& indices);

/// The record at `path`, with what it inherits from elsewhere in the study filled in.
Record effectiveAt(const Record& study, const Path& path);

/// Changes whenever the weather or the time axis does.
std::uint64_t siteDigest(const Record& study);
/// Changes whenever anything does that the household's results depend on.
std::uint64_t householdDigest(const Record& study, int index);

} // namespace hearthplan
