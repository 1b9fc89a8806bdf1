#pragma once

#include "household/money/outcome.h"
#include "model/comparison.h"
#include "study/figure_work.h"

namespace hearthplan {

/// One household with other entries, under one controller.
struct Variant {
    int household = 0;
    Record entered;
    Control control = Control::Rules;
    Text origin; ///< the scenario or the combination, for messages
};

/// Throws InputError where the entries, each allowed on its own, do not go together.
Household householdOf(const Study& study, const Variant& variant);

/// `changed`, but with the generator that `today` has if it is of the same type and was not asked to change: added
/// insulation does not shrink a boiler.
Record withGeneratorKept(const Study& study, int household, const Record& today, Record changed);

/// A year of each.
std::vector<Outcome> outcomesOf(FigureWork& work, const std::vector<Variant>& variants);

Text labelOf(Control control);
std::string keyOf(Control control);

} // namespace hearthplan
