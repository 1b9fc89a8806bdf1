#pragma once

#include "study/analysis.h"

namespace hearthplan {

Analysis scenarioAnalysis();
Analysis matrixAnalysis();
Analysis sizingAnalysis();
Analysis controlAnalysis();

/// The name of a scenario, a component or an option.
std::string nameIn(const Record& record, const char* kind, int index);

/// How money is counted, for the method of every analysis that counts it.
Text moneyMethod();

} // namespace hearthplan
