#pragma once

#include "report/report.h"
#include "study/analysis.h"

namespace hearthplan {

/// The report that the study's "report" section asks for. Computes what the cache lacks. Throws Cancelled and
/// InputError.
Report composeReport(const Study& study, const QString& projectName, ResultCache& cache, const RunOptions& options = {},
                     std::span<const Analysis> kinds = analyses());

/// The logo's file; empty if the study has none.
QByteArray logoOf(const Record& study);
/// An empty file takes the logo away.
Record withLogo(Record study, const QByteArray& file);

} // namespace hearthplan
