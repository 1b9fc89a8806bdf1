#pragma once

#include "municipal/supply.h"
#include "stock/stock.h"
#include "study/figure_work.h"

namespace hearthplan {

MunicipalSettings municipalityOf(const Record& study);

struct TownInputs {
    stock::Stock stock;
    std::vector<Text> districtNames;
    std::uint64_t digest = 0; ///< of all that the stock's courses depend on
};

/// From the counts, or else from the homes on the map. Throws InputError if there are none, or too many.
TownInputs townOf(FigureWork& work);
municipal::Frame frameOf(FigureWork& work, const stock::Stock& stock);

} // namespace hearthplan
