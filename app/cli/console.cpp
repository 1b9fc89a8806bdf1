#include "console.h"

#include "io/files.h"
#include "study/wording.h"

#include <cstdio>

namespace hearthplan::cli {

void print(const QByteArray& utf8) {
    if (std::fwrite(utf8.constData(), 1, utf8.size(), stdout) != std::size_t(utf8.size()) || std::fflush(stdout) != 0)
        throw OutputError(Text::tr("standard output cannot be written"));
}

void printLine(const QString& line) {
    print(line.toUtf8() + '\n');
}

void printTable(const Table& table) {
    std::vector<QStringList> lines{table.headings};
    for (const std::vector<Cell>& row : table.rows) {
        QStringList& line = lines.emplace_back();
        for (const Cell& cell : row)
            line += formatted(cell);
    }
    for (int column = 0; column < table.headings.size(); ++column) {
        qsizetype width = 0;
        for (const QStringList& line : lines)
            width = std::max(width, line[column].size());
        const bool isText = table.rows.empty() || std::holds_alternative<QString>(table.rows.front()[column]);
        for (QStringList& line : lines)
            line[column] = isText ? line[column].leftJustified(width) : line[column].rightJustified(width);
    }
    for (const QStringList& line : lines) {
        QString text = line.join(QLatin1String("   "));
        while (text.endsWith(u' '))
            text.chop(1);
        printLine(text);
    }
}

void tell(const QString& line) {
    std::fputs((line.toUtf8() + '\n').constData(), stderr);
}

void warn(const Text& notice) {
    tell(translated(Text::tr("warning: %1").arg(notice)));
}

void Progress::operator()(int done, int total) {
    const std::scoped_lock lock(mutex_);
    if (done < total && sinceLastLine_.hasExpired(2000)) {
        tell(translated(line_.arg(done).arg(total)));
        sinceLastLine_.restart();
    }
}

} // namespace hearthplan::cli
