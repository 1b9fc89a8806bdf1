#include "io/series/wall_times.h"

#include <QSet>

#include <algorithm>

namespace hearthplan::series {
namespace {

constexpr qint64 julianDayOf1970 = 2'440'588;

bool isPlausible(QDate date) {
    return date.isValid() && date.year() >= 1900 && date.year() <= 2200;
}

/// What the dates come to in one order.
struct Trial {
    DateOrder order = DateOrder::DayMonthYear;
    int impossibleCount = 0;
    std::set<qint64> days;

    [[nodiscard]] qint64 spanDays() const { return days.empty() ? 0 : *days.rbegin() - *days.begin() + 1; }
    [[nodiscard]] bool isUnbroken() const { return days.size() > 1 && spanDays() <= 2 * std::ssize(days); }
};

DateOrder dateOrderOf(const Layout& layout, Inquiry& inquiry) {
    using enum DateOrder;
    const std::vector<Entry>& entries = layout.entries;
    const auto open =
        std::ranges::find_if(entries, [](const Entry& entry) { return entry.start.form != Stamp::Date::YearFirst; });
    if (open == entries.end())
        return YearMonthDay;
    if (inquiry.options.dateOrder)
        return inquiry.settle(Topic::DateOrder, Origin::Chosen, *inquiry.options.dateOrder);

    std::vector<Trial> trials{{DayMonthYear}, {MonthDayYear}, {YearMonthDay}};
    for (Trial& trial : trials) {
        for (const Entry& entry : entries) {
            if (const QDate date = entry.start.date(trial.order); date.isValid())
                trial.days.insert(date.toJulianDay());
            else
                ++trial.impossibleCount;
        }
    }
    // A short year comes first only if that brings the dates closer together.
    if (trials[2].spanDays() >= std::max(trials[0].spanDays(), trials[1].spanDays()))
        trials.pop_back();
    const int fewest = std::ranges::min(trials, {}, &Trial::impossibleCount).impossibleCount;
    std::erase_if(trials, [&](const Trial& trial) { return trial.impossibleCount > fewest; });
    if (fewest > 0 || std::ranges::all_of(trials, [&](const Trial& trial) { return trial.days == trials[0].days; }))
        return inquiry.settle(Topic::DateOrder, Origin::Read, trials[0].order,
                              Text::tr("the dates allow no other reading"));

    const bool hasTimes = std::ranges::any_of(entries, [](const Entry& entry) { return entry.start.timeS > 0; });
    if (hasTimes && std::ranges::count_if(trials, &Trial::isUnbroken) == 1) {
        return inquiry.settle(Topic::DateOrder, Origin::Assumed,
                              std::ranges::find_if(trials, &Trial::isUnbroken)->order,
                              Text::tr("only in this order do the days follow each other"));
    }
    if (open->start.isDotted && trials[0].order == DayMonthYear)
        return inquiry.settle(Topic::DateOrder, Origin::Assumed, DayMonthYear,
                              Text::tr("dates with points start with the day"));

    std::vector<OptionChoice> choices;
    choices.reserve(trials.size());
    for (const Trial& trial : trials)
        choices.push_back(choicesOf(Topic::DateOrder)[static_cast<std::size_t>(trial.order)]);
    const Entry& last = entries.back();
    inquiry.ask(Topic::DateOrder,
                Text::tr("the dates can be read in more than one order: line %1 could be %2 or %3")
                    .arg(layout.shape.rows[last.row].line)
                    .arg(verbatim(last.start.date(trials[0].order).toString(u"d MMMM yyyy")))
                    .arg(verbatim(last.start.date(trials[1].order).toString(u"d MMMM yyyy"))),
                choices);
}

std::optional<qint64> lengthOf(const Entry& entry, qint64 wallS, DateOrder order) {
    if (!entry.end)
        return std::nullopt;
    const Stamp& end = *entry.end;
    const QDate date = end.onDayOf(entry.start).date(order);
    if (!date.isValid())
        return std::nullopt;
    qint64 lengthS = midnightOf(date) + end.timeS.value_or(0) - wallS;
    if (end.offsetS && entry.start.offsetS)
        return lengthS - (*end.offsetS - *entry.start.offsetS);
    // "23:45 - 00:00" passes midnight, and "02:45 - 02:00" the end of summer time.
    if (lengthS <= 0 && end.timeS)
        lengthS += lengthS <= -secondsPerHour || end.timeS == 0 ? secondsPerDay : secondsPerHour;
    return lengthS;
}

/// Ends may be inclusive: "00:14:59", "00:59", "31 January". A second stamp that never meets a start is no end.
void checkEnds(std::vector<WallTime>& times) {
    QSet<qint64> starts;
    for (const WallTime& time : times)
        starts.insert(time.wallS);
    qint64 bestPaddingS = 0;
    std::ptrdiff_t mostMet = 0;
    for (const qint64 paddingS : {qint64{0}, qint64{1}, qint64{60}, secondsPerDay}) {
        const std::ptrdiff_t met = std::ranges::count_if(times, [&](const WallTime& time) {
            return time.lengthS && *time.lengthS + paddingS > 0 &&
                   (paddingS < secondsPerDay || !time.entry->end->timeS) &&
                   starts.contains(time.wallS + *time.lengthS + paddingS);
        });
        if (met > mostMet) {
            mostMet = met;
            bestPaddingS = paddingS;
        }
    }
    const bool areEnds = starts.size() < 3 || mostMet * 4 >= starts.size();
    for (WallTime& time : times) {
        const bool isUsable = areEnds && time.lengthS && *time.lengthS + bestPaddingS > 0;
        time.lengthS = isUsable ? std::optional(*time.lengthS + bestPaddingS) : std::nullopt;
    }
}

void putOldestFirst(std::vector<WallTime>& times) {
    int balance = 0;
    for (std::size_t index = 1; index < times.size(); ++index) {
        if (times[index].wallS != times[index - 1].wallS)
            balance += times[index].wallS > times[index - 1].wallS ? 1 : -1;
    }
    if (balance < 0)
        std::ranges::reverse(times);
}

/// Some files close a day with "00:00" under that day's date.
void moveClosingMidnights(std::vector<WallTime>& times) {
    qint64 dayStartS = 0;
    for (std::size_t index = 0; index < times.size(); ++index) {
        WallTime& time = times[index];
        if (index == 0 || times[index - 1].entry->start.fields != time.entry->start.fields)
            dayStartS = time.wallS;
        else if (time.entry->start.timeS == 0 && !time.lengthS && dayStartS > time.wallS &&
                 times[index - 1].wallS >= time.wallS + 23 * secondsPerHour)
            time.wallS += secondsPerDay;
    }
}

/// Loggers stamp a few seconds off the minute.
void roundToMinutes(std::vector<WallTime>& times) {
    if (times.back().wallS - times.front().wallS < 120 * (std::ssize(times) - 1))
        return;
    for (WallTime& time : times)
        time.wallS = (time.wallS + 30) / 60 * 60;
}

} // namespace

std::vector<WallTime> wallTimesOf(const Layout& layout, Inquiry& inquiry) {
    const DateOrder order = dateOrderOf(layout, inquiry);
    std::vector<WallTime> times;
    times.reserve(layout.entries.size());
    for (const Entry& entry : layout.entries) {
        const QDate date = entry.start.date(order);
        if (!isPlausible(date)) {
            const auto [first, second, third] = entry.start.fields;
            inquiry.refuse(layout.shape.rows[entry.row].line,
                           Text::tr("there is no date %1-%2-%3 in the order %4")
                               .arg(first)
                               .arg(second)
                               .arg(third)
                               .arg(choicesOf(Topic::DateOrder)[static_cast<std::size_t>(order)].label));
        }
        const qint64 wallS = midnightOf(date) + entry.start.timeS.value_or(0);
        times.push_back({&entry, wallS, lengthOf(entry, wallS, order)});
    }
    checkEnds(times);
    putOldestFirst(times);
    moveClosingMidnights(times);
    if (!times.front().lengthS && times.front().wallS > 0)
        roundToMinutes(times);
    return times;
}

QDate dateAt(qint64 seconds) {
    return QDate::fromJulianDay((seconds + julianDayOf1970 * secondsPerDay) / secondsPerDay);
}

qint64 midnightOf(QDate date) {
    return (date.toJulianDay() - julianDayOf1970) * secondsPerDay;
}

QString minuteText(qint64 seconds) {
    const QDate date = dateAt(seconds);
    return date.toString(Qt::ISODate) +
           QTime(0, 0).addSecs(static_cast<int>(seconds - midnightOf(date))).toString(u" HH:mm");
}

} // namespace hearthplan::series
