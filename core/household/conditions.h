#pragma once

#include "building/solar_gain.h"
#include "climate/sky.h"
#include "model/devices.h"
#include "model/weather.h"

namespace hearthplan {

/// The weather of a study on its time axis. Computed once and shared by all households.
class Conditions {
public:
    Conditions(const Weather& weather, const TimeAxis& axis);

    [[nodiscard]] const TimeAxis& axis() const { return axis_; }
    [[nodiscard]] const Profile& outdoorC() const { return outdoorC_; }
    [[nodiscard]] const Faces<FaceIrradiance>& irradiance() const { return irradiance_; }
    [[nodiscard]] const Weather& settings() const { return settings_; }
    [[nodiscard]] Profile pvKwh(const PvArray& array) const;

private:
    Weather settings_;
    TimeAxis axis_;
    WeatherYear year_; ///< no finer than the irradiance data, so that sun and data stay consistent
    Sky sky_;
    Profile outdoorC_;
    Faces<FaceIrradiance> irradiance_;
};

} // namespace hearthplan
