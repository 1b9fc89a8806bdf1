#pragma once

#include "report/report.h"

// A report's numbers for spreadsheets. Each file is replaced as a whole or not at all. All throw OutputError.
namespace hearthplan {

void writeXlsx(const QString& path, const Report& report);

/// The tables one below the other, without those that have a row for each step of the year.
void writeCsv(const QString& path, const Report& report);

/// A file for each table, and one that lists them.
void writeCsvFolder(const QString& folder, const Report& report);

} // namespace hearthplan
