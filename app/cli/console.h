#pragma once

#include "model/text.h"
#include "study/presentation.h"

#include <QElapsedTimer>

#include <mutex>

namespace hearthplan::cli {

/// To standard output. Throws OutputError if that fails, as on a full disk.
void print(const QByteArray& utf8);
void printLine(const QString& line);
/// Text to the left, numbers to the right.
void printTable(const Table& table);

/// A line to standard error.
void tell(const QString& line);
void warn(const Text& notice);

/// A line on standard error every few seconds, so that short runs stay silent. Any thread may call it.
class Progress {
public:
    /// `line` takes the numbers done and to do.
    explicit Progress(Text line) : line_(std::move(line)) { sinceLastLine_.start(); }

    void operator()(int done, int total);

private:
    std::mutex mutex_;
    QElapsedTimer sinceLastLine_;
    Text line_;
};

} // namespace hearthplan::cli
