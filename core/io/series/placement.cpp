#include "io/series/placement.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace hearthplan::series {
namespace {

// What speaks against a clock. Exports often pad the skipped hour with zeros, and often lose the repeated one.
constexpr int valueAtImpossibleTime = 4;
constexpr int zeroAtImpossibleTime = 1;
constexpr int breakInTheRows = 2;

int faultsOfOrder(const std::vector<Placed>& placed, qint64 stepS) {
    int faults = 0;
    qint64 lastDistanceS = stepS;
    for (std::size_t index = 1; index < placed.size(); ++index) {
        const Reading& before = *placed[index - 1].reading;
        const Reading& after = *placed[index].reading;
        const qint64 distanceS = placed[index].utcS - placed[index - 1].utcS;
        if (distanceS == 0) {
            const bool collide = before.track == after.track && !std::isnan(before.value) && !std::isnan(after.value);
            faults += collide ? valueAtImpossibleTime : 0;
        } else {
            faults += distanceS > stepS && distanceS != lastDistanceS ? breakInTheRows : 0;
            lastDistanceS = distanceS;
        }
    }
    return faults;
}

/// An end stamp may be spelt on the clock of its interval's start: "02:00, 03:15" instead of "01:45, 03:00". Then
/// `leadS` is the step.
Placement placeOn(const Clock& clock, const Readings& readings, const Stepping& stepping, qint64 leadS) {
    Placement result{clock};
    result.placed.reserve(readings.all.size());
    std::set<std::pair<int, qint64>> seenOnce;
    for (const Reading& reading : readings.all) {
        const Entry& entry = *reading.time.entry;
        if (entry.start.offsetS) {
            result.placed.push_back({reading.time.wallS - *entry.start.offsetS, &reading});
            continue;
        }
        const qint64 sinceS = entry.isElapsed ? *entry.start.timeS : leadS;
        const qint64 wallS = reading.time.wallS - sinceS;
        if (const auto moments = clock.momentsOf(wallS)) {
            const bool isSecond = moments->first != moments->second && !seenOnce.emplace(reading.track, wallS).second;
            result.placed.push_back({(isSecond ? moments->second : moments->first) + sinceS, &reading});
        } else if (stepping.isByCalendar()) {
            result.placed.push_back({wallS - clock.standardOffsetS(), &reading});
        } else {
            result.skippedTimes.push_back(&reading);
            if (!std::isnan(reading.value))
                result.faults += reading.value == 0 ? zeroAtImpossibleTime : valueAtImpossibleTime;
        }
    }
    const auto isBefore = [](const Placed& a, const Placed& b) {
        return std::tie(a.utcS, a.reading->track, a.reading) < std::tie(b.utcS, b.reading->track, b.reading);
    };
    if (!std::ranges::is_sorted(result.placed, isBefore))
        std::ranges::sort(result.placed, isBefore);
    result.faults += stepping.isByCalendar() ? 0 : faultsOfOrder(result.placed, stepping.stepS);
    return result;
}

std::vector<QString> zonesNamedBy(const Layout& layout) {
    static const QRegularExpression timeOfDay(R"((?<![-+\d])\d\d?:\d\d)");
    std::vector<QString> zones = zonesNamedIn(layout.timeHeading);
    for (const TextTable::Row& title : layout.shape.titles) {
        // The zone of "Exported at 09:30 UTC" is not that of the data.
        if (const QString text = title.cells.join(u' '); zones.empty() && !text.contains(timeOfDay))
            zones = zonesNamedIn(text);
    }
    return zones;
}

} // namespace

Placement placeInTime(const Readings& readings, const Stepping& stepping, const Layout& layout, Inquiry& inquiry) {
    const auto [first, last] =
        std::ranges::minmax(readings.all, {}, [](const Reading& reading) { return reading.time.wallS; });
    const auto bestOf = [&, fromS = first.time.wallS,
                         toS = last.time.wallS + last.time.lengthS.value_or(0)](const std::vector<QString>& zones) {
        std::vector<Placement> best;
        for (const QString& zone : zones) {
            const std::optional<Clock> clock = Clock::named(zone, fromS, toS);
            if (!clock)
                continue;
            Placement placement = placeOn(*clock, readings, stepping, 0);
            if (stepping.stamps == StampPosition::End && placement.faults > 0) {
                if (Placement other = placeOn(*clock, readings, stepping, stepping.stepS);
                    other.faults < placement.faults)
                    placement = std::move(other);
            }
            if (!best.empty() && placement.faults < best.front().faults)
                best.clear();
            if (best.empty() || placement.faults == best.front().faults)
                best.push_back(std::move(placement));
        }
        return best;
    };
    const auto take = [&](Placement& placement, Origin origin, Text value, Text reason) {
        inquiry.note(Topic::TimeZone, origin, std::move(value), std::move(reason));
        placement.isZoneKnown = origin != Origin::Assumed;
        return std::move(placement);
    };

    if (std::ranges::all_of(readings.all,
                            [](const Reading& reading) { return reading.time.entry->start.offsetS.has_value(); }))
        return take(bestOf({"UTC"}).front(), Origin::Read, Text::tr("as in the stamps"),
                    Text::tr("each gives its offset from UTC"));
    if (const std::optional<QString>& zone = inquiry.options.timeZone) {
        std::vector<Placement> chosen = bestOf({*zone});
        if (chosen.empty())
            inquiry.ask(Topic::TimeZone, Text::tr("\"%1\" is not a known time zone").arg(verbatim(*zone)));
        return take(chosen.front(), Origin::Chosen, verbatim(*zone), {});
    }
    if (layout.form == Layout::Form::Undated)
        return take(bestOf({"UTC"}).front(), Origin::Assumed, Text::tr("the site's standard time"),
                    Text::tr("the file has no stamps"));

    // The three European clocks change at the same moment, so each skips another hour of its own day.
    std::vector<Placement> best =
        bestOf({"Europe/Berlin", "Europe/London", "Europe/Helsinki", "UTC", "America/New_York"});
    if (std::vector<Placement> named = bestOf(zonesNamedBy(layout));
        !named.empty() && named.front().faults <= best.front().faults)
        return take(named.front(), Origin::Read, verbatim(named.front().clock.name()),
                    Text::tr("the heading names it"));
    Placement& winner = best.front();
    if (!winner.clock.hasSummerTime()) {
        return take(winner, Origin::Assumed, Text::tr("the site's standard time"),
                    Text::tr("the file names no zone, and its clock ignores summer time; shown as UTC"));
    }
    // North America's all skip the same hour of their own day, so none can be told from another.
    if (winner.clock.standardOffsetS() >= 0 && (best.size() == 1 || !best[1].clock.hasSummerTime()))
        return take(winner, Origin::Read, verbatim(winner.clock.name()),
                    Text::tr("the skipped or repeated hours are this clock's"));
    return take(winner, Origin::Assumed, Text::tr("the site's clock, with summer time"),
                Text::tr("the file does not tell its zone; shown as %1").arg(verbatim(winner.clock.name())));
}

} // namespace hearthplan::series
