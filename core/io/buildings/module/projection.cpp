#include "io/buildings/module/gdal_scope.h"
#include "io/buildings/module/library.h"

#include <ogr_spatialref.h>

namespace hearthplan::geodata {
namespace {

bool read(const QString& text, OGRSpatialReference& crs) {
    const auto* neitherFileNorNetwork = OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get();
    if (crs.SetFromUserInput(text.toUtf8().constData(), neitherFileNorNetwork) != OGRERR_NONE)
        return false;
    if (crs.IsCompound())
        crs.StripVertical();
    crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return crs.IsGeographic() || crs.IsProjected();
}

} // namespace

std::optional<CrsFacts> Library::factsOf(const QString& crs) const {
    const GdalScope scope;
    OGRSpatialReference system;
    if (!read(crs, system))
        return std::nullopt;
    CrsFacts facts{QString::fromUtf8(system.GetName()), system.IsGeographic() != 0};
    if (const char* code = system.GetAuthorityCode(nullptr))
        facts.name = QStringLiteral("%1:%2 (%3)").arg(system.GetAuthorityName(nullptr), code, facts.name);
    GeoPoint low;
    GeoPoint high;
    if (system.GetAreaOfUse(&low.longitudeDeg, &low.latitudeDeg, &high.longitudeDeg, &high.latitudeDeg, nullptr) &&
        low.longitudeDeg < high.longitudeDeg) {
        facts.southWest = low;
        facts.northEast = high;
    }
    return facts;
}

void Library::toDegrees(const QString& crs, std::span<Vertex* const> vertices) const {
    const GdalScope scope;
    OGRSpatialReference from;
    OGRSpatialReference to;
    if (!read(crs, from) || !read(QStringLiteral("EPSG:4326"), to))
        scope.fail();
    const std::unique_ptr<OGRCoordinateTransformation> transformation(OGRCreateCoordinateTransformation(&from, &to));
    if (!transformation)
        scope.fail();
    // One call for all, so that neighbours get the same datum shift.
    std::vector<double> x;
    std::vector<double> y;
    for (const Vertex* vertex : vertices) {
        x.push_back(vertex->x);
        y.push_back(vertex->y);
    }
    std::vector<int> isDone(vertices.size());
    transformation->Transform(static_cast<int>(x.size()), x.data(), y.data(), nullptr, isDone.data());
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        vertices[i]->x = isDone[i] != 0 ? x[i] : HUGE_VAL;
        vertices[i]->y = y[i];
    }
}

} // namespace hearthplan::geodata
