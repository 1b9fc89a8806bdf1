// hearthplan-fuzz [FOLDER]: gives each input to every reader. They may refuse it, but only with an InputError.
#include "io/buildings/building_file.h"
#include "io/buildings/street_file.h"
#include "io/series/series_source.h"
#include "io/weather/weather_file.h"
#include "store/project.h"

#include <QCoreApplication>
#include <QFile>
#include <QTemporaryDir>

using namespace hearthplan;

namespace {

template <class Reader>
void attempt(Reader read) {
    try {
        read();
    } catch (const InputError&) {
        return;
    }
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
    static int one = std::min(*count, 1);
    static const QCoreApplication application(one, *arguments);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const QTemporaryDir folder;
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    const QString path = folder.filePath(QStringLiteral("input"));
    if (QFile file(path); !file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        return -1;
    attempt([&] { openProject(path); });
    attempt([&] { readWeather(bytes, path); });
    for (const SeriesKind kind : {SeriesKind::Prices, SeriesKind::Meter})
        attempt([&] { return SeriesSource::fromFile(path).read(kind); });
    attempt([&] { readBuildings(path); });
    attempt([&] { readStreets(path); });
    return 0;
}
