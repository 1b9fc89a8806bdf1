#pragma once

#include "model/cancellation.h"
#include "model/outline.h"
#include "online/services.h"

namespace hearthplan {

/// PVGIS's typical year at `position`, as JSON in which `readWeather` finds a whole year. Blocks, so it belongs on a
/// worker thread. Throws InputError for a position that has no data, ServiceError and Cancelled.
QByteArray downloadTypicalYear(const QUrl& address, GeoPoint position, const Cancellation& cancellation);

} // namespace hearthplan
