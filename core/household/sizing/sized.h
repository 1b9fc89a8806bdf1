#pragma once

#include <array>
#include <cstddef>

namespace hearthplan {

/// The devices whose size can be optimised, in kWp, kWh, l, l and kW.
enum class Sized { Pv, Battery, SpaceTank, HotWaterTank, Generator };
inline constexpr std::size_t sizedCount = 5;

constexpr std::size_t indexOf(Sized device) {
    return static_cast<std::size_t>(device);
}

using Sizes = std::array<double, sizedCount>;

} // namespace hearthplan
