#pragma once

#include "io/option_spec.h"
#include "model/outline.h"

#include <QString>

#include <map>
#include <optional>
#include <span>

namespace hearthplan {

/// The footprint is used only for a building without an outline.
enum class BuildingAttribute { Name, Use, Storeys, Height, YearBuilt, HeatedArea, Dwellings, RoofShape, Footprint };

struct BuildingAttributeSpec {
    BuildingAttribute attribute;
    std::string option;
    Text label;
};

/// In the order of the enumeration.
std::span<const BuildingAttributeSpec> buildingAttributes();

/// Whatever is left unset is worked out from the file.
struct BuildingOptions {
    std::optional<QString> layer;
    std::optional<QString> crs;                   ///< overrules the file
    std::map<BuildingAttribute, QString> columns; ///< an empty name stands for no column
    GeoPoint origin;                              ///< where buildings without a known position go
};

std::vector<OptionSpec> buildingOptionSpecs();

/// By the names of `buildingOptionSpecs()`; other names are ignored. Throws InputError.
BuildingOptions buildingOptionsFrom(const std::map<std::string, QString>& values);

} // namespace hearthplan
