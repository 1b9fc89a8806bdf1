#pragma once

#include "model/calibration.h"
#include "model/field_table.h"
#include "model/peak_shaving.h"

namespace hearthplan {

const FieldTable<CalibrationSettings>& calibrationTable();
const FieldTable<PeakShavingSettings>& peakShavingTable();

} // namespace hearthplan
