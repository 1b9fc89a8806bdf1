#pragma once

#include "io/buildings/building_options.h"
#include "model/cancellation.h"
#include "model/construction.h"

#include <QStringList>

namespace hearthplan {

class JsonWriter;

struct ImportedBuilding {
    Outline outline;  ///< valid, and of 1 m² or more
    std::string name; ///< empty where the file gives none
    std::optional<double> storeys;
    std::optional<double> heightM; ///< to the top of the roof
    std::optional<double> yearBuilt;
    std::optional<double> heatedAreaM2;
    std::optional<double> dwellings;
    std::optional<Use> use;
    std::optional<bool> hasFlatRoof;
};

struct FeatureRemark {
    Text feature;
    Text reason;
};

struct MappedAttribute {
    QString column;      ///< empty if there is none
    int count = 0;       ///< of the buildings that got a value
    QStringList samples; ///< a few, as the file spells them
};

struct BuildingFile {
    Text format;
    QStringList layers; ///< empty where the format has no such thing
    QString layer;
    QString crs;              ///< empty if it is not known
    bool hasPositions = true; ///< false if the buildings were put at the origin of the options
    QStringList attributes;
    std::map<BuildingAttribute, MappedAttribute> mapping; ///< has the footprint only if some outline is missing
    std::vector<ImportedBuilding> buildings;
    std::vector<FeatureRemark> rejected;
    std::vector<FeatureRemark> repaired;
    std::vector<Text> notes;
    Text obstacle; ///< only from `previewBuildings`: why there are no buildings

    [[nodiscard]] double footprintM2() const;
    /// The mean position of the buildings, weighted by their footprints.
    [[nodiscard]] GeoPoint centre() const;
};

/// At least one building. Any thread may call it. Throws InputError and Cancelled.
BuildingFile readBuildings(const QString& path, const BuildingOptions& options = {}, const Cancellation& stop = {});

/// In place of an InputError, gives the obstacle with all that was understood before it, for the user to correct.
BuildingFile previewBuildings(const QString& path, const BuildingOptions& options = {}, const Cancellation& stop = {});

/// From a glance at the content. Never throws.
bool looksLikeBuildings(const QString& path);

/// Into an open object.
void writeInspection(JsonWriter& json, const BuildingFile& file);

/// Labels and values, for people.
std::vector<std::pair<Text, Text>> describe(const BuildingFile& file);

} // namespace hearthplan
