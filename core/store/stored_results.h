#pragma once

#include "household/result.h"
#include "store/database.h"

namespace hearthplan {

void writeResults(Database& database, const ResultSet& results);

/// Empty if they are of another resultsRevision. Throws DatabaseError.
ResultSet readResults(const Database& database, const TimeAxis& axis);

void writeFigures(Database& database, const FigureSet& figures);
/// None from a project that has no such table.
FigureSet readFigures(const Database& database);

} // namespace hearthplan
