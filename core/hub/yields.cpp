#include "hub/yields.h"

#include "model/arithmetic.h"
#include "model/fields/tables.h"

namespace hearthplan::hub {

Orientation sunniestOrientation(const Conditions& conditions) {
    const double latitudeDeg = conditions.settings().latitudeDeg;
    return {0.75 * std::abs(latitudeDeg), latitudeDeg >= 0 ? 180.0 : 0.0};
}

Profile rooftopPvYield(const Conditions& conditions) {
    Profile yield(conditions.axis().stepCount());
    for (const auto& [offsetDeg, part] : {std::pair(0.0, 0.5), {90.0, 0.25}, {270.0, 0.25}})
        addInto(yield,
                conditions.pvKwh(pvTable().read(
                    {{"peak_kw", 1.0},
                     {"tilt_deg", 30.0},
                     {"azimuth_deg", std::fmod(sunniestOrientation(conditions).azimuthDeg + offsetDeg, 360)}})),
                part);
    return yield;
}

Profile fieldPvYield(const Conditions& conditions) {
    const auto [tiltDeg, azimuthDeg] = sunniestOrientation(conditions);
    return conditions.pvKwh(pvTable().read({{"peak_kw", 1.0}, {"tilt_deg", tiltDeg}, {"azimuth_deg", azimuthDeg}}));
}

} // namespace hearthplan::hub
