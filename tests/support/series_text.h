#pragma once

#include "io/series/series_source.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>
#include <QTimeZone>

#include <cmath>
#include <functional>

namespace hearthplan::test {

using Words = std::map<std::string, QString>;

inline TimeSeries readSeries(const QString& text, const Words& words = {}, SeriesKind kind = SeriesKind::Meter) {
    return SeriesSource::fromText(text, "sample.csv").read(kind, seriesOptionsFrom(words));
}

/// From "2024-01-31T13:45Z".
inline qint64 secondsAt(const QString& iso) {
    return QDateTime::fromString(iso, Qt::ISODate).toSecsSinceEpoch();
}

/// A line for each of `count` steps from `firstIso`, made from its start on the clock of `zone` and its index.
inline QString linesFrom(const QString& firstIso, int count, int stepMinutes, const char* zone,
                         const std::function<QString(const QDateTime&, int)>& line) {
    const QTimeZone clock(zone);
    const qint64 firstS = secondsAt(firstIso);
    QString text;
    for (int index = 0; index < count; ++index)
        text += line(QDateTime::fromSecsSinceEpoch(firstS + qint64{60} * index * stepMinutes, clock), index) + u'\n';
    return text;
}

/// Rises and falls, and tells neighbours apart.
inline int valueAt(int index) {
    return 1 + index * 3 % 7;
}

/// Empty if the series has the values of `valueAt` in unbroken steps.
inline QString faultOf(const TimeSeries& series, const QString& firstIso, int count, int stepMinutes) {
    if (std::ssize(series.intervals) != count || series.stepMinutes != stepMinutes)
        return QString("%1 values of %2 min").arg(series.intervals.size()).arg(series.stepMinutes);
    for (int index = 0; index < count; ++index) {
        const Interval& interval = series.intervals[index];
        const qint64 lateS = interval.startS - secondsAt(firstIso) - qint64{60} * index * stepMinutes;
        if (lateS != 0 || interval.hours() * 60 != stepMinutes || std::abs(interval.value - valueAt(index)) > 1e-9)
            return QString("interval %1 is %2 s late, lasts %3 h and holds %4")
                .arg(index)
                .arg(lateS)
                .arg(interval.hours())
                .arg(interval.value);
    }
    return {};
}

/// Fills {s:FORMAT} and {e:FORMAT} with the start and the end, and {v} with the value.
inline QString spelt(QString pattern, const QDateTime& start, int stepMinutes, int index) {
    static const QRegularExpression field("\\{([se]):([^}]*)\\}");
    for (const QRegularExpressionMatch& match : field.globalMatch(QString(pattern))) {
        const QDateTime time = start.addSecs(match.captured(1) == "e" ? qint64{60} * stepMinutes : 0);
        const QString format = match.captured(2);
        pattern.replace(match.captured(), format == "iso"     ? time.toString(Qt::ISODate)
                                          : format == "epoch" ? QString::number(time.toSecsSinceEpoch())
                                          : format.startsWith('@')
                                              ? QLocale(format.mid(1, 2)).toString(time, format.mid(3))
                                              : time.toString(format));
    }
    return pattern.replace("{v}", QString::number(valueAt(index)));
}

inline QString table(const QString& head, const QString& row, const QString& firstIso, int count, int stepMinutes,
                     const char* zone = "Europe/Vienna") {
    return head + '\n' + linesFrom(firstIso, count, stepMinutes, zone, [&](const QDateTime& start, int index) {
               return spelt(row, start, stepMinutes, index);
           });
}

inline QString winterDay(const QString& head, const QString& row) {
    return table(head, row, "2024-01-19T23:00Z", 24, 60);
}

inline const Finding& findingOn(const TimeSeries& series, Topic topic) {
    return series.findings.at(std::ranges::find(series.findings, topic, &Finding::topic) - series.findings.begin());
}

} // namespace hearthplan::test
