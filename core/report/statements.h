#pragma once

#include "report/report.h"
#include "study/runner.h"

namespace hearthplan {

/// A page for each member of the study's community, as the chapters of one report. Throws Cancelled and InputError.
Report composeStatements(const Study& study, ResultCache& cache, const RunOptions& options = {});

/// Each page as a report of its own, with the name of its file, so that no member sees another's.
std::vector<std::pair<QString, Report>> separated(const Report& statements);

} // namespace hearthplan
