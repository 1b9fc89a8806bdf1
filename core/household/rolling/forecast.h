#pragma once

#include "household/plant.h"
#include "model/rolling_settings.h"

#include <cmath>

namespace hearthplan {

inline int stepsIn(const Plant& plant, int hours) {
    return static_cast<int>(std::lround(hours / plant.stepHours));
}

/// What a controller is told of the coming hours. It keeps references to its arguments.
class Forecaster {
public:
    Forecaster(const Plant& plant, const RollingSettings& settings);

    /// The plant as forecast just before `firstStep`. It reads nothing after the steps asked for.
    [[nodiscard]] Plant outlook(int firstStep, int stepCount) const;

private:
    void blurWeather(int firstStep, Plant& outlook) const;
    /// The usual demand at the time of day of `step`, from the fortnight before `now`.
    [[nodiscard]] double habitKwh(const Profile& demandKwh, int now, int step) const;

    const Plant& plant_;
    const RollingSettings& settings_;
    Zone sensitivity_;
    /// One per step of the year, so that successive forecasts of an hour err the same way, by less and less.
    Profile temperatureNoise_, sunNoise_;
};

} // namespace hearthplan
