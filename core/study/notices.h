#pragma once

#include "household/result.h"
#include "household/study.h"

#include <QStringList>

// What the user should know before trusting a result.
namespace hearthplan {

/// As all default prices are.
bool isInEuros(const Record& study);

/// For whatever counts investments.
QStringList costNotices(const Record& study);
QStringList studyNotices(const Study& study);
QStringList householdNotices(const Study& study, int index, const HouseholdResult& result);

} // namespace hearthplan
