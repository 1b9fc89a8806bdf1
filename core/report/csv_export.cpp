#include "report/exports.h"

#include "io/files.h"
#include "report/sheets.h"
#include "study/wording.h"

#include <QDateTime>
#include <QDir>

#include <cmath>

namespace hearthplan {
namespace {

/// Excel reads "°C" and "€" as UTF-8 only after it.
constexpr const char* byteOrderMark = "\xEF\xBB\xBF";

QByteArray fieldOf(const Cell& cell) {
    if (const auto* number = std::get_if<Number>(&cell))
        return std::isfinite(number->value) ? QByteArray::number(number->value + 0.0, 'g', 12) : QByteArray();
    QByteArray text = spreadsheetText(cell).toUtf8();
    // Where the comma is the decimal mark, spreadsheets split at semicolons, even within quotes.
    for (const char start : {'=', '+', '-', '@'}) {
        for (const char* gap : {";", "; "})
            text.replace(QByteArray(gap) + start, QByteArray(gap) + '\'' + start);
    }
    const bool needsQuotes = text.contains(',') || text.contains(';') || text.contains('"');
    return needsQuotes ? '"' + text.replace('"', "\"\"") + '"' : text;
}

template <class Cells>
QByteArray lineOf(const Cells& cells) {
    QByteArray line;
    for (const auto& cell : cells)
        line += fieldOf(cell) + ',';
    line.chop(1);
    return line + "\r\n";
}

QByteArray csvOf(const Sheet& sheet) {
    QByteArray csv = lineOf(sheet.table.headings);
    for (int row = 0; row < std::ssize(sheet.table.rows); ++row) {
        if (sheet.axis)
            csv += sheet.startOf(row).toString(Qt::ISODate).toLatin1().left(16).replace('T', ' ') + ',';
        csv += lineOf(sheet.table.rows[row]);
    }
    return csv;
}

} // namespace

void writeCsv(const QString& path, const Report& report) {
    QByteArray csv = byteOrderMark;
    for (const Sheet& sheet : sheetsOf(report)) {
        if (sheet.axis)
            continue;
        csv += lineOf(QStringList(sheet.title())) + csvOf(sheet);
        if (!sheet.table.note.isEmpty())
            csv += lineOf(QStringList(sheet.table.note));
        csv += "\r\n";
    }
    writeFile(path, csv);
}

void writeCsvFolder(const QString& folder, const Report& report) {
    makeFolder(folder);
    QByteArray contents =
        byteOrderMark +
        lineOf(QStringList{translated(Text::tr("File")), translated(Text::tr("Table")), translated(Text::tr("Note"))});
    for (const Sheet& sheet : sheetsOf(report)) {
        const QString name = sheet.name + QLatin1String(".csv");
        writeFile(QDir(folder).filePath(name), byteOrderMark + csvOf(sheet));
        contents += lineOf(QStringList{name, sheet.title(), sheet.table.note});
    }
    writeFile(QDir(folder).filePath(QStringLiteral("contents.csv")), contents);
}

} // namespace hearthplan
