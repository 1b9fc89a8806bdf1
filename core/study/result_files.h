#pragma once

#include "household/result.h"
#include "household/study.h"

#include <QByteArray>
#include <QStringList>

// Results for other programs to read. The keys are a promise: add to them, never change them.
namespace hearthplan {

/// `results` has one entry per household, as has `notices` if they are known already.
QByteArray resultsToJson(const Study& study, std::span<const SharedResult> results,
                         std::span<const QStringList> notices = {});

/// One row per step, stamped with its start in local standard time.
QByteArray scheduleToCsv(const Schedule& schedule, const TimeAxis& axis);

/// Writes STEM.simulation.csv and STEM.sems.csv, as far as the result has the schedules. Throws OutputError.
void writeSchedules(const QString& folder, const QString& stem, const HouseholdResult& result, const TimeAxis& axis);

/// For each household, its name made safe and distinct as a file name on every system.
QStringList fileStemsOf(const Study& study);

} // namespace hearthplan
