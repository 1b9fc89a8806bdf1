#pragma once

#include "study/calibration/calibration.h"

#include <QStringList>

namespace hearthplan {

/// What the reader should know before trusting a fit.
QStringList noticesOf(const Calibration& calibration);

} // namespace hearthplan
