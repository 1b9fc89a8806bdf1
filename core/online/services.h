#pragma once

#include "io/files.h"

#include <QString>
#include <QUrl>

namespace hearthplan {

/// Nothing is sent to any of these until the user asks for it.
struct ServiceAddresses {
    QUrl pvgis{QStringLiteral("https://re.jrc.ec.europa.eu/api/v5_3/tmy")};
    QUrl overpass{QStringLiteral("https://overpass-api.de/api/interpreter")};
    QString tiles = QStringLiteral("https://tile.openstreetmap.org/{z}/{x}/{y}.png");
};

/// A service failed through no fault of the input. It is reported like a file that cannot be written.
class ServiceError : public OutputError {
public:
    using OutputError::OutputError;
};

} // namespace hearthplan
