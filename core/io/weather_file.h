#pragma once

#include "model/record.h"

#include <QString>

namespace hearthplan {

/// The site and series of a weather file, as the entries of a study's `weather`. Throws InputError.
Record readWeatherFile(const QString& path);

} // namespace hearthplan
