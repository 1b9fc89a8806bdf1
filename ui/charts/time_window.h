#pragma once

#include "model/time_axis.h"
#include "ui/charts/day_range.h"

#include <QObject>

#include <optional>

namespace hearthplan::ui {

/// The visible part of the year, shared by the time charts of a page. It is at least a day long, never leaves the
/// year, and starts on the week of 15 January.
class TimeWindow : public QObject {
    Q_OBJECT

public:
    enum class Period { Year, Month, Week, Day };

    explicit TimeWindow(QObject* parent = nullptr);

    /// A calendar period stays one: a week starts on Monday in the new year too.
    void setAxis(TimeAxis axis);
    [[nodiscard]] TimeAxis axis() const { return axis_; }

    [[nodiscard]] DayRange days() const { return days_; }
    [[nodiscard]] double firstDay() const { return days_.first; }
    [[nodiscard]] double dayCount() const { return days_.count; }
    /// The calendar period that is shown, if it is one.
    [[nodiscard]] std::optional<Period> period() const;

    void showDays(int firstDay, int dayCount);
    /// Keeps the day last looked at, so that week, year, week ends where it began.
    void showPeriod(Period period);
    /// Shows as much as now around `day`. A calendar period stays one.
    void moveTo(double day);
    void showPrevious();
    void showNext();

    /// A `factor` above 1 shows less. `aboutDay` keeps its place on the screen.
    void zoom(double factor, double aboutDay);
    void pan(double days);
    /// Undoes zooming and panning.
    void reset();

signals:
    void changed();

private:
    [[nodiscard]] DayRange periodAround(Period period, double day) const;
    [[nodiscard]] DayRange withinYear(DayRange days) const;
    void choose(DayRange days);
    void show(DayRange days);

    TimeAxis axis_;
    double focusDay_ = 14.5;
    DayRange days_;
    DayRange chosen_;
};

} // namespace hearthplan::ui
