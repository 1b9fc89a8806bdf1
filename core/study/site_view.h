#pragma once

#include "model/record.h"
#include "study/presentation.h"

namespace hearthplan {

class Conditions;

/// The weather and the prices that all households share.
Presentation presentSite(const Record& study, const Conditions& conditions);

} // namespace hearthplan
