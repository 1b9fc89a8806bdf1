#pragma once

#include "io/buildings/geo_library.h"

namespace hearthplan::geodata {

class Library final : public GeoLibrary {
public:
    Library();

    [[nodiscard]] QStringList namesInZip(const QByteArray& zip) const override;
    [[nodiscard]] QByteArray unzip(const QByteArray& zip, const QString& name) const override;
    [[nodiscard]] std::vector<LayerEntry> layersOf(const Dataset& dataset) const override;
    [[nodiscard]] RawLayer readLayer(const Dataset& dataset, int index, const Cancellation& stop) const override;
    [[nodiscard]] OsmData readPbf(const QByteArray& pbf, const Cancellation& stop) const override;
    void readGeometry(const QByteArray& text, RawFeature& feature) const override;
    [[nodiscard]] QByteArray geoPackage(const std::vector<std::string>& keys,
                                        std::span<const ExportedBuilding> buildings) const override;
    [[nodiscard]] std::optional<CrsFacts> factsOf(const QString& crs) const override;
    void toDegrees(const QString& crs, std::span<Vertex* const> vertices) const override;
    [[nodiscard]] MendedShape mend(const Shape& shape, Assembly assembly) const override;
};

} // namespace hearthplan::geodata
