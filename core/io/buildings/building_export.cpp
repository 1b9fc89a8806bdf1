#include "io/buildings/building_export.h"

#include "io/buildings/geo_library.h"
#include "io/files.h"
#include "model/input_error.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace hearthplan {
namespace {

QByteArray spelt(const QJsonValue& value) {
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

/// RFC 7946 has outer rings run anticlockwise, and holes clockwise.
QJsonArray positionsOf(GeoRing ring, bool isOuter) {
    double twiceArea = 0;
    for (std::size_t i = 1; i + 1 < ring.size(); ++i) {
        twiceArea += (ring[i].longitudeDeg - ring[0].longitudeDeg) * (ring[i + 1].latitudeDeg - ring[0].latitudeDeg) -
                     (ring[i + 1].longitudeDeg - ring[0].longitudeDeg) * (ring[i].latitudeDeg - ring[0].latitudeDeg);
    }
    if ((twiceArea > 0) != isOuter)
        std::ranges::reverse(ring);
    QJsonArray positions;
    for (const GeoPoint point : ring)
        positions.append(QJsonArray{point.longitudeDeg, point.latitudeDeg});
    positions.append(positions.at(0));
    return positions;
}

QByteArray geometryOf(const Outline& outline) {
    QJsonArray parts;
    for (const GeoPolygon& part : outline) {
        QJsonArray rings;
        rings.append(positionsOf(part.outer, true));
        for (const GeoRing& courtyard : part.courtyards)
            rings.append(positionsOf(courtyard, false));
        parts.append(rings);
    }
    if (parts.isEmpty())
        return "null";
    return R"({"type":"MultiPolygon","coordinates":)" + QJsonDocument(parts).toJson(QJsonDocument::Compact) + '}';
}

/// A feature on each line, with the properties in the order of the keys.
QByteArray geoJsonOf(const std::vector<std::string>& keys, std::span<const ExportedBuilding> buildings) {
    QByteArrayList names;
    for (const std::string& key : keys)
        names.append(spelt(QString::fromStdString(key)) + ':');
    QByteArrayList features;
    for (const ExportedBuilding& building : buildings) {
        QByteArrayList properties = names;
        for (qsizetype key = 0; key < names.size(); ++key) {
            const double* number = std::get_if<double>(&building.values[key]);
            const auto* text = std::get_if<std::string>(&building.values[key]);
            properties[key] += number ? spelt(*number) : text ? spelt(QString::fromStdString(*text)) : "null";
        }
        features.append(R"({"type":"Feature","properties":{)" + properties.join(',') + R"(},"geometry":)" +
                        geometryOf(building.outline) + '}');
    }
    return "{\"type\":\"FeatureCollection\",\"name\":\"buildings\",\"features\":[\n" + features.join(",\n") + "\n]}\n";
}

} // namespace

void writeBuildings(const QString& path, const std::vector<std::string>& keys,
                    std::span<const ExportedBuilding> buildings) {
    if (std::ranges::any_of(buildings, [&](const ExportedBuilding& each) { return each.values.size() != keys.size(); }))
        throw std::invalid_argument("a building needs one value for each key");
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"geojson" || suffix == u"json")
        return writeFile(path, geoJsonOf(keys, buildings));
    if (suffix != u"gpkg")
        throw InputError(shownPath(path), {}, Text::tr("the name must end in .geojson or .gpkg"));
    QByteArray package;
    try {
        package = geodata::geoLibrary().geoPackage(keys, buildings);
    } catch (const std::runtime_error& error) {
        throw OutputError(Text::tr("%1: cannot be written: %2").arg(shownPath(path)).arg(error.what()));
    }
    writeFile(path, package);
}

} // namespace hearthplan
