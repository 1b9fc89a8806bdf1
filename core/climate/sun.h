#pragma once

#include "model/site.h"
#include "model/time_axis.h"

#include <vector>

namespace hearthplan {

/// The unit vector towards the sun as it is seen, that is, with refraction.
struct SunPosition {
    double east = 0;
    double north = 0;
    double up = 1; ///< the cosine of the zenith angle

    [[nodiscard]] bool isUp() const { return up > 0; }
    [[nodiscard]] double zenithDeg() const;
    /// Clockwise from north, 0 to 360.
    [[nodiscard]] double azimuthDeg() const;
};

/// The sun `hourOfYear` hours after New Year in the site's standard time (Meeus 1998, chapters 25 and 28).
SunPosition sunPosition(const Site& site, int year, double hourOfYear);

/// The sun at the middle of every step plus `offsetH`.
std::vector<SunPosition> sunPath(const Site& site, const TimeAxis& axis, double offsetH = 0);

} // namespace hearthplan
