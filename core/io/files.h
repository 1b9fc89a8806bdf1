#pragma once

#include "model/text.h"

#include <QByteArray>
#include <QString>

#include <stdexcept>

namespace hearthplan {

/// A file could not be written. Whatever was there before is untouched.
class OutputError : public std::runtime_error {
public:
    explicit OutputError(Text message) : std::runtime_error(message.english()), message_(std::move(message)) {}

    [[nodiscard]] const Text& message() const { return message_; }

private:
    Text message_;
};

/// A path as the user would write it, for messages.
std::string shownPath(const QString& path);

/// Throws InputError.
QByteArray readFile(const QString& path);

/// Text as people's programs save it: with a byte-order mark, as UTF-16 without one, as UTF-8, or else as
/// Windows-1252. Every kind of line end becomes "\n".
QString decodeText(const QByteArray& bytes);

/// The encoding in which `decodeText` reads the bytes, such as "UTF-8".
std::string encodingName(const QByteArray& bytes);

/// Writes beside the file and renames, so that a crash leaves the old content or the new, whole. Throws OutputError.
void writeFile(const QString& path, const QByteArray& bytes);

/// Throws OutputError.
void makeFolder(const QString& path);

} // namespace hearthplan
