#include "io/zip.h"

#include "model/input_error.h"

#include <QBuffer>
#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

namespace hearthplan {

std::optional<QByteArray> zipped(const ZipEntries& entries) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    bool isSound = zip.open(QuaZip::mdCreate);
    for (const auto& [name, bytes] : entries) {
        zip.setUtf8Enabled(name.toUtf8().size() > name.size());
        QuaZipNewInfo info(name);
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
        QuaZipFile file(&zip);
        isSound = isSound && file.open(QIODevice::WriteOnly, info, nullptr, 0, Z_DEFLATED, 3) &&
                  file.write(bytes) == bytes.size();
        if (file.isOpen())
            file.close();
        isSound = isSound && file.getZipError() == ZIP_OK;
    }
    zip.close();
    return isSound && zip.getZipError() == ZIP_OK ? std::optional(buffer.data()) : std::nullopt;
}

QStringList zipEntriesEndingIn(const QByteArray& bytes, const QString& suffix) {
    QBuffer buffer;
    buffer.setData(bytes);
    QuaZip zip(&buffer);
    QStringList names = bytes.startsWith("PK") && zip.open(QuaZip::mdUnzip) ? zip.getFileNameList() : QStringList();
    names.removeIf([&](const QString& name) {
        return !name.endsWith(suffix, Qt::CaseInsensitive) || name.startsWith(u"__MACOSX/");
    });
    return names;
}

QByteArray unzipped(const QByteArray& bytes, const QString& name, qint64 largestMb) {
    const auto refusal = [&](const Text& cause) { return InputError("", Text::verbatim(name.toStdString()), cause); };
    QBuffer buffer;
    buffer.setData(bytes);
    QuaZip zip(&buffer);
    QuaZipFile file(&zip);
    if (!zip.open(QuaZip::mdUnzip) || !zip.setCurrentFile(name, QuaZip::csSensitive) || !file.open(QIODevice::ReadOnly))
        throw refusal(Text::tr("cannot be unpacked"));
    const qint64 size = file.usize();
    if (size < 0 || size > largestMb << 20)
        throw refusal(Text::tr("unpacks to more than %1 MB").arg(static_cast<double>(largestMb)));
    QByteArray content = file.read(size);
    file.close();
    if (content.size() != size || file.getZipError() != UNZ_OK)
        throw refusal(Text::tr("cannot be unpacked"));
    return content;
}

} // namespace hearthplan
