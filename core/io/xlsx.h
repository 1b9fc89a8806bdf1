#pragma once

#include "io/text_table.h"

#include <QByteArray>

namespace hearthplan {

/// Whether the bytes start as a workbook does, which is as any zip archive.
bool mayBeXlsx(const QByteArray& bytes);

/// The sheets that are not hidden, in their order. Throws InputError, without a file name.
QStringList xlsxSheetNames(const QByteArray& bytes);

/// A sheet of an Office Open XML workbook (ECMA-376), by default the first that is not hidden. Numbers have a decimal
/// point that `decimalMarkOf` cannot mistake; dates and times are spelt "2024-01-31 13:45:00", or either half of that.
/// Throws InputError, without a file name.
TextTable readXlsx(const QByteArray& bytes, const QString& sheet = {});

} // namespace hearthplan
