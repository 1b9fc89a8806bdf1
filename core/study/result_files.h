#pragma once

#include "household/result.h"
#include "household/study.h"

#include <QByteArray>
#include <QStringList>

// Results for other programs to read. The keys are a promise: add to them, never change them.
namespace hearthplan {

/// The amounts of all households' years, each counted by its weight; none while any is missing.
std::optional<Totals> stockTotals(const Study& study, std::span<const SharedResult> results, bool withSems);

/// The key and the JSON object of each analysis.
using SectionResults = std::vector<std::pair<std::string, QByteArray>>;

/// `results` has one entry per household, as has `notices` if they are known already.
QByteArray resultsToJson(const Study& study, std::span<const SharedResult> results,
                         std::span<const QStringList> notices = {}, const SectionResults& sections = {});

/// One row per step, stamped with its start in local standard time.
QByteArray scheduleToCsv(const Schedule& schedule, const TimeAxis& axis);

/// Writes STEM.simulation.csv and STEM.sems.csv, as far as the result has the schedules. Throws OutputError.
void writeSchedules(const QString& folder, const QString& stem, const HouseholdResult& result, const TimeAxis& axis);

/// For each household, its name made safe and distinct as a file name on every system.
QStringList fileStemsOf(const Study& study);
QStringList fileStemsOf(const QStringList& names);

} // namespace hearthplan
