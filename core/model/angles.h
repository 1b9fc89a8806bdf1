#pragma once

#include <numbers>

namespace hearthplan {

constexpr double radians(double angleDeg) {
    return angleDeg * (std::numbers::pi / 180);
}

constexpr double degrees(double angleRad) {
    return angleRad * (180 / std::numbers::pi);
}

} // namespace hearthplan
