#include "io/buildings/module/gdal_scope.h"
#include "io/buildings/module/library.h"

#include <QLocale>
#include <QStringDecoder>

#include <ogr_p.h>
#include <ogrsf_frmts.h>

namespace hearthplan::geodata {
namespace {

constexpr GIntBig largestEntryBytes = GIntBig{1} << 30;

/// A dBASE table need not say how it is encoded.
QString decoded(const char* bytes) {
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    const QString text = utf8.decode(QByteArrayView(bytes));
    return utf8.hasError() ? QString::fromLatin1(bytes) : text;
}

GDALDatasetUniquePtr open(GdalScope& scope, const Dataset& dataset) {
    for (const auto& [suffix, bytes] : dataset)
        scope.lend(suffix, bytes);
    const bool isPackage = dataset.contains("gpkg");
    const std::array<const char*, 2> drivers{isPackage ? "GPKG" : "ESRI Shapefile", nullptr};
    const std::string path = scope.path(isPackage ? "gpkg" : dataset.contains("shp") ? "shp" : "dbf");
    GDALDatasetUniquePtr opened(
        GDALDataset::Open(path.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY | GDAL_OF_VERBOSE_ERROR, drivers.data()));
    if (!opened)
        scope.fail();
    return opened;
}

Ring ringOf(const OGRSimpleCurve& curve) {
    Ring ring;
    for (int i = 0; i < curve.getNumPoints(); ++i)
        ring.push_back({curve.getX(i), curve.getY(i), curve.getZ(i)});
    return ring;
}

void collect(const OGRGeometry& geometry, RawFeature& feature) {
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (geometry.IsEmpty())
        return;
    if (type == wkbPoint) {
        feature.position = Vertex{geometry.toPoint()->getX(), geometry.toPoint()->getY()};
    } else if (type == wkbLineString) {
        feature.lines.push_back(ringOf(*geometry.toLineString()));
        if (geometry.toLineString()->get_IsClosed())
            feature.shape.push_back({ringOf(*geometry.toLineString())});
    } else if (OGR_GT_IsSubClassOf(type, wkbPolygon)) {
        Face& face = feature.shape.emplace_back();
        for (const OGRLinearRing* ring : *geometry.toPolygon())
            face.push_back(ringOf(*ring));
    } else if (OGR_GT_IsSubClassOf(type, wkbPolyhedralSurface)) {
        for (const OGRPolygon* face : *geometry.toPolyhedralSurface())
            collect(*face, feature);
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection)) {
        for (const OGRGeometry* member : *geometry.toGeometryCollection())
            collect(*member, feature);
    } else if (geometry.hasCurveGeometry()) {
        if (const OGRGeometryUniquePtr straightened{geometry.getLinearGeometry()})
            collect(*straightened, feature);
    }
}

QString valueOf(const OGRFeature& feature, int field) {
    if (!feature.IsFieldSetAndNotNull(field))
        return {};
    const OGRFieldType type = feature.GetFieldDefnRef(field)->GetType();
    if (type == OFTReal)
        return QString::number(feature.GetFieldAsDouble(field), 'f', QLocale::FloatingPointShortest);
    return type == OFTBinary ? QString() : decoded(feature.GetFieldAsString(field));
}

QString textOf(const OGRSpatialReference* crs) {
    // A GeoPackage has two stand-ins for a system that nobody named.
    if (crs == nullptr || QByteArray(crs->GetName()).startsWith("Undefined"))
        return {};
    char* wkt = nullptr;
    const std::array<const char*, 2> options{"FORMAT=WKT2", nullptr};
    crs->exportToWkt(&wkt, options.data());
    const std::unique_ptr<char, decltype(&VSIFree)> owned(wkt, VSIFree);
    return QString::fromUtf8(wkt);
}

} // namespace

Library::Library() {
    RegisterOGRShape();
    RegisterOGRGeoPackage();
    OSRSetPROJEnableNetwork(FALSE);
    // Either would let a table in a GeoPackage stand for another file.
    CPLSetConfigOption("SPATIALITE_LOAD", "NO");
    CPLSetConfigOption("OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO");
}

QStringList Library::namesInZip(const QByteArray& zip) const {
    GdalScope scope;
    const CPLStringList entries(VSIReadDirRecursive(("/vsizip/" + scope.lend("zip", zip)).c_str()));
    QStringList names;
    for (int i = 0; i < entries.size(); ++i)
        names.append(QString::fromUtf8(entries[i]));
    return names;
}

QByteArray Library::unzip(const QByteArray& zip, const QString& name) const {
    GdalScope scope;
    const std::string path = "/vsizip/{" + scope.lend("zip", zip) + "}/" + name.toStdString();
    GByte* data = nullptr;
    vsi_l_offset size = 0;
    if (!VSIIngestFile(nullptr, path.c_str(), &data, &size, largestEntryBytes))
        scope.fail();
    const std::unique_ptr<GByte, decltype(&VSIFree)> owned(data, VSIFree);
    return {reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)};
}

std::vector<LayerEntry> Library::layersOf(const Dataset& dataset) const {
    GdalScope scope;
    const GDALDatasetUniquePtr opened = open(scope, dataset);
    std::vector<LayerEntry> entries;
    for (OGRLayer* layer : opened->GetLayers()) {
        const OGRwkbGeometryType type = wkbFlatten(layer->GetGeomType());
        const bool isOther = type == wkbPoint || type == wkbMultiPoint || OGR_GT_IsCurve(type) ||
                             OGR_GT_IsSubClassOf(type, wkbMultiCurve);
        const LayerKind kind = isOther ? LayerKind::OtherShapes : LayerKind::Areas;
        entries.push_back({decoded(layer->GetName()), type == wkbNone ? LayerKind::Table : kind});
    }
    return entries;
}

RawLayer Library::readLayer(const Dataset& dataset, int index, const Cancellation& stop) const {
    GdalScope scope;
    const GDALDatasetUniquePtr opened = open(scope, dataset);
    OGRLayer* source = opened->GetLayer(index);
    if (source == nullptr)
        scope.fail();
    RawLayer layer;
    layer.crs = textOf(source->GetSpatialRef());
    QStringList names;
    for (int field = 0; field < source->GetLayerDefn()->GetFieldCount(); ++field)
        names.append(decoded(source->GetLayerDefn()->GetFieldDefn(field)->GetNameRef()));
    CPLErrorReset();
    for (const OGRFeatureUniquePtr& read : *source) {
        stop.throwIfRequested();
        RawFeature& feature = layer.features.emplace_back();
        feature.place = Text::tr("feature %1").arg(static_cast<double>(layer.features.size()));
        if (const OGRGeometry* geometry = read->GetGeometryRef())
            collect(*geometry, feature);
        else if (CPLGetLastErrorType() >= CE_Failure)
            feature.fault = Text::tr("its geometry is damaged");
        for (int field = 0; field < names.size(); ++field)
            layer.set(feature, names[field], valueOf(*read, field));
        CPLErrorReset();
    }
    if (CPLGetLastErrorType() >= CE_Failure)
        scope.fail();
    return layer;
}

void Library::readGeometry(const QByteArray& text, RawFeature& feature) const {
    const GdalScope scope;
    OGRGeometry* geometry = nullptr;
    if (text.startsWith('0')) {
        QByteArray bytes = QByteArray::fromHex(text);
        geometry =
            OGRGeometryFromEWKB(reinterpret_cast<GByte*>(bytes.data()), static_cast<int>(bytes.size()), nullptr, FALSE);
    } else {
        OGRGeometryFactory::createFromWkt(text.constData(), nullptr, &geometry);
    }
    if (const OGRGeometryUniquePtr owned{geometry})
        collect(*owned, feature);
    else
        feature.fault = Text::tr("its geometry is not well-known text, or is cut short");
}

} // namespace hearthplan::geodata

extern "C" Q_DECL_EXPORT const hearthplan::geodata::GeoLibrary* hearthplanGeoLibrary() {
    static const hearthplan::geodata::Library library;
    return &library;
}
