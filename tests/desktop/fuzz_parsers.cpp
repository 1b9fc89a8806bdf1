// hearthplan-fuzz --READER [FOLDER]: feeds one reader. It may refuse an input, but only with an InputError.
#include "io/buildings/building_file.h"
#include "io/buildings/street_file.h"
#include "io/series/series_source.h"
#include "io/weather/weather_file.h"
#include "store/project.h"

#include <QCoreApplication>
#include <QFile>
#include <QTemporaryDir>

#include <cstdio>

using namespace hearthplan;

namespace {

using Reader = void (*)(const QString& path, const QByteArray& bytes);

/// libFuzzer leaves flags with two dashes alone.
Reader chosenReader() {
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.contains(u"--project"))
        return [](const QString& path, const QByteArray&) { openProject(path); };
    if (arguments.contains(u"--weather"))
        return [](const QString& path, const QByteArray& bytes) { readWeather(bytes, path); };
    if (arguments.contains(u"--prices"))
        return
            [](const QString& path, const QByteArray&) { (void)SeriesSource::fromFile(path).read(SeriesKind::Prices); };
    if (arguments.contains(u"--meter"))
        return
            [](const QString& path, const QByteArray&) { (void)SeriesSource::fromFile(path).read(SeriesKind::Meter); };
    if (arguments.contains(u"--buildings"))
        return [](const QString& path, const QByteArray&) { readBuildings(path); };
    if (arguments.contains(u"--streets"))
        return [](const QString& path, const QByteArray&) { readStreets(path); };
    return nullptr;
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
    static const QCoreApplication application(*count, *arguments);
    if (chosenReader() == nullptr) {
        std::fputs("Name a reader: --project, --weather, --prices, --meter, --buildings or --streets\n", stderr);
        std::_Exit(2);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const QTemporaryDir folder;
    static const Reader read = chosenReader();
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    const QString path = folder.filePath(QStringLiteral("input"));
    if (QFile file(path); !file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        return -1;
    try {
        read(path, bytes);
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
