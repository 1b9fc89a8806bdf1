#pragma once

#include <QProcess>
#include <QStandardPaths>
#include <QTest>

/// For tests that read a PDF back.
#define SKIP_WITHOUT_POPPLER()                                                                                         \
    do {                                                                                                               \
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())                                                     \
            QSKIP("Poppler's utilities are not installed.");                                                           \
    } while (false)

namespace hearthplan::test {

inline QString outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished(-1);
    return QString::fromUtf8(process.readAllStandardOutput());
}

/// The text of each page, with single spaces within its lines.
inline QStringList pagesOfPdf(const QString& path) {
    QStringList pages = outputOf("pdftotext", {"-layout", "-enc", "UTF-8", path, "-"}).split(u'\f');
    pages.removeLast();
    for (QString& page : pages) {
        QStringList lines = page.split(u'\n', Qt::SkipEmptyParts);
        for (QString& line : lines)
            line = line.simplified();
        page = lines.join(u'\n');
    }
    return pages;
}

inline int imageCountOfPdf(const QString& path) {
    constexpr int headingLines = 2;
    return static_cast<int>(outputOf("pdfimages", {"-list", path}).count(u'\n')) - headingLines;
}

} // namespace hearthplan::test
