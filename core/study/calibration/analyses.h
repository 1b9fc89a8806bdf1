#pragma once

#include "study/analysis.h"

namespace hearthplan {

Analysis calibrationAnalysis();
Analysis peakShavingAnalysis();

} // namespace hearthplan
