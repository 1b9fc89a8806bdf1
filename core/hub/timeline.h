#pragma once

#include "lp/per_step.h"
#include "model/time_axis.h"

#include <cstdint>

namespace hearthplan::hub {

/// One number, or one for each hour of the year.
using Hourly = lp::PerStep;

/// The steps in which a year of hours is optimised. A step takes the mean of the hours that it stands for.
class Timeline {
public:
    static Timeline hourly(int hourCount);
    /// Steps of `longestHours`, but the hours in which any series is lowest or highest are steps of their own
    /// (Nérot et al. 2023, 2.2.3). So are the `peakShare` of hours that come next to those.
    static Timeline keepingPeaks(int hourCount, int longestHours, std::span<const Profile> series,
                                 double peakShare = 0);
    /// A shortened year: a few whole days from all seasons, one after another.
    static Timeline sampledDays(int hourCount, int dayCount);
    /// Days that are alike in all the series become one typical day, and stores are linked through the year's sequence
    /// of them (Kotzur et al. 2018). The day with the highest hour of each of the `peaks` stays as it is.
    static Timeline typicalDays(int hourCount, int dayCount, std::span<const Profile> series,
                                std::span<const Profile> peaks);

    [[nodiscard]] int hourCount() const { return static_cast<int>(stepOfHour_.size()); }
    [[nodiscard]] int stepCount() const { return static_cast<int>(durationsH_.size()); }
    /// How long each step lasts for a store.
    [[nodiscard]] const Profile& durationsH() const { return durationsH_; }
    /// How many hours of the year each step counts for.
    [[nodiscard]] const Profile& weightsH() const { return weightsH_; }
    /// The steps follow on each other within a period: a typical day, or else all of them.
    [[nodiscard]] int periodSteps() const { return sequence_.size() > 1 ? hoursPerDay : stepCount(); }
    /// The periods in the order in which they make up the year.
    [[nodiscard]] const std::vector<int>& sequence() const { return sequence_; }

    [[nodiscard]] lp::PerStep bySteps(const Hourly& values) const;
    /// Zero in hours that are left out, and throughout if there are no values.
    [[nodiscard]] Profile byHours(std::span<const double> stepValues) const;
    /// MWh a year, of MW in each step.
    [[nodiscard]] double yearOf(std::span<const double> stepValues, const lp::PerStep& factor = 1.0) const;
    [[nodiscard]] std::uint64_t digest() const;

private:
    static constexpr int hoursPerDay = 24;
    static constexpr int leftOut = -1;

    Timeline(std::vector<int> stepOfHour, std::vector<int> sequence);

    std::vector<int> stepOfHour_;
    std::vector<int> sequence_;
    Profile hourCounts_;
    Profile durationsH_;
    Profile weightsH_;
};

} // namespace hearthplan::hub
