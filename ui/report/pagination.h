#pragma once

#include "ui/report/block.h"

#include <span>

namespace hearthplan::ui::print {

struct PlacedBlock {
    const Block* block = nullptr;
    double top = 0;
    Slot slot;
};

using PlacedPage = std::vector<PlacedBlock>;

/// What the blocks need on one page, with this share of their give used up.
double heightOf(std::span<const Block> blocks, double squeeze = 0);

/// The pages point into `blocks`, none of which may be higher than a page.
std::vector<PlacedPage> paginate(const Blocks& blocks, double pageHeight);

} // namespace hearthplan::ui::print
