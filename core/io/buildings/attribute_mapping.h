#pragma once

#include "io/buildings/building_file.h"
#include "io/buildings/raw_layer.h"

namespace hearthplan::geodata {

/// Which column gives which attribute, and what the values in it mean.
class AttributeMapping {
public:
    /// Guesses what the options leave open. Throws InputError for a column that is not there.
    AttributeMapping(const RawLayer& layer, const BuildingOptions& options);

    /// For a feature without an outline: from its footprint area, or else its heated area and storeys.
    [[nodiscard]] std::optional<double> footprintM2(const RawFeature& feature) const;

    /// All but the outline. Counts what it finds, for `report`.
    ImportedBuilding read(const RawFeature& feature);

    void report(BuildingFile& file) const;

private:
    struct Tally {
        int column = -1;
        MappedAttribute used;
        int droppedCount = 0;
        QStringList droppedSamples;
    };

    [[nodiscard]] int guess(BuildingAttribute attribute) const;
    /// A use or a roof shape too is given as a number.
    [[nodiscard]] std::optional<double> meaning(BuildingAttribute attribute, int column, const QString& text) const;
    [[nodiscard]] std::optional<double> valueOf(BuildingAttribute attribute, const RawFeature& feature) const;
    [[nodiscard]] QString textOf(BuildingAttribute attribute, const RawFeature& feature) const;
    std::optional<double> take(BuildingAttribute attribute, const RawFeature& feature);

    const RawLayer& layer_;
    std::map<BuildingAttribute, Tally> tallies_;
    mutable std::map<std::pair<BuildingAttribute, int>, QHash<QString, std::optional<double>>> meanings_;
};

} // namespace hearthplan::geodata
