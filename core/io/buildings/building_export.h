#pragma once

#include "model/outline.h"

#include <QString>

#include <span>
#include <string>
#include <variant>

namespace hearthplan {

struct ExportedBuilding {
    Outline outline;
    std::vector<std::variant<std::monostate, double, std::string>> values; ///< one for each key
};

/// GeoJSON (.geojson, .json) or GeoPackage (.gpkg) in WGS 84, written atomically. Throws InputError for any other
/// suffix, and OutputError.
void writeBuildings(const QString& path, const std::vector<std::string>& keys,
                    std::span<const ExportedBuilding> buildings);

} // namespace hearthplan
