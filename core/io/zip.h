#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <vector>

namespace hearthplan {

using ZipEntries = std::vector<std::pair<QString, QByteArray>>;

/// None if they cannot be packed.
std::optional<QByteArray> zipped(const ZipEntries& entries);

/// Those that have such a name, outside the folder that macOS adds; none if `bytes` are no zip.
QStringList zipEntriesEndingIn(const QByteArray& bytes, const QString& suffix);
/// Throws InputError if it is damaged, or unpacks to more than `largestMb`.
QByteArray unzipped(const QByteArray& bytes, const QString& name, qint64 largestMb);

} // namespace hearthplan
