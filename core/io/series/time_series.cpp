#include "io/series/time_series.h"

#include "io/json_writer.h"
#include "io/series/wall_times.h"

#include <algorithm>

namespace hearthplan {
namespace {

using series::verbatim;

std::string isoText(qint64 utcS) {
    return series::minuteText(utcS).replace(u' ', u'T').toStdString() + 'Z';
}

Text rounded(double number, int decimals) {
    return verbatim(QString::number(number, 'f', decimals));
}

} // namespace

double TimeSeries::totalKwh() const {
    double total = 0;
    for (const Interval& interval : intervals)
        total += interval.value;
    return total;
}

const Interval& TimeSeries::peak() const {
    return *std::ranges::max_element(intervals, {},
                                     [](const Interval& interval) { return interval.value / interval.hours(); });
}

double TimeSeries::meanPerKwh() const {
    double sum = 0;
    double hours = 0;
    for (const Interval& interval : intervals) {
        sum += interval.value * interval.hours();
        hours += interval.hours();
    }
    return sum / hours;
}

std::vector<Interval> TimeSeries::gaps() const {
    std::vector<Interval> found;
    for (std::size_t index = 1; index < intervals.size(); ++index) {
        if (intervals[index].startS > intervals[index - 1].endS)
            found.push_back({intervals[index - 1].endS, intervals[index].startS});
    }
    return found;
}

void writeInspection(JsonWriter& json, const TimeSeries& series) {
    json.key("step_minutes").number(series.stepMinutes);
    if (series.kind == SeriesKind::Prices) {
        const auto [lowest, highest] = std::ranges::minmax(series.intervals, {}, &Interval::value);
        json.key("mean_per_kwh").number(series.meanPerKwh());
        json.key("min_per_kwh").number(lowest.value).key("max_per_kwh").number(highest.value);
        json.key("currency").text(series.currency.toStdString());
    } else {
        json.key("total_kwh").number(series.totalKwh()).key("peak_kw").number(series.peakKw());
        json.key("peak_at").text(isoText(series.peak().startS));
    }
    json.key("values").number(static_cast<double>(series.intervals.size()));
    json.key("empty").number(series.emptyCount).key("absent").number(series.absentCount);
    json.key("gaps").number(static_cast<double>(series.gaps().size()));
    json.key("first").text(isoText(series.firstS)).key("last").text(isoText(series.lastS));
    json.key("column").text(series.column.toStdString()).key("columns").beginList();
    for (const QString& column : series.columns)
        json.text(column.toStdString());
    json.endList().key("unit").text(series.unit.toStdString()).key("findings").beginList();
    for (const Finding& finding : series.findings) {
        json.beginObject().key("topic").text(keyOf(finding.topic)).key("value").text(finding.value.english());
        json.key("origin").text(labelOf(finding.origin).english());
        if (!finding.reason.empty())
            json.key("reason").text(finding.reason.english());
        json.endObject();
    }
    json.endList();
}

std::vector<std::pair<Text, Text>> summarise(const TimeSeries& series) {
    std::vector<std::pair<Text, Text>> lines;
    if (series.kind == SeriesKind::Prices) {
        const auto [lowest, highest] = std::ranges::minmax(series.intervals, {}, &Interval::value);
        lines.emplace_back(
            Text::tr("Mean"),
            Text::tr("%1 per kWh")
                .arg(verbatim((QString::number(series.meanPerKwh(), 'f', 5) + u' ' + series.currency).trimmed())));
        lines.emplace_back(Text::tr("Range"),
                           Text::tr("%1 to %2").arg(rounded(lowest.value, 5)).arg(rounded(highest.value, 5)));
    } else {
        lines.emplace_back(Text::tr("Total"), Text::tr("%1 kWh").arg(rounded(series.totalKwh(), 3)));
        lines.emplace_back(Text::tr("Peak"), Text::tr("%1 kW").arg(rounded(series.peakKw(), 3)));
    }
    if (series.isDated) {
        lines.emplace_back(Text::tr("Starts"), Text::tr("%1 to %2 UTC")
                                                   .arg(verbatim(series::minuteText(series.firstS)))
                                                   .arg(verbatim(series::minuteText(series.lastS))));
    }
    lines.emplace_back(Text::tr("Intervals"), Text::tr("%1 with a value, %2 empty, %3 absent")
                                                  .arg(static_cast<double>(series.intervals.size()))
                                                  .arg(series.emptyCount)
                                                  .arg(series.absentCount));
    return lines;
}

std::vector<std::pair<Text, Text>> describe(const TimeSeries& series) {
    std::vector<std::pair<Text, Text>> lines = summarise(series);
    for (const Finding& finding : series.findings) {
        const Text pattern = finding.reason.empty() ? Text::tr("%1 (%2)") : Text::tr("%1 (%2: %3)");
        lines.emplace_back(labelOf(finding.topic),
                           pattern.arg(finding.value).arg(labelOf(finding.origin)).arg(finding.reason));
    }
    QStringList others = series.columns;
    others.removeOne(series.column);
    if (!others.isEmpty())
        lines.emplace_back(Text::tr("Other columns"), verbatim(others.join(QLatin1String("; "))));
    return lines;
}

} // namespace hearthplan
