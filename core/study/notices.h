#pragma once

#include "household/result.h"
#include "model/record.h"

#include <QStringList>

// What the user should know before trusting a result.
namespace hearthplan {

QStringList studyNotices(const Record& study);
QStringList householdNotices(const Record& study, int index, const HouseholdResult& result);

} // namespace hearthplan
