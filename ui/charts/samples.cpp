#include "ui/charts/samples.h"

#include "ui/charts/date_text.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace hearthplan::ui {
namespace {

constexpr int minutesPerWeek = 7 * minutesPerDay;

double drawnMean(const Trace& trace, int first, int end) {
    double sum = 0;
    int count = 0;
    for (int i = first, last = std::min(end, static_cast<int>(trace.values.size())); i < last; ++i) {
        if (std::isfinite(trace.values[i])) {
            sum += trace.values[i];
            ++count;
        }
    }
    if (count == 0)
        return std::numeric_limits<double>::quiet_NaN();
    return (trace.mark == Mark::StackDown ? 0 - sum : sum) / count;
}

std::vector<int> stepsAtEdges(const TimeAxis& axis, DayRange days, int binMinutes) {
    const int size = std::max(1, binMinutes / axis.stepMinutes);
    const int lead = binMinutes == minutesPerWeek ? axis.weekdayOfDay(0) * axis.stepsPerDay() : 0;
    const int first = static_cast<int>(std::floor((days.first * axis.stepsPerDay() + lead) / size)) - 1;
    const int last = static_cast<int>(std::ceil((days.end() * axis.stepsPerDay() + lead) / size)) + 1;
    const int stepCount = axis.stepCount();
    std::vector<int> steps;
    for (int bin = first; bin <= last; ++bin)
        steps.push_back(std::clamp(bin * size - lead, 0, stepCount));
    steps.erase(std::unique(steps.begin(), steps.end()), steps.end());
    return steps;
}

} // namespace

std::optional<int> Samples::binAt(double position) const {
    const auto after = std::upper_bound(edges.begin(), edges.end(), position);
    if (after == edges.begin() || after == edges.end())
        return std::nullopt;
    return static_cast<int>(after - edges.begin()) - 1;
}

double drawnValue(const Trace& trace, int index) {
    return drawnMean(trace, index, index + 1);
}

int binMinutesFor(const TimeAxis& axis, DayRange days, double widthPx) {
    const auto fits = [&](int minutes, double narrowestPx) {
        return days.count * minutesPerDay / minutes * narrowestPx <= widthPx;
    };
    // Over more days than this, the daily swing is a flicker that hides the trend.
    constexpr double mostDaysByTheHour = 16;
    if (days.count <= mostDaysByTheHour) {
        // A week's quarter hours are kept if at all possible, since hourly means would hide their peaks.
        if (fits(axis.stepMinutes, axis.stepMinutes < 60 && days.count <= 7 ? 0.6 : 2))
            return axis.stepMinutes;
        for (const int minutes : {60, 180}) {
            if (fits(minutes, 1.3))
                return minutes;
        }
    }
    return fits(minutesPerDay, 1.3) ? minutesPerDay : minutesPerWeek;
}

Samples sample(const Chart& chart, DayRange days, int binMinutes) {
    Samples samples;
    std::vector<int> indices;
    double indicesPerUnit = 1;
    if (const auto* axis = std::get_if<TimeAxis>(&chart.domain)) {
        samples.from = days.first;
        samples.to = days.end();
        indices = stepsAtEdges(*axis, days, binMinutes);
        indicesPerUnit = axis->stepsPerDay();
    } else {
        const int count = static_cast<int>(std::get<QStringList>(chart.domain).size());
        samples.to = std::max(1, count);
        for (int i = 0; i <= count; ++i)
            indices.push_back(i);
    }

    for (const int index : indices)
        samples.edges.push_back(index / indicesPerUnit);
    for (const Trace& trace : chart.traces) {
        std::vector<double>& means = samples.values.emplace_back(samples.binCount());
        for (int bin = 0; bin < samples.binCount(); ++bin)
            means[bin] = drawnMean(trace, indices[bin], indices[bin + 1]);
    }
    return samples;
}

} // namespace hearthplan::ui
