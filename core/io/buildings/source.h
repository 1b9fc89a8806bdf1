#pragma once

#include "io/buildings/geo_library.h"

#include <functional>

namespace hearthplan::geodata {

struct SourceLayer {
    LayerEntry entry; ///< without a name where the format has no layers
    std::function<RawLayer()> read;
};

/// A file whose format is recognised. Its layers are read only when they are asked for.
struct Source {
    Text format;
    std::vector<SourceLayer> layers;
};

/// Throws InputError, and the geodata library's errors.
Source openSource(const QString& path, const Cancellation& stop);

/// Adds the columns of each table that plainly describes the layer's features, as "column (table)".
void joinSideTables(RawLayer& layer, const Source& source);

} // namespace hearthplan::geodata
