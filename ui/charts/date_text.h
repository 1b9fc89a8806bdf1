#pragma once

#include "ui/charts/day_range.h"

#include <QCoreApplication>
#include <QDate>
#include <QLocale>

namespace hearthplan::ui {

inline constexpr int minutesPerDay = 24 * 60;

/// Short names, in the user's locale, for the days and minutes of one year. Both count from zero.
class DateText {
    Q_DECLARE_TR_FUNCTIONS(DateText)

public:
    explicit DateText(int year);

    [[nodiscard]] QString time(int minute) const;
    /// "14 Jan"
    [[nodiscard]] QString date(int day) const;
    /// "Mon 14 Jan"
    [[nodiscard]] QString weekdayAndDate(int day) const;
    /// "Mon 14"
    [[nodiscard]] QString weekdayAndNumber(int day) const;
    [[nodiscard]] QString month(int month, QLocale::FormatType format) const;

    /// "14 Jan – 20 Jan 2019"
    [[nodiscard]] QString range(DayRange days) const;
    /// "Mon 14 Jan, 08:00 – 09:00"; without the time for whole days.
    [[nodiscard]] QString interval(DayRange days) const;

private:
    QLocale locale_;
    QDate newYear_;
    QString dateFormat_;
    QString timeFormat_;
};

} // namespace hearthplan::ui
