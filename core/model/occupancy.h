#pragma once

namespace hearthplan {

/// How a household spends its week.
enum class Occupancy { AlwaysHome, Commuting, WorkingFromHome };

} // namespace hearthplan
