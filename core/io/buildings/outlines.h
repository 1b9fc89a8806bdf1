#pragma once

#include "io/buildings/raw_layer.h"
#include "model/outline.h"

#include <span>

namespace hearthplan::geodata {

/// Marks the features that are 3D models, and gives them the height of their shape.
void recogniseSolids(RawLayer& layer);

struct CheckedOutline {
    Outline outline;       ///< empty if it is rejected
    Text remark;           ///< why it is rejected, or what was repaired
    bool isMarker = false; ///< stands in for a building too small to model
};

/// From a shape in degrees.
CheckedOutline outlineOf(const RawFeature& feature);

/// Half as long again as it is deep, with a long side to the south.
Outline rectangleAt(GeoPoint centre, double areaM2);

/// Centres for rectangles of these areas, far enough apart not to shade each other much.
std::vector<GeoPoint> gridAround(GeoPoint origin, std::span<const double> areasM2);

} // namespace hearthplan::geodata
