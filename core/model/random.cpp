#include "model/random.h"

namespace hearthplan {

double Random::normal() {
    int sum = 0;
    for (int draw = 0; draw < 3; ++draw) {
        const std::uint64_t word = bits();
        for (unsigned shift = 0; shift < 64; shift += 16)
            sum += static_cast<int>((word >> shift) & 0xffffU);
    }
    return (sum - 6 * 0xffff) * 0x1p-16;
}

} // namespace hearthplan
