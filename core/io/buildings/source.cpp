#include "io/buildings/source.h"

#include "io/buildings/readers.h"
#include "io/buildings/signature.h"
#include "io/files.h"
#include "io/xlsx.h"
#include "model/input_error.h"

#include <QDir>
#include <QJsonObject>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace hearthplan::geodata {
namespace {

QString suffixOf(const QString& name) {
    return QFileInfo(name).suffix().toLower();
}

QString stemOf(const QString& name) {
    return name.left(name.lastIndexOf(u'.'));
}

Source single(Text format, RawLayer layer) {
    const auto held = std::make_shared<RawLayer>(std::move(layer));
    return {std::move(format), {{{}, [held] { return std::move(*held); }}}};
}

RawLayer withNotes(RawLayer layer, const std::vector<Text>& notes) {
    layer.notes.insert(layer.notes.end(), notes.begin(), notes.end());
    return layer;
}

Source openJson(const QString& text, const Cancellation& stop) {
    const JsonObjects objects = parseJsonObjects(text);
    const QJsonObject first = objects.empty() ? QJsonObject() : objects.front();
    if (first.contains(u"CityObjects"))
        return single(Text::verbatim("CityJSON"), readCityJson(objects, stop));
    if (first.contains(u"elements")) {
        std::vector<Text> notes;
        const OsmData data = readOverpassJson(first, notes);
        return single(Text::verbatim("Overpass JSON"), withNotes(buildingsIn(data, stop), notes));
    }
    for (const char* key : {"features", "geometry", "geometries", "coordinates"}) {
        if (first.contains(QLatin1String(key)))
            return single(Text::verbatim("GeoJSON"), readGeoJson(objects, stop));
    }
    throw InputError("", {}, Text::tr("is JSON, but neither GeoJSON nor CityJSON nor an answer of Overpass"));
}

Source openXml(const QString& text, const Cancellation& stop) {
    QXmlStreamReader xml(text);
    Source source;
    xml.readNextStartElement();
    if (xml.name() == u"osm") {
        std::vector<Text> notes;
        const OsmData data = readOsmXml(xml, notes, stop);
        source = single(Text::verbatim("OSM XML"), withNotes(buildingsIn(data, stop), notes));
    } else if (xml.name() == u"CityModel" || text.left(20'000).contains(u"opengis.net/citygml")) {
        source = single(Text::verbatim("CityGML"), readCityGml(xml, stop));
    } else if (!xml.hasError()) {
        throw InputError("", {}, Text::tr("is XML, but neither CityGML nor OpenStreetMap data"));
    }
    if (xml.hasError()) {
        throw InputError("", Text::tr("line %1").arg(static_cast<double>(xml.lineNumber())),
                         Text::tr("is not valid XML: %1").arg(xml.errorString().toStdString()));
    }
    return source;
}

Source openText(const QByteArray& bytes, const Cancellation& stop) {
    const QString text = decodeText(bytes);
    const QStringView start = QStringView(text).trimmed();
    if (start.isEmpty())
        throw InputError("", {}, Text::tr("is empty"));
    if (start.left(4000).contains(QChar(0))) {
        throw InputError("", {},
                         Text::tr("is none of GeoJSON, Shapefile, GeoPackage, OpenStreetMap XML or PBF, CityGML, "
                                  "CityJSON, a zip archive of these, or a table"));
    }
    if (start.startsWith(u'<'))
        return openXml(start.toString(), stop);
    if (startsAsJson(start))
        return openJson(text, stop);
    return single(Text::tr("table"), readBuildingTable(splitTable(text), stop));
}

Source openGeoPackage(QByteArray bytes, const Cancellation& stop) {
    // In write-ahead mode, which these two bytes declare, SQLite would want files beside it.
    if (bytes.size() > 19 && bytes.at(18) == 2)
        bytes[18] = bytes[19] = 1;
    const Dataset dataset{{"gpkg", bytes}};
    Source source{Text::verbatim("GeoPackage")};
    for (const LayerEntry& entry : geoLibrary().layersOf(dataset)) {
        const auto index = static_cast<int>(source.layers.size());
        source.layers.push_back({entry, [=] { return geoLibrary().readLayer(dataset, index, stop); }});
    }
    return source;
}

Source openBytes(const QByteArray& bytes, const Cancellation& stop) {
    if (signatureOf(bytes) == Signature::Sqlite)
        return openGeoPackage(bytes, stop);
    if (signatureOf(bytes) == Signature::Pbf)
        return single(Text::verbatim("OSM PBF"), buildingsIn(geoLibrary().readPbf(bytes, stop), stop));
    return openText(bytes, stop);
}

/// The files of a folder or an archive.
struct Folder {
    QStringList names;
    std::function<QByteArray(const QString&)> read;

    [[nodiscard]] QString find(const QString& stem, const QString& suffix) const {
        return names
            .filter(QRegularExpression(
                QRegularExpression::anchoredPattern(QRegularExpression::escape(stem + u'.' + suffix)),
                QRegularExpression::CaseInsensitiveOption))
            .value(0);
    }
};

/// Or a dBASE table, where there is no .shp.
SourceLayer shapefileLayer(const Folder& folder, const QString& stem, const Cancellation& stop) {
    const auto read = [=] {
        Dataset dataset;
        for (const char* suffix : {"shp", "shx", "dbf", "prj", "cpg"}) {
            if (const QString name = folder.find(stem, suffix); !name.isEmpty())
                dataset[suffix] = folder.read(name);
        }
        if (dataset.contains("shp") && !dataset.contains("shx"))
            throw InputError(
                "", {},
                Text::tr("the Shapefile lacks its file %1").arg(QFileInfo(stem + ".shx").fileName().toStdString()));
        RawLayer layer = geoLibrary().readLayer(dataset, 0, stop);
        if (!dataset.contains("dbf"))
            layer.notes.push_back(Text::tr("The Shapefile lacks its .dbf file, so there are no attributes."));
        return layer;
    };
    return {{stem, folder.find(stem, "shp").isEmpty() ? LayerKind::Table : LayerKind::Areas}, read};
}

/// Without their folders, where that leaves them distinct.
void shortenNames(Source& source) {
    QStringList shortNames;
    for (const SourceLayer& layer : source.layers)
        shortNames.append(layer.entry.name.section(u'/', -1));
    for (qsizetype i = 0; i < shortNames.size(); ++i) {
        if (shortNames.count(shortNames[i]) == 1)
            source.layers[i].entry.name = shortNames[i];
    }
}

bool isGeodataName(const QString& name) {
    return QStringList{"geojson", "json", "jsonl", "gml", "citygml", "osm", "pbf"}.contains(suffixOf(name));
}

Source openWorkbook(const QByteArray& bytes, const Cancellation& stop) {
    Source source{Text::tr("workbook")};
    for (const QString& sheet : xlsxSheetNames(bytes))
        source.layers.push_back(
            {{sheet, LayerKind::Table}, [=] { return readBuildingTable(readXlsx(bytes, sheet), stop); }});
    return source;
}

Source openZip(const QByteArray& zip, const Cancellation& stop) {
    Folder folder{geoLibrary().namesInZip(zip), [zip](const QString& name) { return geoLibrary().unzip(zip, name); }};
    if (folder.names.isEmpty())
        throw InputError("", {}, Text::tr("is a zip archive that is damaged or cut short"));
    if (folder.names.contains(QLatin1String(workbookEntry)))
        return openWorkbook(zip, stop);
    folder.names.removeIf([](const QString& name) { return name.section(u'/', -1).startsWith(u"._"); });
    folder.names.sort();
    Source source{Text::tr("zip archive")};
    const auto addFile = [&](const QString& name) {
        source.layers.push_back({{name}, [=] { return openBytes(folder.read(name), stop).layers.at(0).read(); }});
    };
    for (const QString& name : std::as_const(folder.names)) {
        if (suffixOf(name) == u"shp" || (suffixOf(name) == u"dbf" && folder.find(stemOf(name), "shp").isEmpty())) {
            source.layers.push_back(shapefileLayer(folder, stemOf(name), stop));
            source.format = Text::tr("zipped Shapefile");
        } else if (suffixOf(name) == u"gpkg") {
            for (SourceLayer& layer : openGeoPackage(folder.read(name), stop).layers) {
                layer.entry.name.prepend(name + u'/');
                source.layers.push_back(std::move(layer));
            }
        }
    }
    // Beside proper layers, such files are mostly descriptions of them.
    const bool hasLayers = !source.layers.empty();
    for (const QString& name : std::as_const(folder.names)) {
        if (isGeodataName(name) && !(hasLayers && suffixOf(name) == u"json"))
            addFile(name);
    }
    if (source.layers.empty()) {
        for (const QString& name : std::as_const(folder.names)) {
            if (suffixOf(name) == u"xml" || suffixOf(name) == u"csv")
                addFile(name);
        }
    }
    shortenNames(source);
    return source;
}

Source openShapefile(const QFileInfo& file, const Cancellation& stop) {
    const QDir home = file.dir();
    Folder folder{home.entryList(QDir::Files), [home](const QString& name) { return readFile(home.filePath(name)); }};
    // Where the City Energy Analyst keeps its tables.
    const QString properties = QStringLiteral("../building-properties/");
    if (home.dirName() == u"building-geometry") {
        for (const QString& name : QDir(home.filePath(properties)).entryList(QDir::Files))
            folder.names.append(properties + name);
    }
    folder.names.removeIf([](const QString& name) { return !isPartOfShapefile(name); });
    Source source{Text::verbatim("Shapefile"), {shapefileLayer(folder, file.completeBaseName(), stop)}};
    if (source.layers[0].entry.kind == LayerKind::Table)
        throw InputError("", {}, Text::tr("is part of a Shapefile whose .shp file is not beside it"));
    for (const QString& name : std::as_const(folder.names)) {
        if (suffixOf(name) == u"dbf" && folder.find(stemOf(name), "shp").isEmpty())
            source.layers.push_back(shapefileLayer(folder, stemOf(name), stop));
    }
    shortenNames(source);
    return source;
}

} // namespace

Source openSource(const QString& path, const Cancellation& stop) {
    const QByteArray bytes = readFile(path);
    if (signatureOf(bytes) == Signature::Zip)
        return openZip(bytes, stop);
    if (signatureOf(bytes) == Signature::Shapefile || isPartOfShapefile(path))
        return openShapefile(QFileInfo(path), stop);
    if (signatureOf(bytes) == Signature::Sqlite && QFileInfo(path + "-wal").size() > 0)
        throw InputError("", {},
                         Text::tr("is open in another program, which holds changes to it; close it there first"));
    return openBytes(bytes, stop);
}

} // namespace hearthplan::geodata
