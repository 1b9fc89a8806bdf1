#pragma once

namespace hearthplan {

/// An unheated building, such as a garage or a canopy, only casts shade.
enum class Use { Residential, Office, School, Shop, SportsHall, Unheated };

enum class Retrofit { AsBuilt, Usual, Advanced };

/// What a building is made of and how it is aired, whatever its size and shape.
struct Construction {
    double uWallWM2K{};
    double uRoofWM2K{};
    double uFloorWM2K{};
    double uWindowWM2K{};
    /// The share of the outdoor temperature difference that lies across the element.
    double bWall{};
    double bRoof{};
    double bFloor{};
    double thermalBridgeWM2K{}; ///< a surcharge on the whole envelope
    double windowShare{};       ///< of the walls that face the outdoors
    double gValue{};
    double sunlitGlassShare{}; ///< of a window, after frame, slanting sun and shading other than by neighbours
    double airChangesPerH{};
    double heatRecovery{};
    double capacityJM2K{};
};

} // namespace hearthplan
