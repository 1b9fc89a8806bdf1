#include "io/series/steps.h"

#include "io/series/vocabulary.h"

#include <algorithm>

namespace hearthplan::series {
namespace {

bool isMonth(qint64 seconds) {
    return seconds >= 28 * secondsPerDay - secondsPerHour && seconds <= 31 * secondsPerDay + secondsPerHour;
}

/// A row that spans a much shorter one is a total. An hour's difference may be the clock's doing.
void dropTotals(std::vector<Reading>& readings, Inquiry& inquiry) {
    std::vector<Reading*> order;
    for (Reading& reading : readings) {
        if (reading.time.lengthS)
            order.push_back(&reading);
    }
    std::ranges::sort(order, {}, [](const Reading* reading) {
        return std::tuple(reading->track, reading->time.wallS, -*reading->time.lengthS);
    });
    constexpr int dropped = -1;
    constexpr std::size_t mostLookedAt = 16;
    for (std::size_t index = 0; index < order.size(); ++index) {
        const WallTime& outer = order[index]->time;
        for (std::size_t next = index + 1; next < std::min(order.size(), index + mostLookedAt); ++next) {
            const WallTime& inner = order[next]->time;
            if (order[next]->track != order[index]->track || inner.wallS >= outer.wallS + *outer.lengthS)
                break;
            if (*inner.lengthS * 2 <= *outer.lengthS && *outer.lengthS - *inner.lengthS != secondsPerHour)
                order[index]->track = dropped;
        }
    }
    if (const auto count = std::erase_if(readings, [](const Reading& reading) { return reading.track == dropped; })) {
        inquiry.note(Topic::LeftOut, Origin::Read, Text::tr("rows of totals: %1").arg(static_cast<double>(count)),
                     Text::tr("each spans shorter rows"));
    }
}

std::vector<qint64> distinctTimes(const std::vector<Reading>& readings) {
    std::vector<qint64> times;
    times.reserve(readings.size());
    for (const Reading& reading : readings)
        times.push_back(reading.time.wallS);
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end()), times.end());
    return times;
}

qint64 commonestStep(const std::vector<Reading>& readings, const std::vector<qint64>& times) {
    std::map<qint64, int> counts;
    for (const Reading& reading : readings) {
        if (reading.time.lengthS)
            ++counts[*reading.time.lengthS];
    }
    if (counts.empty()) {
        for (std::size_t index = 1; index < times.size(); ++index)
            ++counts[times[index] - times[index - 1]];
    }
    return counts.empty() ? 0
                          : std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; })->first;
}

StampPosition positionOf(const Readings& readings, const Layout& layout, const std::vector<qint64>& times, qint64 stepS,
                         Inquiry& inquiry) {
    using enum StampPosition;
    const auto settle = [&](Origin origin, StampPosition position, Text reason) {
        return inquiry.settle(Topic::Stamps, origin, position, std::move(reason));
    };
    if (layout.form == Layout::Form::Undated)
        return Start;
    if (inquiry.options.stamps)
        return settle(Origin::Chosen, *inquiry.options.stamps, {});
    if (readings.all.front().time.lengthS)
        return settle(Origin::Read, Start, Text::tr("the file gives whole intervals"));
    const bool saysStart = mentions(layout.timeHeading, Word::Start);
    if (saysStart != mentions(layout.timeHeading, Word::End))
        return settle(Origin::Read, saysStart ? Start : End, Text::tr("the column's name says so"));
    if (std::ranges::any_of(readings.all,
                            [](const Reading& reading) { return reading.time.entry->start.timeS == secondsPerDay; }))
        return settle(Origin::Read, End, Text::tr("days end at 24:00"));
    const auto isMidnight = [](qint64 seconds) { return seconds % secondsPerDay == 0; };
    if (isMidnight(times.front()))
        return settle(Origin::Assumed, Start, Text::tr("the first stamp is at midnight"));
    if (isMidnight(times.front() - stepS))
        return settle(Origin::Assumed, End, Text::tr("the first stamp is one step after midnight"));
    return settle(Origin::Assumed, Start, Text::tr("nothing in the file speaks against it"));
}

} // namespace

Stepping steppingOf(Readings& readings, const Layout& layout, Inquiry& inquiry) {
    dropTotals(readings.all, inquiry);
    const std::vector<qint64> times = distinctTimes(readings.all);
    Stepping stepping{commonestStep(readings.all, times)};
    if (stepping.stepS == 0)
        inquiry.refuse(0, Text::tr("has only one time stamp, so the length of its interval is unknown"));
    inquiry.note(Topic::Step, Origin::Read, lengthText(stepping.stepS));
    if (readings.areCumulative) {
        // A reading that comes with an interval is taken at its end, unless the user says otherwise.
        if (readings.all.front().time.lengthS) {
            const std::optional<StampPosition>& chosen = inquiry.options.stamps;
            stepping.stamps = inquiry.settle(
                Topic::Stamps, chosen ? Origin::Chosen : Origin::Assumed, chosen.value_or(StampPosition::End),
                chosen ? Text() : Text::tr("a meter is usually read when the interval ends"));
        }
        return stepping;
    }
    stepping.stamps = positionOf(readings, layout, times, stepping.stepS, inquiry);
    if (!stepping.isByCalendar())
        return stepping;

    const int direction = stepping.stamps == StampPosition::End ? -1 : 1;
    for (Reading& reading : readings.all) {
        WallTime& time = reading.time;
        const QDate date = dateAt(time.wallS);
        if (!time.lengthS)
            time.lengthS = isMonth(stepping.stepS) ? std::abs(date.daysTo(date.addMonths(direction))) * secondsPerDay
                                                   : stepping.stepS;
        time.wallS -= direction < 0 ? *time.lengthS : 0;
    }
    stepping.stamps = StampPosition::Start;
    return stepping;
}

Text lengthText(qint64 seconds) {
    if (isMonth(seconds))
        return Text::tr("1 month");
    if (seconds == secondsPerDay)
        return Text::tr("1 day");
    if (seconds % secondsPerDay == 0)
        return Text::tr("%1 days").arg(static_cast<double>(seconds) / secondsPerDay);
    return seconds % 60 == 0 ? Text::tr("%1 min").arg(static_cast<double>(seconds) / 60)
                             : Text::tr("%1 s").arg(static_cast<double>(seconds));
}

} // namespace hearthplan::series
