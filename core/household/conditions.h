#pragma once

#include "building/solar_gain.h"
#include "climate/shaded_sky.h"
#include "model/devices.h"
#include "model/weather.h"

namespace hearthplan {

/// The weather of a study on its time axis. Computed once and shared by all households.
class Conditions {
public:
    Conditions(const Weather& weather, const TimeAxis& axis);
    Conditions(const Conditions&) = delete;
    Conditions& operator=(const Conditions&) = delete;

    [[nodiscard]] const TimeAxis& axis() const { return axis_; }
    [[nodiscard]] const Profile& outdoorC() const { return outdoorC_; }
    /// 10 m above the ground.
    [[nodiscard]] Profile windMs() const { return resample(year_.windMs, Quantity::Level, axis_); }
    [[nodiscard]] const Faces<FaceIrradiance>& irradiance() const { return irradiance_; }
    [[nodiscard]] const Weather& settings() const { return settings_; }
    /// Each face gets the mean of the façades that look its way. The user's own façade series stay as they are.
    [[nodiscard]] Faces<FaceIrradiance> irradiance(const Exposure& exposure, bool withBeam) const;
    /// On an unshaded plane.
    [[nodiscard]] Profile irradianceWm2(const Orientation& orientation) const;
    [[nodiscard]] Profile pvKwh(const PvArray& array, const Exposure* exposure = nullptr) const;

private:
    Weather settings_;
    TimeAxis axis_;
    WeatherYear year_; ///< no finer than the irradiance data, so that sun and data stay consistent
    Sky sky_;
    ShadedSky shadedSky_;
    Profile outdoorC_;
    Faces<FaceIrradiance> irradiance_;
};

} // namespace hearthplan
