#include "io/series/intervals.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::series {
namespace {

/// All that the file says about one moment.
struct Moment {
    qint64 utcS = 0;
    double value = std::nan("");
    int trackCount = 0; ///< of those with a value
    const Reading* reading = nullptr;
};

void noteLeftOut(Inquiry& inquiry, const Text& what, std::size_t count, Text reason) {
    if (count > 0)
        inquiry.note(Topic::LeftOut, Origin::Read, what.arg(static_cast<double>(count)), std::move(reason));
}

void checkSkippedTimes(const Placement& placement, Inquiry& inquiry) {
    for (const Reading* reading : placement.skippedTimes) {
        if (!std::isnan(reading->value) && reading->value != 0) {
            inquiry.ask(Topic::TimeZone, Text::tr("line %1 has a value at %2, a time that the clock of %3 skips")
                                             .arg(reading->line)
                                             .arg(verbatim(minuteText(reading->time.wallS)))
                                             .arg(verbatim(placement.clock.name())));
        }
    }
    noteLeftOut(inquiry, Text::tr("blank rows: %1"), placement.skippedTimes.size(),
                Text::tr("the clock skips their time"));
}

std::vector<Moment> momentsOf(const Placement& placement, Inquiry& inquiry) {
    std::vector<Moment> moments;
    std::size_t repeatCount = 0;
    for (const auto& [utcS, reading] : placement.placed) {
        if (moments.empty() || moments.back().utcS != utcS)
            moments.push_back({.utcS = utcS, .reading = reading});
        Moment& moment = moments.back();
        if (std::isnan(reading->value))
            continue;
        if (moment.trackCount > 0 && moment.reading->track == reading->track) {
            if (moment.reading->value != reading->value) {
                inquiry.refuse(reading->line,
                               Text::tr("%1 has another value on line %2; remove one of the two, or, if the "
                                        "clock was put back then, name the time zone")
                                   .arg(verbatim(minuteText(reading->time.wallS)))
                                   .arg(moment.reading->line));
            }
            ++repeatCount;
            continue;
        }
        moment.value = moment.trackCount++ == 0 ? reading->value : moment.value + reading->value;
        moment.reading = reading;
    }
    noteLeftOut(inquiry, Text::tr("repeated rows: %1"), repeatCount,
                Text::tr("each has the time and the value of another"));
    return moments;
}

/// The length that the file gives, less what a change of the clock has added to it.
qint64 statedLengthS(const Moment& moment, const Clock& clock, const Stepping& stepping) {
    const WallTime& time = moment.reading->time;
    const qint64 lengthS = *time.lengthS;
    if (lengthS >= 23 * secondsPerHour && !time.entry->start.offsetS)
        return lengthS - (clock.offsetAt(moment.utcS + lengthS) - clock.offsetAt(moment.utcS));
    const bool isNearChange =
        clock.offsetAt(moment.utcS - 2 * secondsPerHour) != clock.offsetAt(moment.utcS + 2 * secondsPerHour);
    return isNearChange && lengthS > secondsPerHour &&
                   lengthS - secondsPerHour <= std::max(stepping.stepS, secondsPerHour) && lengthS != stepping.stepS
               ? lengthS - secondsPerHour
               : lengthS;
}

/// For each moment, the step in force there. A file may change its step, but a few equal holes do not make a new one.
std::vector<qint64> lengthsBetween(const std::vector<Moment>& moments, const Stepping& stepping) {
    constexpr std::size_t shortestRun = 12;
    std::vector<qint64> distances;
    for (std::size_t index = 1; index < moments.size(); ++index)
        distances.push_back(moments[index].utcS - moments[index - 1].utcS);
    std::vector<qint64> lengths;
    qint64 inForceS = stepping.stepS;
    for (std::size_t first = 0, end = 0; first < distances.size(); first = end) {
        while (end < distances.size() && distances[end] == distances[first])
            ++end;
        if (distances[first] == stepping.stepS || (end - first >= shortestRun && distances[first] <= secondsPerHour))
            inForceS = distances[first];
        lengths.insert(lengths.end(), end - first, std::min(inForceS, distances[first]));
    }
    if (stepping.stamps == StampPosition::End)
        lengths.insert(lengths.begin(), lengths.empty() ? inForceS : lengths.front());
    else
        lengths.push_back(inForceS);
    return lengths;
}

std::vector<Interval> ownIntervals(const std::vector<Moment>& moments, const Clock& clock, const Stepping& stepping,
                                   Inquiry& inquiry) {
    const std::vector<qint64> lengths = lengthsBetween(moments, stepping);
    std::vector<Interval> intervals;
    for (std::size_t index = 0; index < moments.size(); ++index) {
        const Moment& moment = moments[index];
        qint64 lengthS = moment.reading->time.lengthS ? statedLengthS(moment, clock, stepping) : lengths[index];
        if (stepping.isByCalendar() && index + 1 < moments.size()) {
            // Days with their own offsets are an hour short or long twice a year, and months differ by days.
            const qint64 distanceS = moments[index + 1].utcS - moment.utcS;
            if (std::abs(distanceS - lengthS) == secondsPerHour ||
                (!moment.reading->time.entry->end && distanceS < lengthS))
                lengthS = distanceS;
        }
        const qint64 startS = moment.utcS - (stepping.stamps == StampPosition::End ? lengthS : 0);
        if (!intervals.empty() && startS < intervals.back().endS) {
            if (!std::isnan(intervals.back().value)) {
                inquiry.refuse(moment.reading->line,
                               Text::tr("the interval overlaps that of line %1").arg(moments[index - 1].reading->line));
            }
            intervals.back().endS = startS;
        }
        intervals.push_back({startS, startS + lengthS, moment.value});
    }
    return intervals;
}

/// What was used between readings. Where readings are missing, the interval is longer, so no energy is lost.
std::vector<Interval> differences(std::vector<Moment> moments, const Readings& readings, const Stepping& stepping,
                                  Inquiry& inquiry) {
    std::erase_if(moments, [&](const Moment& moment) { return moment.trackCount < readings.trackCount; });
    if (moments.size() < 2)
        inquiry.refuse(0, Text::tr("needs at least two meter readings"));
    if (stepping.stamps == StampPosition::End) {
        for (Moment& moment : moments)
            moment.utcS +=
                stepping.isByCalendar() ? moment.reading->time.lengthS.value_or(stepping.stepS) : stepping.stepS;
    }
    std::vector<Interval> intervals;
    std::size_t dipCount = 0;
    std::size_t restartCount = 0;
    const Moment* last = moments.data();
    for (auto moment = std::next(moments.begin()); moment != moments.end(); ++moment) {
        const bool hasFallen = moment->value < last->value;
        if (hasFallen) {
            // A logger that loses the meter writes zeros or one stray value, and then goes on where it was.
            const auto next = std::find_if(std::next(moment), moments.end(),
                                           [&](const Moment& later) { return later.value != moment->value; });
            if (next != moments.end() && next->value >= last->value) {
                dipCount += next - moment;
                moment = std::prev(next);
                continue;
            }
            ++restartCount;
        }
        intervals.push_back({last->utcS, moment->utcS, hasFallen ? std::nan("") : moment->value - last->value});
        last = &*moment;
    }
    noteLeftOut(inquiry, Text::tr("stray readings: %1"), dipCount, Text::tr("they lie below those before and after"));
    noteLeftOut(inquiry, Text::tr("intervals: %1"), restartCount,
                Text::tr("the meter starts again from a lower reading"));
    return intervals;
}

} // namespace

void buildIntervals(TimeSeries& series, const Placement& placement, const Readings& readings, const Stepping& stepping,
                    Inquiry& inquiry) {
    checkSkippedTimes(placement, inquiry);
    const std::vector<Moment> moments = momentsOf(placement, inquiry);
    if (std::ranges::none_of(moments, [](const Moment& moment) { return moment.trackCount > 0; }))
        inquiry.refuse(0, Text::tr("\"%1\" holds no values").arg(verbatim(series.column)));
    const std::vector<Interval> all = readings.areCumulative
                                          ? differences(moments, readings, stepping, inquiry)
                                          : ownIntervals(moments, placement.clock, stepping, inquiry);
    series.firstS = all.front().startS;
    series.lastS = all.back().startS;
    qint64 reachedS = series.firstS;
    for (Interval interval : all) {
        series.absentCount += static_cast<int>((interval.startS - reachedS + stepping.stepS / 2) / stepping.stepS);
        reachedS = interval.endS;
        if (readings.unit.measures == Unit::Measures::Power)
            interval.value *= interval.hours();
        if (std::isnan(interval.value))
            ++series.emptyCount;
        else
            series.intervals.push_back(interval);
    }
    if (series.intervals.empty())
        inquiry.refuse(0, Text::tr("the meter readings only fall"));
    if (!std::isfinite(series.totalKwh()) || !std::isfinite(series.meanPerKwh()))
        inquiry.refuse(0, Text::tr("the values are too large to add up"));
    const auto otherCount = std::ranges::count_if(
        series.intervals, [&](const Interval& interval) { return interval.endS - interval.startS != stepping.stepS; });
    if (otherCount > 0 && !stepping.isByCalendar()) {
        std::ranges::find(inquiry.findings, Topic::Step, &Finding::topic)->reason =
            Text::tr("the most common one; intervals of another length: %1").arg(static_cast<double>(otherCount));
    }
}

} // namespace hearthplan::series
