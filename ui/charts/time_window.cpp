#include "ui/charts/time_window.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {

TimeWindow::TimeWindow(QObject* parent)
    : QObject(parent), days_(periodAround(Period::Week, focusDay_)), chosen_(days_) {}

void TimeWindow::setAxis(TimeAxis axis) {
    if (axis == axis_)
        return;
    const std::optional<Period> shown = period();
    axis_ = axis;
    days_ = shown ? periodAround(*shown, focusDay_) : withinYear(days_);
    if (shown)
        chosen_ = days_;
    emit changed();
}

std::optional<TimeWindow::Period> TimeWindow::period() const {
    for (const Period period : {Period::Year, Period::Month, Period::Week, Period::Day}) {
        // The first and last weeks are pushed into the year, so only one of their ends finds them.
        if (days_ == periodAround(period, days_.first) || days_ == periodAround(period, days_.end() - 1))
            return period;
    }
    return std::nullopt;
}

void TimeWindow::showDays(int firstDay, int dayCount) {
    choose({static_cast<double>(firstDay), static_cast<double>(dayCount)});
}

void TimeWindow::showPeriod(Period period) {
    choose(periodAround(period, focusDay_));
}

void TimeWindow::moveTo(double day) {
    if (!std::isfinite(day))
        return;
    const std::optional<Period> shown = period();
    focusDay_ = day;
    choose(shown ? periodAround(*shown, day) : DayRange{std::round(day - days_.count / 2), days_.count});
}

void TimeWindow::showPrevious() {
    moveTo(period() ? days_.first - 0.5 : days_.middle() - days_.count);
}

void TimeWindow::showNext() {
    moveTo(period() ? days_.end() + 0.5 : days_.middle() + days_.count);
}

void TimeWindow::zoom(double factor, double aboutDay) {
    if (!(factor > 0) || !std::isfinite(aboutDay))
        return;
    const double count = withinYear({0, days_.count / factor}).count;
    if (count == days_.count)
        return;
    focusDay_ = aboutDay;
    show({aboutDay - (aboutDay - days_.first) * count / days_.count, count});
}

void TimeWindow::pan(double days) {
    if (std::isfinite(days))
        show({days_.first + days, days_.count});
}

void TimeWindow::reset() {
    show(chosen_);
}

DayRange TimeWindow::periodAround(Period period, double day) const {
    const double wholeDay = std::clamp(std::floor(day), 0.0, axis_.dayCount() - 1.0);
    switch (period) {
    case Period::Day:
        return {wholeDay, 1};
    case Period::Week:
        return withinYear({wholeDay - axis_.weekdayOfDay(static_cast<int>(wholeDay)), 7});
    case Period::Month: {
        const int month = axis_.monthOfDay(static_cast<int>(wholeDay));
        const double first = axis_.firstDayOfMonth(month);
        return {first, axis_.firstDayOfMonth(month + 1) - first};
    }
    case Period::Year:
        break;
    }
    return {0, static_cast<double>(axis_.dayCount())};
}

DayRange TimeWindow::withinYear(DayRange days) const {
    const double year = axis_.dayCount();
    const double count = std::clamp(days.count, 1.0, year);
    return {std::clamp(days.first, 0.0, year - count), count};
}

void TimeWindow::choose(DayRange days) {
    chosen_ = days;
    show(days);
}

void TimeWindow::show(DayRange days) {
    days = withinYear(days);
    if (focusDay_ < days.first || focusDay_ >= days.end())
        focusDay_ = days.middle();
    if (days == days_)
        return;
    days_ = days;
    emit changed();
}

} // namespace hearthplan::ui
