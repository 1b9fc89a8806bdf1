#pragma once

#include "community/pool.h"
#include "model/cancellation.h"

#include <cstdint>

namespace hearthplan {

struct ShapleyValues {
    std::vector<double> values;
    std::vector<double> standardErrors; ///< zero where the values are exact
    bool isExact = true;
};

struct ShapleySampling {
    int mostExactPlayers = 14;
    int pairCount = 200; ///< of a random order and its reverse
    std::uint64_t seed = 1;
};

/// Each member's mean contribution to the gain from trading at once, over all orders of joining (Shapley 1953). The
/// shared PV is one more player, whose value is left out. Sampled or not, the values of all players add up to the gain.
ShapleyValues shapleyValues(std::span<const Member> members, const Pool& pool, const Margins& margins,
                            const ShapleySampling& sampling = {}, const Cancellation& cancellation = {});

} // namespace hearthplan
