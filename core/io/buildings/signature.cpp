#include "io/buildings/signature.h"

#include "io/buildings/building_file.h"
#include "io/buildings/readers.h"
#include "io/files.h"
#include "io/xlsx.h"
#include "model/input_error.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace hearthplan::geodata {
namespace {

constexpr qint64 glanceBytes = 65'536;

bool zipHoldsBuildings(QFile& file) {
    // The list of an archive's files is at its end.
    const qint64 start = std::max<qint64>(0, file.size() - 4 * glanceBytes);
    file.seek(start);
    const QByteArray tail = file.readAll();
    const QByteArray list = tail.mid(std::max<qsizetype>(0, tail.indexOf("PK\x01\x02")));
    if (list.contains(workbookEntry)) {
        // A workbook has to be read whole, so only small ones are looked into.
        try {
            return start == 0 && hasBuildingHeader(readXlsx(tail));
        } catch (const InputError&) {
            return false;
        }
    }
    static const QRegularExpression name(QStringLiteral(R"(\.(shp|gpkg|geojson|city\.json|gml|citygml|osm|pbf))"),
                                         QRegularExpression::CaseInsensitiveOption);
    return name.match(QString::fromLatin1(list)).hasMatch();
}

} // namespace

Signature signatureOf(const QByteArray& bytes) {
    if (bytes.startsWith("PK\x03\x04"))
        return Signature::Zip;
    if (bytes.startsWith("SQLite format 3"))
        return Signature::Sqlite;
    if (bytes.startsWith(QByteArrayView("\0\0\x27\x0a", 4)))
        return Signature::Shapefile;
    return bytes.mid(4, 11) == "\x0a\x09OSMHeader" ? Signature::Pbf : Signature::None;
}

bool startsAsJson(QStringView text) {
    // 0x1e opens each item of a sequence (RFC 8142).
    return std::ranges::any_of(std::array{u"{", u"[", u"\x1e", u"//", u"/*"},
                               [&](const char16_t* start) { return text.startsWith(QStringView(start)); });
}

bool isPartOfShapefile(const QString& name) {
    return QStringList{"shp", "shx", "dbf", "prj", "cpg"}.contains(QFileInfo(name).suffix().toLower());
}

} // namespace hearthplan::geodata

bool hearthplan::looksLikeBuildings(const QString& path) {
    using namespace geodata;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray head = file.read(glanceBytes);
    const Signature signature = signatureOf(head);
    if (signature == Signature::Sqlite)
        return head.mid(68, 2) == "GP";
    if (signature == Signature::Zip)
        return zipHoldsBuildings(file);
    if (signature != Signature::None || isPartOfShapefile(path))
        return true;

    const QString text = decodeText(head).trimmed();
    static const QRegularExpression xml(QStringLiteral(R"(<osm[\s>]|CityModel|opengis\.net/citygml)"));
    static const QRegularExpression json(QStringLiteral(
        R"re("(FeatureCollection|Feature|CityJSON)"|"(CityObjects|osm3s)"\s*:|"(features|vertices)"\s*:\s*\[\s*[\[{])re"));
    if (text.startsWith(u'<'))
        return xml.match(text).hasMatch();
    if (startsAsJson(text))
        return json.match(text).hasMatch();
    return hasBuildingHeader(splitTable(text));
}
