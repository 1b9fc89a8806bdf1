#pragma once

#include "io/epw.h"

#include <QFile>

#include <stdexcept>

namespace hearthplan::test {

/// The weather of an EPW file, such as `referencePath("data/weather/…")`.
inline WeatherYear readEpwForTest(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("Cannot open " + path.toStdString());
    return parseEpw(QString::fromLatin1(file.readAll()), path.toStdString());
}

} // namespace hearthplan::test
