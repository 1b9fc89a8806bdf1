#pragma once

#include <cstdint>
#include <vector>

namespace hearthplan {

/// Which way a pair of opposite flows may run in one step: in is import, charging or heating.
enum class Direction : std::uint8_t { Either, In, Out };

struct StepDirections {
    Direction grid = Direction::Either;
    Direction battery = Direction::Either;
    Direction vehicle = Direction::Either;
    Direction room = Direction::Either;

    bool operator==(const StepDirections&) const = default;
};

using Directions = std::vector<StepDirections>;

} // namespace hearthplan
