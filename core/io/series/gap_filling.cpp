#include "io/series/gap_filling.h"

#include "io/series/wall_times.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace hearthplan::series {
namespace {

/// NaN where no week has the time. The year is a ring of 52 weeks, so January may stand in for December.
double fromNearestWeek(const SparseYear& year, int step) {
    const int week = 7 * year.axis.stepsPerDay();
    const int count = static_cast<int>(year.values.size());
    for (int weeks = 1; weeks <= 52; ++weeks) {
        for (int other : {step - weeks * week, step + weeks * week}) {
            other += other < 0 ? 52 * week : other >= count ? -52 * week : 0;
            if (year.missingS[other] == 0)
                return year.values[other];
        }
    }
    return std::nan("");
}

/// Lines from each whole step to the next, round the year's end too. NaN if there is no whole step.
Profile interpolated(const SparseYear& year) {
    const int count = static_cast<int>(year.values.size());
    Profile lines(count, std::nan(""));
    for (int from = 0; from < count; ++from) {
        if (year.missingS[from] > 0)
            continue;
        int to = from + 1;
        while (year.missingS[to % count] > 0)
            ++to;
        for (int step = from + 1; step < to; ++step)
            lines[step % count] =
                std::lerp(year.values[from], year.values[to % count], static_cast<double>(step - from) / (to - from));
    }
    return lines;
}

} // namespace

Profile fillGaps(const SparseYear& year, GapRule rule, const TimeSeries& source, std::vector<Text>& notes) {
    const qint64 missingS = std::accumulate(year.missingS.begin(), year.missingS.end(), qint64{0});
    if (missingS == 0)
        return year.values;
    const int stepS = year.axis.stepMinutes * 60;
    const double percent = 100.0 * static_cast<double>(missingS) / stepS / year.axis.stepCount();
    const Text amount =
        Text::tr("%1 (%2 % of the year)").arg(durationText(missingS)).arg(verbatim(QString::number(percent, 'g', 3)));
    std::vector<OptionChoice> rules = choicesOf(Topic::Gaps);
    const Text ruleName = rules[static_cast<std::size_t>(rule)].label;
    rules.erase(rules.begin());
    if (rule == GapRule::Refuse) {
        const qint64 first =
            std::ranges::find_if(year.missingS, [](int seconds) { return seconds > 0; }) - year.missingS.begin();
        const QString when = minuteText(midnightOf({year.axis.year, 1, 1}) + first * stepS);
        throw SeriesQuestion(source.file, Topic::Gaps,
                             Text::tr("values are missing for %1, first at %2").arg(amount).arg(verbatim(when)), rules);
    }

    const Profile lines = rule == GapRule::Interpolate ? interpolated(year) : Profile(year.values.size());
    Profile values = year.values;
    for (int step = 0; step < std::ssize(values); ++step) {
        if (year.missingS[step] == 0)
            continue;
        const double filling = rule == GapRule::NearestWeek ? fromNearestWeek(year, step) : lines[step];
        if (std::isnan(filling)) {
            rules.erase(rules.begin(), rules.begin() + static_cast<int>(rule));
            throw SeriesQuestion(source.file, Topic::Gaps,
                                 Text::tr("the file has too few values to fill its gaps by this rule"), rules);
        }
        values[step] += filling * year.missingS[step] / stepS;
    }
    notes.push_back(Text::tr("Filled: %1, by the rule \"%2\".").arg(amount).arg(ruleName));
    return values;
}

Text durationText(qint64 seconds) {
    const double hours = static_cast<double>(seconds) / secondsPerHour;
    return hours < 48 ? Text::tr("%1 h").arg(std::round(hours * 100) / 100)
                      : Text::tr("%1 days").arg(std::round(hours / 2.4) / 10);
}

} // namespace hearthplan::series
