#pragma once

#include <QFile>
#include <QTemporaryDir>

#include <stdexcept>

namespace hearthplan::test {

/// A temporary folder, with a name that is not ASCII.
class Scratch {
public:
    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    [[nodiscard]] QString folder() const { return folder_.path(); }

    QString write(const QString& name, const QByteArray& bytes) const {
        QFile file(path(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
            throw std::runtime_error("cannot write a fixture");
        return path(name);
    }

    [[nodiscard]] QByteArray read(const QString& name) const {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private:
    QTemporaryDir folder_{QDir::temp().filePath(QStringLiteral("Häuser ő-XXXXXX"))};
};

/// The message of what `action` throws; empty if it throws nothing.
template <class Action>
QString messageOf(Action action) {
    try {
        action();
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

} // namespace hearthplan::test
