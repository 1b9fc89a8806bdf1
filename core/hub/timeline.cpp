#include "hub/timeline.h"

#include "model/arithmetic.h"
#include "model/digest.h"
#include "model/k_means.h"

#include <set>

namespace hearthplan::hub {

Timeline::Timeline(std::vector<int> stepOfHour, std::vector<int> sequence)
    : stepOfHour_(std::move(stepOfHour)), sequence_(std::move(sequence)),
      hourCounts_(std::ranges::max(stepOfHour_) + 1) {
    for (const int step : stepOfHour_) {
        if (step != leftOut)
            ++hourCounts_[step];
    }
    durationsH_ = sequence_.size() > 1 ? Profile(hourCounts_.size(), 1) : hourCounts_;
    weightsH_.resize(hourCounts_.size());
    addInto(weightsH_, hourCounts_, hourCount() / sumOf(hourCounts_));
}

Timeline Timeline::hourly(int hourCount) {
    return keepingPeaks(hourCount, 1, {});
}

Timeline Timeline::keepingPeaks(int hourCount, int longestHours, std::span<const Profile> series, double peakShare) {
    std::vector<bool> standsAlone(hourCount);
    const int kept = std::max(1, static_cast<int>(std::round(peakShare * hourCount)));
    for (const Profile& values : series) {
        std::vector<int> ranked(hourCount);
        std::iota(ranked.begin(), ranked.end(), 0);
        std::ranges::stable_sort(ranked, {}, [&](int hour) { return values[hour]; });
        // The lowest value of a demand is mostly zero for months, and no peak at all.
        const double middle = values[ranked[hourCount / 2]];
        for (int rank = 0; rank < kept; ++rank) {
            for (const int hour : {ranked[rank], ranked[hourCount - 1 - rank]})
                standsAlone[hour] = standsAlone[hour] || (values[hour] != middle && values[hour] != 0);
        }
    }
    std::vector<int> steps(hourCount);
    for (int hour = 1; hour < hourCount; ++hour)
        steps[hour] =
            steps[hour - 1] + (hour % longestHours == 0 || standsAlone[hour] || standsAlone[hour - 1] ? 1 : 0);
    return {std::move(steps), {0}};
}

Timeline Timeline::sampledDays(int hourCount, int dayCount) {
    std::vector<int> steps(hourCount, leftOut);
    for (int sample = 0; sample < dayCount; ++sample) {
        const auto first = steps.begin() + (14 + sample * (hourCount / hoursPerDay) / dayCount) %
                                               (hourCount / hoursPerDay) * hoursPerDay;
        std::iota(first, first + hoursPerDay, sample * hoursPerDay);
    }
    return {std::move(steps), {0}};
}

Timeline Timeline::typicalDays(int hourCount, int dayCount, std::span<const Profile> series,
                               std::span<const Profile> peaks) {
    std::set<int> peakDays;
    for (const Profile& values : peaks)
        peakDays.insert(static_cast<int>(std::ranges::max_element(values) - values.begin()) / hoursPerDay);
    std::vector<int> ordinaryDays;
    for (int day = 0; day < hourCount / hoursPerDay; ++day) {
        if (!peakDays.contains(day))
            ordinaryDays.push_back(day);
    }
    std::vector<std::vector<double>> shapes(ordinaryDays.size());
    for (const Profile& values : series) {
        const auto [lowest, highest] = std::ranges::minmax(values);
        for (std::size_t index = 0; highest > lowest && index < shapes.size(); ++index) {
            for (const double value : std::span(values).subspan(ordinaryDays[index] * hoursPerDay, hoursPerDay))
                shapes[index].push_back(value / (highest - lowest));
        }
    }

    const std::vector<int> clusters = kMeans(shapes, dayCount);
    std::vector<int> sequence(hourCount / hoursPerDay);
    for (int next = 0; const int day : peakDays)
        sequence[day] = next++;
    for (std::size_t index = 0; index < clusters.size(); ++index)
        sequence[ordinaryDays[index]] = static_cast<int>(peakDays.size()) + clusters[index];
    std::vector<int> steps(hourCount);
    for (int hour = 0; hour < hourCount; ++hour)
        steps[hour] = sequence[hour / hoursPerDay] * hoursPerDay + hour % hoursPerDay;
    return {std::move(steps), std::move(sequence)};
}

lp::PerStep Timeline::bySteps(const Hourly& values) const {
    if (values.isConstant())
        return values;
    Profile means(stepCount());
    for (int hour = 0; hour < hourCount(); ++hour) {
        if (const int step = stepOfHour_[hour]; step != leftOut)
            means[step] += values.values().at(hour) / hourCounts_[step];
    }
    return means;
}

Profile Timeline::byHours(std::span<const double> stepValues) const {
    Profile values(hourCount());
    for (int hour = 0; !stepValues.empty() && hour < hourCount(); ++hour)
        values[hour] = stepOfHour_[hour] == leftOut ? 0 : stepValues[stepOfHour_[hour]];
    return values;
}

double Timeline::yearOf(std::span<const double> stepValues, const lp::PerStep& factor) const {
    double sum = 0;
    for (int step = 0; step < std::ssize(stepValues); ++step)
        sum += weightsH_[step] * factor[step] * stepValues[step];
    return sum;
}

std::uint64_t Timeline::digest() const {
    Digest digest;
    for (const int step : stepOfHour_)
        digest.addBits(step);
    return digest.addBits(sequence_.size()).value();
}

} // namespace hearthplan::hub
