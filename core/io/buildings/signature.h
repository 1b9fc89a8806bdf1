#pragma once

#include <QString>

namespace hearthplan::geodata {

enum class Signature { Zip, Sqlite, Shapefile, Pbf, None };

/// The binary format that a file's first bytes declare.
Signature signatureOf(const QByteArray& bytes);

bool startsAsJson(QStringView text);

bool isPartOfShapefile(const QString& name);

/// Makes a zip archive an XLSX workbook.
inline constexpr const char* workbookEntry = "xl/workbook.xml";

} // namespace hearthplan::geodata
