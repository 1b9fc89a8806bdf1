#pragma once

#include "study/calibration/shaving_year.h"
#include "study/presentation.h"

namespace hearthplan {

/// "Grid" or "District heat"
Text nameOf(const ShavedConnection& shaved);

/// Peaks and bills under each controller.
Section overviewSection(const ShavingYear& year, const std::string& currency);
/// Power and store over time.
Section operationSection(const ShavingYear& year, const ShavedConnection& shaved);
/// When and why the limit fails, and the store that each limit needs.
Section limitSection(const ShavingYear& year, const ShavedConnection& shaved);

double meanOutdoorC(const ShavingYear& year, const Failure& failure);

} // namespace hearthplan
