#pragma once

#include "model/record.h"
#include "study/presentation.h"

namespace hearthplan {

class Conditions;

/// The weather and, in the last section, the prices that all households share.
Presentation presentSite(const Record& study, const Conditions& conditions);

} // namespace hearthplan
