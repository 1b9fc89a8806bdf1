#pragma once

#include "model/construction.h"
#include "model/footprint.h"

#include <optional>
#include <string>

namespace hearthplan {

enum class Roof { Pitched, Flat };

/// A building's body: its outline drawn up to the eaves, under a roof.
struct Geometry {
    Footprint outline;
    double storeys{};
    double heightM{};
    Roof roof{};
    double storeyHeightM{};
    double roofTiltDeg{};
    double heatedShare{};
    double pvRoofShare{};
    double pvKwPerM2{};
};

/// What a building is for and made of. The members of Construction come from its archetype unless entered.
struct Fabric : Construction {
    Use use{};
    std::optional<double> yearBuilt;
    std::string archetype;
    Retrofit retrofit{};
    int dwellings{};
};

struct OwnArchetype : Construction {
    std::string name;
};

/// A drawing under the map, to trace buildings from.
struct SitePlan {
    std::string imageBase64;
    double longitudeDeg{};
    double latitudeDeg{};
    double widthM{};
    double rotationDeg{};
};

} // namespace hearthplan
