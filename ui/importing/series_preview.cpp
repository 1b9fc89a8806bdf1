#include "ui/importing/series_preview.h"

#include "study/wording.h"
#include "ui/charts/chart_row_view.h"
#include "ui/charts/time_navigator.h"
#include "ui/theme.h"

#include <QDateTime>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>
#include <QVBoxLayout>

#include <cmath>

namespace hearthplan::ui {

SeriesPreview::SeriesPreview(QWidget* parent)
    : QWidget(parent), card_(makeCard()), figures_(makeLabel({}, TextRole::Heading)),
      counts_(makeLabel({}, TextRole::Muted)), window_(new TimeWindow(this)), chart_(new ChartRowView(window_)),
      table_(new QTableWidget) {
    figures_->setObjectName("figures");
    counts_->setWordWrap(true);
    chart_->setMinimumHeight(fontMetrics().height() * 12);
    chart_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* inside = new QVBoxLayout(card_);
    inside->setSpacing(4);
    inside->addWidget(figures_);
    inside->addWidget(counts_);
    inside->addWidget(new TimeNavigator(window_));
    inside->addWidget(chart_, 1);

    table_->setAccessibleName(tr("The first rows of the file"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    table_->verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    table_->horizontalHeader()->setMaximumSectionSize(fontMetrics().averageCharWidth() * 45);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card_, 2);
    layout->addWidget(table_, 1);
}

void SeriesPreview::showRows(const std::vector<TextTable::Row>& rows) {
    constexpr int mostColumns = 120;
    table_->clear();
    table_->setRowCount(static_cast<int>(rows.size()));
    table_->setColumnCount(0);
    for (int index = 0; index < table_->rowCount(); ++index) {
        const TextTable::Row& row = rows[index];
        const int width = std::min(static_cast<int>(row.cells.size()), mostColumns);
        table_->setColumnCount(std::max(table_->columnCount(), width));
        table_->setVerticalHeaderItem(index,
                                      new QTableWidgetItem(row.line > 0 ? QString::number(row.line) : QString()));
        for (int column = 0; column < width; ++column)
            table_->setItem(index, column, new QTableWidgetItem(row.cells[column]));
    }
    table_->resizeColumnsToContents();
}

void SeriesPreview::showYear(const TimeSeries& series, const LaidSeries& laid, GapRule rule) {
    const bool isMeter = series.kind == SeriesKind::Meter;
    const QString priceUnit = series.currency.isEmpty() ? tr("per kWh") : tr("%1/kWh").arg(series.currency);
    const auto [lowest, highest] = std::ranges::minmax(series.intervals, {}, &Interval::value);
    figures_->setText(isMeter ? tr("%1 kWh in the file, with a peak of %2 kW")
                                    .arg(formatted(Number{series.totalKwh(), 1}), formatted(Number{series.peakKw(), 2}))
                              : tr("A mean of %1 %2, from %3 to %4")
                                    .arg(formatted(Number{series.meanPerKwh(), 4}), priceUnit,
                                         formatted(Number{lowest.value, 3}), formatted(Number{highest.value, 3})));
    const auto day = [](qint64 utcS) {
        return QLocale().toString(QDateTime::fromSecsSinceEpoch(utcS, Qt::UTC).date(), tr("d MMM yyyy"));
    };
    const auto count = [](auto number) { return formatted(Number{static_cast<double>(number)}); };
    const QString counts =
        tr("%1 values, %2 empty, %3 absent")
            .arg(count(series.intervals.size()), count(series.emptyCount), count(series.absentCount));
    // European days begin up to three hours before those of UTC.
    constexpr qint64 leadS = 3 * series::secondsPerHour;
    counts_->setText(series.isDated
                         ? tr("%1 to %2: %3")
                               .arg(day(series.firstS + leadS),
                                    day(std::max(series.lastS, series.intervals.back().endS - leadS)), counts)
                         : counts);

    const bool isMarked = rule == GapRule::Refuse || rule == GapRule::Zero;
    const double scale = isMeter ? laid.axis.stepsPerHour() : 1;
    double fileHours = 0;
    for (const Interval& interval : series.intervals)
        fileHours += interval.hours();
    const double mean = std::abs(isMeter ? series.totalKwh() / fileHours : series.meanPerKwh());
    const Text markName = rule == GapRule::Zero ? Text::tr("Filled with zero (marker)") : Text::tr("Gap (marker)");
    Trace own{tr("From the file"), Hue::Grid, Mark::Line, Profile(laid.values.size(), std::nan(""))};
    Trace filled{isMarked ? translated(markName) : tr("Filled"), isMarked ? Hue::Appliances : Hue::SpaceHeating,
                 Mark::StackUp, own.values};
    for (std::size_t step = 0; step < laid.values.size(); ++step) {
        if (laid.isFilled[step])
            filled.values[step] = isMarked ? (mean > 0 ? mean : 1) : laid.values[step] * scale;
        else
            own.values[step] = laid.values[step] * scale;
    }
    Chart chart{{}, isMeter ? tr("kW") : priceUnit, laid.axis, {std::move(own)}};
    if (std::ranges::count(laid.isFilled, true) > 0)
        chart.traces.push_back(std::move(filled));
    window_->setAxis(laid.axis);
    if (card_->isHidden())
        window_->showPeriod(TimeWindow::Period::Year);
    chart_->setRow({tr("On the study's year"), {std::move(chart)}});
    card_->show();
}

void SeriesPreview::hideYear() {
    card_->hide();
}

} // namespace hearthplan::ui
