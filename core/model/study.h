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

int habitsSeed(const Record& study, int index);
double householdWeight(const Record& study, int index);
/// The name and the habits that a household may have only by its position.
Record pinnedByPosition(const Record& study, int index);
/// The household, with those entered.
Record pinnedHousehold(const Record& study, int index);
/// The others keep their names and habits.
Record withoutHouseholds(Record study, const std::set<int>& indices);

/// Changes whenever the weather or the time axis does.
std::uint64_t siteDigest(const Record& study);

} // namespace hearthplan
