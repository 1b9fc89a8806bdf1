#pragma once

#include "io/buildings/raw_layer.h"

// What CityGML and CityJSON have in common.
namespace hearthplan::geodata {

enum class Surface { Unnamed, Ground, Roof, Other };

struct ModelFace {
    Face face;
    int part = 0; ///< the building itself is 0
    double levelOfDetail = 0;
    Surface surface = Surface::Unnamed;
};

/// By the name of a boundary surface, such as "GroundSurface"; Unnamed for any other word.
Surface surfaceNamed(QStringView name);

/// Adds a building whose outline is its ground surfaces, or else all that is seen of it from above.
/// `parts[0]` is the building; attributes that it lacks come from its largest part.
void addModel(RawLayer& layer, std::vector<RawFeature> parts, const std::vector<ModelFace>& faces);

/// The columns for what is read off a 3D shape.
inline constexpr QLatin1String modelHeightColumn("3D height");
inline constexpr QLatin1String modelRoofColumn("3D roof");

} // namespace hearthplan::geodata
