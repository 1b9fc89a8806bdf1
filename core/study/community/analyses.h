#pragma once

#include "study/analysis.h"

namespace hearthplan {

Analysis communityAnalysis();
Analysis coordinationAnalysis();

} // namespace hearthplan
