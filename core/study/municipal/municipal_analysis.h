#pragma once

#include "study/analysis.h"

namespace hearthplan {

Analysis municipalAnalysis();

} // namespace hearthplan
