#pragma once

#include "io/buildings/building_export.h"
#include "io/buildings/osm_data.h"
#include "model/cancellation.h"

#include <QByteArray>

#include <stdexcept>

namespace hearthplan::geodata {

/// A GeoPackage, or the files of one Shapefile or dBASE table, by suffix in lower case.
using Dataset = std::map<QString, QByteArray>;

enum class LayerKind { Areas, OtherShapes, Table };

struct LayerEntry {
    QString name;
    LayerKind kind = LayerKind::Areas;
};

struct CrsFacts {
    QString name; ///< such as "EPSG:25832 (ETRS89 / UTM zone 32N)"
    bool isInDegrees = false;
    GeoPoint southWest{-180, -90}; ///< of the area it is meant for
    GeoPoint northEast{180, 90};
};

enum class Flaw { None, BadRings, OverlappingParts };

struct MendedShape {
    Outline outline;
    Flaw flaw = Flaw::None;
};

/// What Hearthplan needs from GDAL, GEOS and libosmium. They take long to load, so they live in a module.
/// It is given bytes and never a path, so it can neither follow a reference nor write beside the user's files.
/// Any thread may call it. Failures are std::runtime_error with the library's own words.
class GeoLibrary {
public:
    virtual ~GeoLibrary() = default;

    [[nodiscard]] virtual QStringList namesInZip(const QByteArray& zip) const = 0;
    [[nodiscard]] virtual QByteArray unzip(const QByteArray& zip, const QString& name) const = 0;
    [[nodiscard]] virtual std::vector<LayerEntry> layersOf(const Dataset& dataset) const = 0;
    [[nodiscard]] virtual RawLayer readLayer(const Dataset& dataset, int index, const Cancellation& stop) const = 0;
    [[nodiscard]] virtual OsmData readPbf(const QByteArray& pbf, const Cancellation& stop) const = 0;
    /// Gives `feature` the geometry of well-known text or hexadecimal well-known binary, or else a fault.
    virtual void readGeometry(const QByteArray& text, RawFeature& feature) const = 0;
    [[nodiscard]] virtual QByteArray geoPackage(const std::vector<std::string>& keys,
                                                std::span<const ExportedBuilding> buildings) const = 0;

    /// `crs` is "EPSG:n", "ESRI:n" or well-known text. None if it is unknown, or not tied to the Earth.
    [[nodiscard]] virtual std::optional<CrsFacts> factsOf(const QString& crs) const = 0;
    /// From east and north to longitude and latitude in WGS 84; infinite where there is no such place.
    virtual void toDegrees(const QString& crs, std::span<Vertex* const> vertices) const = 0;

    /// A valid outline, from rings in degrees with three or more points each. A valid shape keeps its points.
    [[nodiscard]] virtual MendedShape mend(const Shape& shape, Assembly assembly) const = 0;
};

/// The module could not be loaded: a fault of the installation, not of the user's file.
class MissingModule : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

/// Loads the module on first use.
const GeoLibrary& geoLibrary();

} // namespace hearthplan::geodata
