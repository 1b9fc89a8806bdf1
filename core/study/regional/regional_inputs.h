#pragma once

#include "regional/region.h"
#include "study/runner.h"

namespace hearthplan {

/// Throws InputError and Cancelled.
regional::Region regionOf(const Study& study, const RunOptions& options);

} // namespace hearthplan
