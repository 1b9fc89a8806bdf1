#pragma once

#include "model/building.h"

#include <string>

namespace hearthplan {

/// A built-in climate, and whatever the user puts in its place.
struct Weather {
    std::string climate;
    int seed{};
    double albedo{};
    double latitudeDeg{};
    double longitudeDeg{};
    double elevationM{};
    double utcOffsetH{};
    double sunOffsetH{};
    std::optional<double> designOutdoorC;
    std::optional<Series> temperatureC;
    std::optional<Series> ghiWm2;
    std::optional<Series> dniWm2;
    std::optional<Series> dhiWm2;
    std::optional<Series> windMs;
    Faces<std::optional<Series>> facadeWm2;
};

} // namespace hearthplan
