#include "ui/charts/time_navigator.h"

#include "ui/charts/date_text.h"
#include "ui/charts/flat_button.h"
#include "ui/charts/year_strip.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>

#include <algorithm>

namespace hearthplan::ui {

TimeNavigator::TimeNavigator(TimeWindow* window, QWidget* parent)
    : QWidget(parent), window_(window), dates_(new QLabel(this)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);

    using Period = TimeWindow::Period;
    periodButtons_ = {{Period::Year, addButton(tr("Year"), tr("Show the year"))},
                      {Period::Month, addButton(tr("Month"), tr("Show a month"))},
                      {Period::Week, addButton(tr("Week"), tr("Show a week"))},
                      {Period::Day, addButton(tr("Day"), tr("Show a day"))}};
    for (const auto& [period, button] : periodButtons_) {
        button->setCheckable(true);
        connect(button, &QToolButton::clicked, this, [this, chosen = period] {
            window_->showPeriod(chosen);
            showWindow(); // a second click has unchecked the button without moving the window
        });
    }

    row->addSpacing(8);
    previous_ = addButton({}, tr("Earlier"));
    previous_->setArrowType(Qt::LeftArrow);
    dates_->setAlignment(Qt::AlignCenter);
    row->addWidget(dates_);
    next_ = addButton({}, tr("Later"));
    next_->setArrowType(Qt::RightArrow);
    row->addSpacing(8);
    row->addWidget(new YearStrip(window, this), 1);

    previous_->setAutoRepeat(true);
    next_->setAutoRepeat(true);
    connect(previous_, &QToolButton::clicked, window, &TimeWindow::showPrevious);
    connect(next_, &QToolButton::clicked, window, &TimeWindow::showNext);
    connect(window, &TimeWindow::changed, this, &TimeNavigator::showWindow);
    showWindow();
}

void TimeNavigator::changeEvent(QEvent* event) {
    if (next_ != nullptr && (event->type() == QEvent::FontChange || event->type() == QEvent::LocaleChange))
        showWindow();
    QWidget::changeEvent(event);
}

QToolButton* TimeNavigator::addButton(const QString& text, const QString& description) {
    auto* button = new FlatButton(text, description, this);
    layout()->addWidget(button);
    return button;
}

void TimeNavigator::showWindow() {
    const std::optional<TimeWindow::Period> shown = window_->period();
    for (const auto& [period, button] : periodButtons_)
        button->setChecked(period == shown);

    const TimeAxis axis = window_->axis();
    previous_->setEnabled(window_->firstDay() > 0);
    next_->setEnabled(window_->days().end() < axis.dayCount());

    // As wide as the widest dates, so that the buttons stay under the pointer.
    const DateText dates(axis.year);
    int width = 0;
    for (int month = 0; month < 12; ++month)
        width = std::max(width, fontMetrics().horizontalAdvance(dates.range({axis.firstDayOfMonth(month) + 19.0, 7})));
    dates_->setMinimumWidth(width + 4);
    dates_->setText(dates.range(window_->days()));
}

} // namespace hearthplan::ui
