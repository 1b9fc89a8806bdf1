#include "io/buildings/module/gdal_scope.h"
#include "io/buildings/module/library.h"

#include <ogrsf_frmts.h>

#include <algorithm>

namespace hearthplan::geodata {
namespace {

void addRing(OGRPolygon& polygon, const GeoRing& points) {
    OGRLinearRing ring;
    for (const GeoPoint point : points)
        ring.addPoint(point.longitudeDeg, point.latitudeDeg);
    ring.closeRings();
    polygon.addRing(&ring);
}

OGRMultiPolygon geometryOf(const Outline& outline) {
    OGRMultiPolygon parts;
    for (const GeoPolygon& part : outline) {
        OGRPolygon polygon;
        addRing(polygon, part.outer);
        for (const GeoRing& courtyard : part.courtyards)
            addRing(polygon, courtyard);
        parts.addGeometry(&polygon);
    }
    return parts;
}

bool addColumns(OGRLayer& layer, const std::vector<std::string>& keys, std::span<const ExportedBuilding> buildings) {
    for (std::size_t key = 0; key < keys.size(); ++key) {
        const bool isText = std::ranges::any_of(buildings, [key](const ExportedBuilding& building) {
            return std::holds_alternative<std::string>(building.values[key]);
        });
        OGRFieldDefn field(keys[key].c_str(), isText ? OFTString : OFTReal);
        if (layer.CreateField(&field) != OGRERR_NONE)
            return false;
    }
    return true;
}

bool addBuilding(OGRLayer& layer, const ExportedBuilding& building) {
    OGRFeature feature(layer.GetLayerDefn());
    for (int key = 0; key < feature.GetFieldCount(); ++key) {
        const double* number = std::get_if<double>(&building.values[key]);
        if (number != nullptr && std::isfinite(*number))
            feature.SetField(key, *number);
        else if (const auto* text = std::get_if<std::string>(&building.values[key]))
            feature.SetField(key, text->c_str());
    }
    if (!building.outline.empty()) {
        const OGRMultiPolygon geometry = geometryOf(building.outline);
        feature.SetGeometry(&geometry);
    }
    return layer.CreateFeature(&feature) == OGRERR_NONE;
}

} // namespace

QByteArray Library::geoPackage(const std::vector<std::string>& keys,
                               std::span<const ExportedBuilding> buildings) const {
    const GdalScope scope;
    const std::string path = scope.path("gpkg");
    OGRSpatialReference wgs84;
    wgs84.importFromEPSG(4326);
    wgs84.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    GDALDriver* driver = GetGDALDriverManager()->GetDriverByName("GPKG");
    GDALDatasetUniquePtr package(driver->Create(path.c_str(), 0, 0, 0, GDT_Unknown, nullptr));
    OGRLayer* layer = package ? package->CreateLayer("buildings", &wgs84, wkbMultiPolygon) : nullptr;
    if (layer == nullptr || !addColumns(*layer, keys, buildings) || package->StartTransaction() != OGRERR_NONE)
        scope.fail();
    for (const ExportedBuilding& building : buildings) {
        if (!addBuilding(*layer, building))
            scope.fail();
    }
    if (package->CommitTransaction() != OGRERR_NONE)
        scope.fail();
    package.reset();

    vsi_l_offset size = 0;
    const GByte* bytes = VSIGetMemFileBuffer(path.c_str(), &size, FALSE);
    return {reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size)};
}

} // namespace hearthplan::geodata
