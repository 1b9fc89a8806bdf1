#include "ui/charts/date_text.h"

#include <cmath>

namespace hearthplan::ui {
namespace {

/// QLocale has no format without the year, but its long one tells the order and the punctuation.
QString dayAndMonthFormat(const QLocale& locale) {
    const QString format = locale.dateFormat(QLocale::LongFormat).remove("dddd");
    if (format.indexOf('M') < format.indexOf('d'))
        return "MMM d";
    return format.contains("d.") ? "d. MMM" : "d MMM";
}

int minuteOf(double day) {
    return qRound(day * minutesPerDay);
}

} // namespace

DateText::DateText(int year)
    : newYear_(year, 1, 1), dateFormat_(dayAndMonthFormat(locale_)),
      timeFormat_(locale_.timeFormat(QLocale::ShortFormat).remove(":ss")) {}

QString DateText::time(int minute) const {
    return locale_.toString(QTime(minute / 60 % 24, minute % 60), timeFormat_);
}

QString DateText::date(int day) const {
    return locale_.toString(newYear_.addDays(day), dateFormat_);
}

QString DateText::weekdayAndDate(int day) const {
    return locale_.toString(newYear_.addDays(day), "ddd " + dateFormat_);
}

QString DateText::weekdayAndNumber(int day) const {
    return locale_.toString(newYear_.addDays(day), u"ddd d");
}

QString DateText::month(int month, QLocale::FormatType format) const {
    return locale_.standaloneMonthName(month + 1, format);
}

QString DateText::range(DayRange days) const {
    const int first = minuteOf(days.first) / minutesPerDay;
    const int last = (minuteOf(days.end()) - 1) / minutesPerDay;
    const QString year = locale_.toString(newYear_, u"yyyy");
    if (first == last)
        return tr("%1 %2", "date and year").arg(weekdayAndDate(first), year);
    return tr("%1 – %2 %3", "two dates and their year").arg(date(first), date(last), year);
}

QString DateText::interval(DayRange days) const {
    const int from = minuteOf(days.first);
    const int to = minuteOf(days.end());
    if (to - from >= minutesPerDay)
        return range(days);
    return tr("%1, %2 – %3", "date and two times").arg(weekdayAndDate(from / minutesPerDay), time(from), time(to));
}

} // namespace hearthplan::ui
