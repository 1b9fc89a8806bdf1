#include "io/weather/table_times.h"

#include "io/series/clock.h"
#include "io/series/vocabulary.h"
#include "io/series/wall_times.h"

#include <algorithm>

namespace hearthplan::weather_io {
namespace {

using series::Clock;
using series::WallTime;
using Seconds = std::vector<qint64>;

std::vector<WallTime> timesAsWritten(const series::Layout& layout) {
    series::Inquiry inquiry;
    try {
        return series::wallTimesOf(layout, inquiry);
    } catch (const SeriesQuestion& question) {
        throw InputError({}, {}, Text::tr("%1; write the year first").arg(question.why()));
    }
}

qint64 commonStepS(const std::vector<WallTime>& times) {
    std::map<qint64, int> counts;
    for (std::size_t row = 1; row < times.size(); ++row) {
        if (times[row].wallS != times[row - 1].wallS)
            ++counts[std::abs(times[row].wallS - times[row - 1].wallS)];
    }
    const qint64 stepS =
        counts.empty() ? series::secondsPerHour
                       : std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; })->first;
    if (stepS % 60 != 0)
        throw InputError({}, {},
                         Text::tr("the rows are %1 seconds apart, not whole minutes").arg(static_cast<double>(stepS)));
    return stepS;
}

/// Takes the summer time out of the stamps. Of a repeated time, the first is summer time.
Seconds inStandardTime(const std::vector<WallTime>& times, const Clock& clock) {
    Seconds standardS;
    for (const WallTime& time : times) {
        const auto moments = clock.momentsOf(time.wallS);
        const qint64 earlyS = moments ? moments->first + clock.standardOffsetS() : time.wallS;
        const bool isRepeat = moments && !standardS.empty() && earlyS <= standardS.back();
        standardS.push_back(isRepeat ? moments->second + clock.standardOffsetS() : earlyS);
    }
    return standardS;
}

struct ClockedTimes {
    Seconds standardS;
    std::optional<int> offsetS; ///< of that standard time, where the file tells
};

ClockedTimes byOffsets(const std::vector<WallTime>& times) {
    const auto offsetOf = [](const WallTime& time) { return *time.entry->start.offsetS; };
    ClockedTimes result{{}, offsetOf(std::ranges::min(times, {}, offsetOf))};
    for (const WallTime& time : times)
        result.standardS.push_back(time.wallS - offsetOf(time) + *result.offsetS);
    return result;
}

/// Of the clocks that the heading or the user allows, the one on which the rows follow each other most evenly.
ClockedTimes byLikeliestClock(const std::vector<WallTime>& times, const QString& heading, const WeatherOptions& options,
                              qint64 stepS, std::vector<Text>& notes) {
    const auto [first, last] = std::ranges::minmax(times, {}, &WallTime::wallS);
    std::vector<Clock> clocks;
    const auto allow = [&, fromS = first.wallS, toS = last.wallS](const std::vector<QString>& zones) {
        for (const QString& zone : zones) {
            if (const std::optional<Clock> clock = Clock::named(zone, fromS, toS))
                clocks.push_back(*clock);
        }
    };
    if (!options.clock)
        allow(series::zonesNamedIn(heading));
    const bool isNamed = !clocks.empty() || options.clock == WeatherClock::Utc;
    if (clocks.empty() && options.clock != WeatherClock::Summer)
        allow({"UTC"});
    if (!isNamed && options.clock != WeatherClock::Standard)
        allow({"Europe/Berlin", "Europe/London", "Europe/Helsinki"});
    if (clocks.empty())
        throw InputError({}, {}, Text::tr("summer time cannot be read, because this computer has no time zone data"));

    const Clock& clock = *std::ranges::min_element(clocks, {}, [&](const Clock& tried) {
        const Seconds standardS = inStandardTime(times, tried);
        int jumps = 0;
        for (std::size_t row = 1; row < standardS.size(); ++row)
            jumps += standardS[row] - standardS[row - 1] == stepS ? 0 : 1;
        return jumps;
    });
    if (clock.hasSummerTime())
        notes.push_back(Text::tr("The time stamps follow summer time, and are moved to standard time."));
    else if (!isNamed && !options.clock)
        notes.push_back(Text::tr("The time stamps name no zone, and are taken as local standard time."));
    return {inStandardTime(times, clock), isNamed ? std::optional(clock.standardOffsetS()) : std::nullopt};
}

bool stampsAreEnds(const std::vector<WallTime>& times, const QString& heading, qint64 stepS, std::vector<Text>& notes) {
    if (times.front().lengthS)
        return false;
    const auto isAt = [](const WallTime& time, qint64 timeS) { return time.entry->start.timeS == timeS; };
    const bool areEnds =
        series::mentions(heading, series::Word::End) ||
        std::ranges::any_of(times, [&](const WallTime& time) { return isAt(time, series::secondsPerDay); }) ||
        (isAt(times.front(), stepS) && isAt(times.back(), 0));
    notes.push_back(areEnds ? Text::tr("A time stamp is taken as the end of its step.")
                            : Text::tr("A time stamp is taken as the start of its step."));
    return areEnds;
}

} // namespace

std::vector<TextTable::Row> readTableTimes(const series::Layout& layout, const WeatherOptions& options,
                                           WeatherRows& result) {
    if (layout.form == series::Layout::Form::RowPerDay)
        throw InputError({}, {}, Text::tr("has a row for each day, but weather needs a row for each step"));
    const std::vector<WallTime> times = timesAsWritten(layout);
    const qint64 stepS = commonStepS(times);
    WeatherFile& file = result.file;
    file.stepMinutes = static_cast<int>(stepS / 60);
    result.sunTime = options.clock || options.stampsAreEnds ? SunTime::Fitted : SunTime::FittedWithClock;

    ClockedTimes clocked;
    bool areEnds = false;
    if (layout.form == series::Layout::Form::Undated) {
        result.hasYears = false;
        file.notes.push_back(
            Text::tr("The rows have no time stamps, and are taken to start on 1 January at midnight."));
        for (const WallTime& time : times)
            clocked.standardS.push_back(time.wallS);
        if (options.clock == WeatherClock::Utc)
            clocked.offsetS = 0;
    } else {
        const auto hasOffset = [](const WallTime& time) { return time.entry->start.offsetS.has_value(); };
        clocked = !options.clock && std::ranges::all_of(times, hasOffset)
                      ? byOffsets(times)
                      : byLikeliestClock(times, layout.timeHeading, options, stepS, file.notes);
        areEnds = options.stampsAreEnds ? *options.stampsAreEnds
                                        : stampsAreEnds(times, layout.timeHeading, stepS, file.notes);
    }

    // Stamps that tell their zone keep their instants, whichever zone the site is said to have.
    result.isInUtc = clocked.offsetS && (*clocked.offsetS == 0 || options.utcOffsetH);
    if (clocked.offsetS && !result.isInUtc)
        file.utcOffsetH = *clocked.offsetS / 3600.0;
    const qint64 earlierS = (areEnds ? stepS : 0) + (result.isInUtc ? *clocked.offsetS : 0);
    std::vector<TextTable::Row> rows;
    for (std::size_t row = 0; row < times.size(); ++row) {
        result.startMinutes.push_back(minuteOf(QDate(1970, 1, 1)) + (clocked.standardS[row] - earlierS) / 60);
        rows.push_back(layout.shape.rows[times[row].entry->row]);
    }
    return rows;
}

} // namespace hearthplan::weather_io
