#pragma once

#include "hub/system.h"

namespace hearthplan::hub {

/// The system with a value for each step in place of each hour. A process is not available in steps in which nothing
/// could feed it or take from it, and a store that nothing fills has no size: an interior point needs room to move.
System onSteps(const System& system, const Timeline& timeline);

} // namespace hearthplan::hub
