#include "io/files.h"

#include "model/input_error.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace hearthplan {
namespace {

constexpr qint64 largestFileMb = 1024;

/// Latin-1 but for the printable characters that Windows puts at 0x80 to 0x9f.
QString fromWindows1252(const QByteArray& bytes) {
    constexpr QStringView upperBlock = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xa0)
            letter = upperBlock[letter.unicode() - 0x80];
    }
    return text;
}

/// A stray byte in UTF-8 should cost one letter, not every accented one. Other code pages hardly ever form valid UTF-8.
bool isMostlySound(const QString& decoded) {
    const auto beyondAscii = std::ranges::count_if(decoded, [](QChar letter) { return letter.unicode() > 0x7f; });
    return 2 * decoded.count(QChar::ReplacementCharacter) < beyondAscii;
}

QStringConverter::Encoding likelyEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    // In UTF-16, every other byte of Latin text is zero.
    std::array<int, 2> zeros{};
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 400);
    for (qsizetype i = 0; i < sample; ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 3 <= sample)
        return QStringConverter::Utf8;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

} // namespace

std::string shownPath(const QString& path) {
    return QDir::toNativeSeparators(QDir::cleanPath(path)).toStdString();
}

QByteArray readFile(const QString& path) {
    const auto refuse = [&](Text cause) { return InputError(shownPath(path), {}, std::move(cause)); };
    const QFileInfo info(path);
    if (!info.exists())
        throw refuse(Text::tr("there is no such file"));
    if (!info.isFile())
        throw refuse(info.isDir() ? Text::tr("is a folder, not a file") : Text::tr("is not an ordinary file"));
    if (info.size() > largestFileMb * 1024 * 1024)
        throw refuse(Text::tr("is larger than %1 MB").arg(largestFileMb));
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError)
        throw refuse(Text::tr("cannot be read: %1").arg(file.errorString().toStdString()));
    return bytes;
}

QString decodeText(const QByteArray& bytes) {
    const QStringConverter::Encoding encoding = likelyEncoding(bytes);
    QStringDecoder decoder(encoding);
    QString text = decoder.decode(bytes);
    if (decoder.hasError() && encoding == QStringConverter::Utf8 && !isMostlySound(text))
        text = fromWindows1252(bytes.startsWith("\xef\xbb\xbf") ? bytes.mid(3) : bytes);
    // Some programs add a second byte-order mark, or the end-of-file character of DOS.
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    while (text.endsWith(QChar(0x1a)))
        text.chop(1);
    return text.replace(QLatin1String("\r\r\n"), QLatin1String("\n"))
        .replace(QLatin1String("\r\n"), QLatin1String("\n"))
        .replace(u'\r', u'\n');
}

std::string encodingName(const QByteArray& bytes) {
    const QStringConverter::Encoding encoding = likelyEncoding(bytes);
    const bool isLegacy = encoding == QStringConverter::Utf8 && !bytes.isValidUtf8();
    return isLegacy ? "Windows-1252" : QStringConverter::nameForEncoding(encoding);
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // commit() alone does not notice if the last of the buffer finds the disk full.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() || !file.commit())
        throw OutputError(
            Text::tr("%1: cannot be written: %2").arg(shownPath(path)).arg(file.errorString().toStdString()));
}

void makeFolder(const QString& path) {
    if (!QDir().mkpath(path))
        throw OutputError(Text::tr("%1: the folder cannot be created").arg(shownPath(path)));
}

} // namespace hearthplan
