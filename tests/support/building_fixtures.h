#pragma once

#include "io/buildings/building_file.h"

#include "support/scratch.h"

#include <QDataStream>
#include <QDir>
#include <QPoint>

#include <algorithm>

namespace hearthplan::test {

/// On the central meridian of UTM zone 32, where a metre of the grid is 1 / 0.9996 true metres.
inline constexpr int east = 500'000;
inline constexpr int north = 5'400'000;
inline constexpr double trueM2 = 1 / (0.9996 * 0.9996);

inline QString ring(const QList<QPoint>& corners) {
    QStringList positions;
    for (const QPoint corner : corners + corners.first(1))
        positions << QString("[%1,%2]").arg(east + corner.x()).arg(north + corner.y());
    return '[' + positions.join(',') + ']';
}

inline QString square(int x, int y, int side) {
    return ring({{x, y}, {x + side, y}, {x + side, y + side}, {x, y + side}});
}

inline QString feature(const QString& polygons, const QString& properties = {}) {
    return QString(R"({"type":"Feature","properties":{%2},"geometry":{"type":"MultiPolygon","coordinates":[[%1]]}})")
        .arg(polygons, properties);
}

inline QString collection(const QStringList& features, const QString& crs = "urn:ogc:def:crs:EPSG::25832") {
    return QString(R"({"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"%1"}},"features":[%2]})")
        .arg(crs, features.join(",\n"));
}

inline BuildingFile readText(const QString& text, const BuildingOptions& options = {}) {
    const Scratch scratch;
    return readBuildings(scratch.write("data", text.toUtf8()), options);
}

inline QString refusalOf(const QString& text, const BuildingOptions& options = {}) {
    return messageOf([&] { readText(text, options); }).section("data: ", 1);
}

inline bool notes(const BuildingFile& file, const char* words) {
    return std::ranges::any_of(file.notes,
                               [&](const Text& note) { return note.english().find(words) != std::string::npos; });
}

/// A Shapefile of one 10 m square named "B1", written from ESRI's description (1998).
inline void writeShapefile(const Scratch& scratch) {
    const auto start = [](QDataStream& out, int words) {
        out << 9994 << 0 << 0 << 0 << 0 << 0 << words;
        out.setByteOrder(QDataStream::LittleEndian);
        out << 1000 << 5 << east + 0.0 << north + 0.0 << east + 10.0 << north + 10.0 << 0.0 << 0.0 << 0.0 << 0.0;
        out.setByteOrder(QDataStream::BigEndian);
    };
    QByteArray shp;
    QDataStream shapes(&shp, QIODevice::WriteOnly);
    start(shapes, 118);
    shapes << 1 << 64;
    shapes.setByteOrder(QDataStream::LittleEndian);
    shapes << 5 << east + 0.0 << north + 0.0 << east + 10.0 << north + 10.0 << 1 << 5 << 0;
    for (const QPointF corner : {QPointF(0, 0), {0, 10}, {10, 10}, {10, 0}, {0, 0}})
        shapes << east + corner.x() << north + corner.y();
    QByteArray shx;
    QDataStream index(&shx, QIODevice::WriteOnly);
    start(index, 54);
    index << 50 << 64;
    const auto table = [](const QByteArray& second, const QByteArray& key, const QByteArray& value) {
        QByteArray dbf = QByteArray::fromHex("037801010100000061001100").leftJustified(32, 0);
        for (const QByteArray& name : {QByteArray("KEY"), second})
            dbf += ((name.leftJustified(11, 0) + 'C').leftJustified(16, 0) + '\x08').leftJustified(32, 0);
        return QByteArray(dbf + "\r " + key.leftJustified(8) + value.leftJustified(8));
    };
    scratch.write("Häuser.SHP", shp);
    scratch.write("Häuser.shx", shx);
    scratch.write("Häuser.DBF", table("NAME", "B1", "M\xfchle"));
    scratch.write("ages.dbf", table("BAUJAHR", "B1", "1972"));
    scratch.write("others.dbf", table("ETAGEN", "C7", "9"));
}

} // namespace hearthplan::test
