#pragma once

#include "study/calibration/calibration.h"
#include "study/presentation.h"

namespace hearthplan {

Text labelOf(ThermalModel model);
/// "by the day"
Text labelOf(Resolution resolution);
std::string dateOf(const MeterModel& building, int hour);

Section agreementSection(const Calibration& calibration);
Section signatureSection(const Calibration& calibration);
Section parameterSection(const Calibration& calibration);

} // namespace hearthplan
