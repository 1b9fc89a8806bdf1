#pragma once

#include "study/analysis.h"

namespace hearthplan {

Analysis regionalAnalysis();

} // namespace hearthplan
