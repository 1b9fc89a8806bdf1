#pragma once

#include "io/weather/weather_rows.h"

namespace hearthplan::weather_io {

/// Fills the NaN of a year's series by the rules of docs/importing-weather.md, and notes each in the file.
class GapFiller {
public:
    /// `lines` has the line of each step of `axis`, or 0.
    GapFiller(WeatherRows& rows, TimeAxis axis, std::span<const int> lines, double longestGapH)
        : rows_(rows), axis_(axis), lines_(lines), longestGapH_(longestGapH) {}

    /// Throws InputError for a gap that is too long.
    void fill(Profile& values, const Text& name) const;
    /// The wind only cools PV modules, so no gap is worth a refusal.
    void fillWind(Profile& windMs) const;
    /// With the sun's help: 0 at night, and each component from the others. Components that are empty are derived.
    void fillIrradiance(WeatherYear& weather) const;

private:
    WeatherRows& rows_;
    TimeAxis axis_;
    std::span<const int> lines_;
    double longestGapH_;
};

int gapCount(const Profile& values);

/// Derives DNI and DHI where they are NaN or empty, from GHI and whichever of the two is there.
void completeComponents(WeatherYear& weather);

} // namespace hearthplan::weather_io
