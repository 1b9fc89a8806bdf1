#include "ui/editors/schedule_table.h"

#include "model/input_error.h"
#include "study/value_text.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace hearthplan::ui {

ScheduleTable::ScheduleTable(QWidget* parent) : QTableWidget(24, 2, parent) {
    setHorizontalHeaderLabels({tr("Monday to Friday"), tr("Weekend")});
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    setTabKeyNavigation(false);
    for (int hour = 0; hour < rowCount(); ++hour) {
        setVerticalHeaderItem(hour, new QTableWidgetItem(QStringLiteral("%1:00").arg(hour, 2, 10, QLatin1Char('0'))));
        for (int column = 0; column < columnCount(); ++column) {
            setItem(hour, column, new QTableWidgetItem);
            item(hour, column)->setTextAlignment(Qt::AlignCenter);
        }
    }
    connect(this, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* changed) {
        {
            const QSignalBlocker quiet(this);
            for (QTableWidgetItem* other : selectedItems())
                other->setText(changed->text());
        }
        emit edited();
    });
}

void ScheduleTable::setSchedule(const WeeklySchedule& schedule) {
    const QSignalBlocker quiet(this);
    for (int hour = 0; hour < rowCount(); ++hour) {
        item(hour, 0)->setText(editableNumber(schedule.weekday[hour], 15));
        item(hour, 1)->setText(editableNumber(schedule.weekend[hour], 15));
    }
}

WeeklySchedule ScheduleTable::schedule() const {
    const auto numberAt = [this](int hour, int column) {
        const QString text = item(hour, column)->text();
        if (const std::optional<double> number = typedNumber(text))
            return *number;
        const QString place = horizontalHeaderItem(column)->text() + u' ' + verticalHeaderItem(hour)->text();
        throw InputError("", Text::verbatim(place.toStdString()),
                         Text::tr("\"%1\" is not a number").arg(text.toStdString()));
    };
    WeeklySchedule schedule;
    for (int hour = 0; hour < rowCount(); ++hour) {
        schedule.weekday[hour] = numberAt(hour, 0);
        schedule.weekend[hour] = numberAt(hour, 1);
    }
    return schedule;
}

void ScheduleTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste))
        paste();
    else
        QTableWidget::keyPressEvent(event);
}

void ScheduleTable::paste() {
    {
        const QSignalBlocker quiet(this);
        const QStringList lines = QGuiApplication::clipboard()->text().trimmed().split(u'\n');
        for (int line = 0; line < lines.size(); ++line) {
            const QStringList cells = lines[line].split(u'\t');
            for (int cell = 0; cell < cells.size(); ++cell) {
                if (QTableWidgetItem* target =
                        item(std::max(currentRow(), 0) + line, std::max(currentColumn(), 0) + cell))
                    target->setText(cells[cell].trimmed());
            }
        }
    }
    emit edited();
}

} // namespace hearthplan::ui
