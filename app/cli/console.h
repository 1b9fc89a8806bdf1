#pragma once

#include "model/text.h"
#include "study/presentation.h"

namespace hearthplan::cli {

/// To standard output. Throws OutputError if that fails, as on a full disk.
void print(const QByteArray& utf8);
void printLine(const QString& line);
/// Text to the left, numbers to the right.
void printTable(const Table& table);

/// A line to standard error.
void tell(const QString& line);
void warn(const Text& notice);

} // namespace hearthplan::cli
