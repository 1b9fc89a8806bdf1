#pragma once

#include "report/sheets.h"

// The parts of an Office Open XML workbook (ECMA-376) that hold cells and their looks.
namespace hearthplan::xlsx {

/// For an attribute or an element, without the characters that XML forbids.
QByteArray escaped(QString text);

/// A whole part, whose root is `element` in SpreadsheetML's namespace.
QByteArray partOf(const QByteArray& element, const QByteArray& content);

/// The styles that worksheets refer to.
QByteArray stylesPart();

[[nodiscard]] bool fitsWorksheet(const Sheet& sheet);

/// The title, the headings, the rows and the note. With `linksToSheets`, each row's first cell names a sheet and leads
/// there.
QByteArray worksheetPart(const Sheet& sheet, bool linksToSheets = false);

} // namespace hearthplan::xlsx
