#include "climate/wind_power.h"

#include "model/arithmetic.h"

#include <algorithm>

namespace hearthplan {

Profile hubWindMs(const Profile& groundMs, std::optional<double> meanMs) {
    constexpr double shearExponent = 0.2;
    Profile hubMs(groundMs.size());
    addInto(hubMs, groundMs, meanMs && meanOf(groundMs) > 0 ? *meanMs / meanOf(groundMs) : std::pow(12, shearExponent));
    return hubMs;
}

Profile windYield(const Profile& hubMs) {
    const auto turbine = [](double ms) {
        return ms > 25 ? 0 : std::clamp((std::pow(ms, 3) - 27) / (std::pow(11.5, 3) - 27), 0.0, 1.0);
    };
    Profile yield(hubMs.size());
    std::ranges::transform(hubMs, yield.begin(),
                           [&](double ms) { return (turbine(0.85 * ms) + 2 * turbine(ms) + turbine(1.15 * ms)) / 4; });
    return yield;
}

} // namespace hearthplan
