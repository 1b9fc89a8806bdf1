#pragma once

#include "study/analysis.h"

namespace hearthplan {

struct Calibration;

Analysis calibrationAnalysis();
/// What that analysis makes of a finished fit.
AnalysisResult resultOf(const Calibration& calibration);

Analysis peakShavingAnalysis();

} // namespace hearthplan
