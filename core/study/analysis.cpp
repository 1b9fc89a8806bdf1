#include "study/analysis.h"

namespace hearthplan {

std::span<const Analysis> analyses() {
    return {};
}

} // namespace hearthplan
