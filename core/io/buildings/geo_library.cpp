#include "io/buildings/geo_library.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLibrary>

namespace hearthplan::geodata {
namespace {

const GeoLibrary* load() {
    QString reason = QStringLiteral(HEARTHPLAN_GEODATA_MODULE);
    for (const char* folder : {"/../lib/hearthplan/", "/", "/../PlugIns/"}) {
        const QString path = QCoreApplication::applicationDirPath() + folder + HEARTHPLAN_GEODATA_MODULE;
        if (!QFileInfo::exists(path))
            continue;
        QLibrary module(path);
        module.setLoadHints(QLibrary::PreventUnloadHint);
        if (const QFunctionPointer entry = module.resolve("hearthplanGeoLibrary"))
            return reinterpret_cast<const GeoLibrary* (*)()>(entry)();
        reason = module.errorString();
    }
    throw MissingModule(QCoreApplication::translate("GeoLibrary", "The module for geodata cannot be loaded: %1")
                            .arg(reason)
                            .toStdString());
}

} // namespace

const GeoLibrary& geoLibrary() {
    static const GeoLibrary* const library = load();
    return *library;
}

} // namespace hearthplan::geodata
