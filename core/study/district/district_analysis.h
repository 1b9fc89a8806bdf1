#pragma once

#include "study/analysis.h"

namespace hearthplan {

Analysis districtAnalysis();

} // namespace hearthplan
