#include "io/series/lay_on_year.h"

#include "io/series/gap_filling.h"
#include "io/series/steps.h"
#include "model/arithmetic.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace hearthplan {

using namespace series;

namespace {

constexpr qint64 weekS = 7 * secondsPerDay;
constexpr qint64 cycleS = 52 * weekS;
constexpr double completeShare = 0.98;

/// A stretch of local standard time.
struct Span {
    qint64 fromS = 0;
    qint64 toS = 0;

    [[nodiscard]] qint64 lengthS() const { return std::max<qint64>(0, toS - fromS); }
    [[nodiscard]] Span within(Span other) const { return {std::max(fromS, other.fromS), std::min(toS, other.toS)}; }
    [[nodiscard]] Span movedBy(qint64 seconds) const { return {fromS + seconds, toS + seconds}; }
};

Span spanOfYear(int year) {
    return {midnightOf({year, 1, 1}), midnightOf({year + 1, 1, 1})};
}

/// The series as the site's standard time sees it.
struct LocalSeries {
    const TimeSeries& series;
    qint64 offsetS;

    LocalSeries(const TimeSeries& utc, double utcOffsetH)
        : series(utc), offsetS(std::llround(utc.assumedUtcOffsetH.value_or(utcOffsetH) * secondsPerHour)) {}

    [[nodiscard]] Span spanOf(const Interval& interval) const {
        return Span{interval.startS, interval.endS}.movedBy(offsetS);
    }
    [[nodiscard]] Span extent() const {
        return {spanOf(series.intervals.front()).fromS, spanOf(series.intervals.back()).toS};
    }

    [[nodiscard]] std::span<const Interval> touching(Span span) const {
        return {std::ranges::upper_bound(series.intervals, span.fromS - offsetS, {}, &Interval::endS),
                std::ranges::lower_bound(series.intervals, std::max(span.toS, span.fromS + 1) - offsetS, {},
                                         &Interval::startS)};
    }

    [[nodiscard]] qint64 coveredS(Span span) const {
        qint64 seconds = 0;
        for (const Interval& interval : touching(span))
            seconds += spanOf(interval).within(span).lengthS();
        return seconds;
    }

    [[nodiscard]] bool isComplete(int year) const {
        const Span span = spanOfYear(year);
        return static_cast<double>(coveredS(span)) >= completeShare * static_cast<double>(span.lengthS());
    }
};

/// The finest step that a hundredth of the intervals have.
int stepMinutesFor(const TimeSeries& series) {
    for (const int minutes : {15, 30}) {
        const auto count = std::ranges::count_if(series.intervals, [&](const Interval& interval) {
            const qint64 lengthS = interval.endS - interval.startS;
            return lengthS == minutes * qint64{60} || lengthS < 15 * qint64{60};
        });
        if (count * 100 >= std::ssize(series.intervals))
            return minutes;
    }
    return 60;
}

/// The part of the file that is used: all of it, if it is no longer than about a year.
Span windowOf(const LocalSeries& local, const std::vector<int>& years, int studyYear, const LayOptions& options,
              std::vector<Text>& notes) {
    const Span extent = local.extent();
    const auto take = [&](int year, const Text& note) {
        notes.push_back(note.arg(year));
        return spanOfYear(year).within(extent);
    };
    if (options.sourceYear) {
        if (std::ranges::count(years, *options.sourceYear) == 0) {
            std::vector<OptionChoice> choices;
            choices.reserve(years.size());
            for (const int year : years)
                choices.push_back({QString::number(year), verbatim(QString::number(year))});
            throw SeriesQuestion(local.series.file, Topic::Year,
                                 Text::tr("there are no values of %1").arg(*options.sourceYear), choices);
        }
        return take(*options.sourceYear, Text::tr("The values of %1 are taken, as chosen."));
    }
    if (extent.lengthS() <= 367 * secondsPerDay)
        return extent;
    if (local.isComplete(studyYear))
        return take(studyYear, Text::tr("Of the file's years, the study's own is taken: %1."));
    const auto last = std::find_if(years.rbegin(), years.rend(), [&](int year) { return local.isComplete(year); });
    if (last != years.rend())
        return take(*last, Text::tr("Of the file's years, the last complete one is taken: %1."));
    // Of the years that end on the last day or whole weeks before it, the latest with the most values.
    Span best{extent.toS - 365 * secondsPerDay, extent.toS};
    qint64 mostS = local.coveredS(best);
    for (Span span = best; span.fromS > extent.fromS - weekS; span = span.movedBy(-weekS)) {
        if (const qint64 seconds = local.coveredS(span); seconds > mostS) {
            mostS = seconds;
            best = span;
        }
    }
    notes.push_back(Text::tr("No calendar year is complete, so the 365 days from %1 are taken.")
                        .arg(verbatim(dateAt(best.fromS).toString(Qt::ISODate))));
    return best.within(extent);
}

/// Adds the stretch `from` of the file, moved by `shiftS`, to the steps that it overlaps.
void pour(const LocalSeries& local, Span from, qint64 shiftS, SparseYear& year) {
    const qint64 stepS = year.axis.stepMinutes * qint64{60};
    const qint64 originS = spanOfYear(year.axis.year).fromS - shiftS;
    for (const Interval& interval : local.touching(from)) {
        const Span part = local.spanOf(interval).within(from).movedBy(-originS);
        const qint64 wholeS = local.series.kind == SeriesKind::Meter ? interval.endS - interval.startS : stepS;
        for (qint64 step = part.fromS / stepS; part.lengthS() > 0 && step * stepS < part.toS; ++step) {
            const qint64 overlapS = part.within({step * stepS, (step + 1) * stepS}).lengthS();
            year.values[step] += interval.value * (static_cast<double>(overlapS) / static_cast<double>(wholeS));
            year.missingS[step] -= static_cast<int>(overlapS);
        }
    }
}

/// What falls off one end of the year comes in at the other, 52 weeks away.
void pourWindow(const LocalSeries& local, Span window, SparseYear& year, std::vector<Text>& notes) {
    const Span target = spanOfYear(year.axis.year);
    const int sourceYear = window.within(target).lengthS() > weekS
                               ? year.axis.year
                               : dateAt(std::midpoint(window.fromS, window.toS)).year();
    const qint64 yearsApartS = target.fromS - spanOfYear(sourceYear).fromS;
    const qint64 shiftS = std::llround(static_cast<double>(yearsApartS) / weekS) * weekS;
    const Span wanted = target.movedBy(-shiftS);
    pour(local, window.within(wanted), shiftS, year);

    Span late = Span{wanted.fromS, std::min(window.fromS, wanted.toS)}.movedBy(cycleS).within(window);
    Span early = Span{std::max(window.toS, wanted.fromS), wanted.toS}.movedBy(-cycleS).within(window);
    // Only a whole year lends a day twice; in a part of one, that would fill a gap without a rule.
    if (window.lengthS() < cycleS) {
        late.fromS = std::max(late.fromS, wanted.toS);
        early.toS = std::min(early.toS, wanted.fromS);
    }
    pour(local, late, shiftS - cycleS, year);
    pour(local, early, shiftS + cycleS, year);

    if (sourceYear != year.axis.year) {
        notes.push_back(Text::tr("%1 is laid on %2 with its dates moved by %3 day(s), so that the weekdays agree.")
                            .arg(sourceYear)
                            .arg(year.axis.year)
                            .arg(static_cast<double>(shiftS - yearsApartS) / secondsPerDay));
    }
    if (const qint64 wrappedS = late.lengthS() + early.lengthS(); wrappedS > 0)
        notes.push_back(Text::tr("%1 at one end of the year come from the file's other end, 52 weeks away.")
                            .arg(durationText(wrappedS)));
}

/// Rows without dates have no weekdays to align.
void pourUndated(const LocalSeries& local, SparseYear& year, std::vector<Text>& notes) {
    const Span source = spanOfYear(dateAt(local.series.firstS + secondsPerDay).year());
    const Span target = spanOfYear(year.axis.year);
    const qint64 marchS = source.fromS + 59 * secondsPerDay;
    const qint64 extraS = source.lengthS() - target.lengthS();
    pour(local, {source.fromS, marchS}, target.fromS - source.fromS, year);
    pour(local, {marchS + extraS, source.toS}, target.toS - source.toS, year);
    notes.push_back(Text::tr("The rows have no dates, so their weekdays cannot be aligned."));
    if (extraS != 0)
        notes.push_back(extraS > 0 ? Text::tr("29 February is left out.") : Text::tr("28 February is repeated."));
}

} // namespace

std::vector<int> yearsOf(const TimeSeries& series, double utcOffsetH) {
    const LocalSeries local(series, utcOffsetH);
    const Span extent = local.extent();
    std::vector<int> years;
    for (int year = dateAt(extent.fromS).year(); year <= dateAt(extent.toS).year(); ++year) {
        if (local.coveredS(spanOfYear(year)) >= std::min(secondsPerDay, (local.coveredS(extent) + 1) / 2))
            years.push_back(year);
    }
    return years;
}

LaidSeries layOnYear(const TimeSeries& series, const TimeAxis& axis, double utcOffsetH, const LayOptions& options) {
    const LocalSeries local(series, utcOffsetH);
    LaidSeries laid{{axis.year, stepMinutesFor(series)}};
    SparseYear year{laid.axis, Profile(laid.axis.stepCount()),
                    std::vector<int>(laid.axis.stepCount(), laid.axis.stepMinutes * 60)};
    if (series.isDated)
        pourWindow(local, windowOf(local, yearsOf(series, utcOffsetH), axis.year, options, laid.notes), year,
                   laid.notes);
    else
        pourUndated(local, year, laid.notes);
    if (series.stepMinutes != laid.axis.stepMinutes) {
        const Text note = series.stepMinutes > laid.axis.stepMinutes
                              ? Text::tr("Steps of %1 are spread evenly over steps of %2 min.")
                              : Text::tr("Steps of %1 are joined into steps of %2 min.");
        laid.notes.push_back(note.arg(lengthText(std::llround(series.stepMinutes * 60))).arg(laid.axis.stepMinutes));
    }

    laid.values = fillGaps(year, options.gaps, series, laid.notes);
    for (const int missingS : year.missingS)
        laid.isFilled.push_back(missingS > 0);
    const double totalKwh = sumOf(laid.values);
    if (series.kind == SeriesKind::Meter && std::abs(totalKwh - series.totalKwh()) >= 0.05) {
        laid.notes.push_back(Text::tr("The year has %1 kWh, the file %2 kWh.")
                                 .arg(rounded(totalKwh, 1))
                                 .arg(rounded(series.totalKwh(), 1)));
    }
    return laid;
}

LaidSeries layAsReadings(const TimeSeries& series, TimeAxis axis, double utcOffsetH, std::optional<int> sourceYear) {
    std::vector<Text> unused;
    const LocalSeries local(series, utcOffsetH);
    const LayOptions options{GapRule::Zero, sourceYear};
    const int studyYear = axis.year;
    if (series.isDated) {
        const Span window = windowOf(local, yearsOf(series, utcOffsetH), studyYear, options, unused);
        axis.year = dateAt(std::midpoint(window.fromS, window.toS)).year();
    }
    LaidSeries laid = layOnYear(series, axis, utcOffsetH, options);
    if (axis.year != studyYear)
        laid.notes.push_back(Text::tr("The study's year becomes %1, that of the readings.").arg(axis.year));

    const int stepsPerDay = laid.axis.stepsPerDay();
    int skippedCount = 0;
    for (int first = 0; first < laid.axis.stepCount(); first += stepsPerDay) {
        const auto day = laid.isFilled.begin() + first;
        if (std::count(day, day + stepsPerDay, true) > laid.axis.stepsPerHour()) {
            std::fill_n(day, stepsPerDay, true);
            std::fill_n(laid.values.begin() + first, stepsPerDay, 0);
            ++skippedCount;
        } else {
            std::fill_n(day, stepsPerDay, false);
        }
    }
    if (skippedCount > 0)
        laid.notes.push_back(Text::tr("Days with gaps, which the fit will skip: %1.").arg(skippedCount));
    return laid;
}

} // namespace hearthplan
