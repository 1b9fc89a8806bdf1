#pragma once

#include "io/buildings/building_options.h"
#include "model/cancellation.h"
#include "model/lines.h"

namespace hearthplan {

struct StreetFile {
    Text format;
    std::vector<GeoLine> streets;
    std::vector<Text> notes;

    [[nodiscard]] double lengthM() const;
};

/// The lines of any file that buildings could come from. Where they are tagged as in OpenStreetMap, only the highways
/// under which a pipe could lie. Of the options, the layer and the coordinate system count. Throws InputError.
StreetFile readStreets(const QString& path, const BuildingOptions& options = {}, const Cancellation& stop = {});

} // namespace hearthplan
