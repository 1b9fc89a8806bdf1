#pragma once

namespace hearthplan {

/// A place on the earth and its clock. The default is Vienna's weather station.
struct Site {
    double latitudeDeg = 48.12;  ///< north is positive
    double longitudeDeg = 16.57; ///< east is positive
    double elevationM = 190;
    double utcOffsetH = 1; ///< of standard time

    bool operator==(const Site&) const = default;
};

} // namespace hearthplan
