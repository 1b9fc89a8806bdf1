#pragma once

namespace hearthplan {

enum class SizeClass { SingleFamily, Terraced, MultiFamily, ApartmentBlock };

inline bool isHouse(SizeClass sizeClass) {
    return sizeClass == SizeClass::SingleFamily || sizeClass == SizeClass::Terraced;
}

} // namespace hearthplan
