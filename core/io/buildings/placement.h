#pragma once

#include "io/buildings/building_file.h"
#include "io/buildings/raw_layer.h"

namespace hearthplan::geodata {

/// Turns the layer's coordinates into longitude and latitude, and tells `file` how. A feature that has no place on
/// Earth gets a fault. Throws InputError if the coordinate system must be named.
void placeOnEarth(RawLayer& layer, const BuildingOptions& options, BuildingFile& file);

} // namespace hearthplan::geodata
