#include "ui/charts/year_strip.h"

#include "ui/charts/date_text.h"
#include "ui/charts/hues.h"
#include "ui/charts/time_window.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {

YearStrip::YearStrip(TimeWindow* window, QWidget* parent) : QWidget(parent), window_(window) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(tr("Part of the year"));
    setToolTip(tr("Click or drag to move through the year"));
    connect(window, &TimeWindow::changed, this, qOverload<>(&QWidget::update));
}

QSize YearStrip::minimumSizeHint() const {
    return {130, fontMetrics().height() + 8};
}

void YearStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = colourOf(Hue::Sems, palette());
    const QRectF track = QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5);
    painter.setPen(hasFocus() ? accent : ink(ruleInk, palette()));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(track, 4, 4);

    const double scale = pixelsPerDay();
    const double handleWidth = std::max(3.0, std::round(window_->dayCount() * scale));
    const double handleLeft = std::min(std::round(window_->firstDay() * scale) + 0.5, track.right() - handleWidth);
    QColor tint = accent;
    tint.setAlpha(50);
    painter.setPen(accent);
    painter.setBrush(tint);
    painter.drawRoundedRect(QRectF(handleLeft, track.top(), handleWidth, track.height()), 3, 3);

    QFont small = font();
    small.setPixelSize(qRound(fontInfo().pixelSize() * 0.85));
    painter.setFont(small);
    const TimeAxis axis = window_->axis();
    const DateText dates(axis.year);
    QLocale::FormatType format = QLocale::ShortFormat;
    for (int month = 0; month < 12; ++month) {
        if (painter.fontMetrics().horizontalAdvance(dates.month(month, QLocale::ShortFormat)) + 4 > 30 * scale)
            format = QLocale::NarrowFormat;
    }
    painter.setPen(ink(labelInk, palette()));
    for (int month = 0; month < 12; ++month) {
        const QRectF cell(QPointF(axis.firstDayOfMonth(month) * scale, 0),
                          QPointF(axis.firstDayOfMonth(month + 1) * scale, height()));
        painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip, dates.month(month, format));
    }
}

void YearStrip::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    const double day = event->position().x() / pixelsPerDay();
    if (std::abs(day - window_->days().middle()) > window_->dayCount() / 2)
        window_->moveTo(day);
    // A calendar period jumps to the one under the pointer; any other window slides with it.
    gripFromMiddleDays_ = window_->period() ? 0 : day - window_->days().middle();
}

void YearStrip::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton))
        window_->moveTo(event->position().x() / pixelsPerDay() - gripFromMiddleDays_);
}

void YearStrip::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Left:
        return window_->showPrevious();
    case Qt::Key_Right:
        return window_->showNext();
    case Qt::Key_Home:
        return window_->moveTo(0);
    case Qt::Key_End:
        return window_->moveTo(window_->axis().dayCount());
    default:
        QWidget::keyPressEvent(event);
    }
}

double YearStrip::pixelsPerDay() const {
    return (width() - 1.0) / window_->axis().dayCount();
}

} // namespace hearthplan::ui
