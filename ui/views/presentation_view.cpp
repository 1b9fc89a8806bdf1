#include "ui/views/presentation_view.h"

#include "ui/charts/chart_row_view.h"
#include "ui/charts/time_navigator.h"
#include "ui/theme.h"
#include "ui/views/key_figure_row.h"
#include "ui/views/table_view.h"

#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QVBoxLayout>

namespace hearthplan::ui {
namespace {

bool isOverTime(const ChartRow& row) {
    return !row.charts.empty() && std::holds_alternative<TimeAxis>(row.charts.front().domain);
}

} // namespace

PresentationView::PresentationView(QWidget* parent)
    : QWidget(parent), window_(new TimeWindow), headline_(makeLabel({}, TextRole::Heading)), figures_(new KeyFigureRow),
      notices_(makeLabel({}, TextRole::Notice)), tabs_(new QTabBar), navigator_(new TimeNavigator(window_)),
      scroll_(new QScrollArea), chartCards_(new QVBoxLayout), tableCards_(new QVBoxLayout) {
    headline_->setObjectName("headline");
    headline_->setWordWrap(true);
    headline_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    notices_->setObjectName("notices");
    notices_->hide();
    tabs_->setProperty("role", "tabs");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setUsesScrollButtons(false);

    auto* content = new QWidget;
    auto* cards = new QVBoxLayout(content);
    cards->setContentsMargins(0, 0, 0, 8);
    cards->setSpacing(8);
    cards->addLayout(chartCards_);
    cards->addLayout(tableCards_);
    cards->addStretch();
    scroll_->setWidget(content);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* bar = new QHBoxLayout;
    bar->addWidget(tabs_);
    bar->addSpacing(12);
    bar->addWidget(navigator_, 1);
    bar->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(8);
    layout->addWidget(headline_);
    layout->addWidget(figures_);
    layout->addWidget(notices_);
    layout->addLayout(bar);
    layout->addWidget(scroll_, 1);
    // Adopted last, so that it is destroyed after the widgets that look at it.
    window_->setParent(this);

    connect(tabs_, &QTabBar::currentChanged, this, [this] {
        showSection();
        scroll_->verticalScrollBar()->setValue(0);
    });
}

void PresentationView::setPresentation(Presentation presentation, const TimeAxis& axis, bool continues) {
    if (continues)
        keepPendingCharts(presentation, axis);
    presentation_ = std::move(presentation);
    window_->setAxis(axis);
    for (QWidget* part : std::initializer_list<QWidget*>{headline_, figures_})
        part->setEnabled(true);
    headline_->setText(presentation_.headline);
    figures_->setFigures(presentation_.keyFigures, continues);
    notices_->setText(presentation_.notices.join(u'\n'));
    notices_->setVisible(!presentation_.notices.isEmpty());
    {
        const QSignalBlocker quiet(tabs_);
        while (tabs_->count() > std::ssize(presentation_.sections))
            tabs_->removeTab(tabs_->count() - 1);
        for (int index = tabs_->count(); index < std::ssize(presentation_.sections); ++index)
            tabs_->addTab(presentation_.sections[index].title);
    }
    showSection();
}

void PresentationView::markStale() {
    for (QWidget* part : std::initializer_list<QWidget*>{headline_, figures_})
        part->setEnabled(false);
}

void PresentationView::keepPendingCharts(Presentation& next, const TimeAxis& axis) const {
    if (axis != window_->axis() || next.sections.size() != presentation_.sections.size())
        return;
    for (std::size_t section = 0; section < next.sections.size(); ++section) {
        const std::vector<ChartRow>& lastRows = presentation_.sections[section].charts;
        for (ChartRow& row : next.sections[section].charts) {
            const auto last = std::ranges::find(lastRows, row.title, &ChartRow::title);
            for (std::size_t index = 0; last != lastRows.end() && index < row.charts.size(); ++index) {
                Chart& chart = row.charts[index];
                if (chart.traces.empty() && !last->charts[index].traces.empty()) {
                    chart.traces = last->charts[index].traces;
                    chart.title = tr("%1 (out of date)").arg(chart.title);
                }
            }
        }
    }
}

void PresentationView::showSection() {
    const Section none;
    const int index = tabs_->currentIndex();
    const Section& section = index < 0 ? none : presentation_.sections[index];
    const bool hasTimeCharts = std::ranges::any_of(section.charts, isOverTime);
    navigator_->setVisible(hasTimeCharts);
    if (hasTimeCharts && std::exchange(showsWholeYear_, section.opensOnWholeYear) != section.opensOnWholeYear)
        window_->showPeriod(section.opensOnWholeYear ? TimeWindow::Period::Year : TimeWindow::Period::Week);
    showCharts(section);
    showTables(section);
}

void PresentationView::showCharts(const Section& section) {
    while (charts_.size() < section.charts.size()) {
        QWidget* card = makeCard();
        auto* inside = new QVBoxLayout(card);
        inside->setContentsMargins(12, 8, 10, 6);
        inside->addWidget(charts_.emplace_back(new ChartRowView(window_)));
        connect(charts_.back(), &ChartRowView::stepClicked, this, &PresentationView::stepClicked);
        chartCards_->addWidget(card);
    }
    for (std::size_t index = 0; index < charts_.size(); ++index) {
        charts_[index]->parentWidget()->setVisible(index < section.charts.size());
        if (index < section.charts.size())
            charts_[index]->setRow(section.charts[index]);
    }
}

void PresentationView::showTables(const Section& section) {
    while (tables_.size() < section.tables.size()) {
        const TableCard& table =
            tables_.emplace_back(TableCard{makeCard(), makeLabel({}, TextRole::Heading), new TableView});
        auto* inside = new QVBoxLayout(table.card);
        inside->setContentsMargins(12, 10, 12, 2);
        inside->addWidget(table.title);
        inside->addWidget(table.view);
        tableCards_->addWidget(table.card);
    }
    for (std::size_t index = 0; index < tables_.size(); ++index) {
        tables_[index].card->setVisible(index < section.tables.size());
        if (index < section.tables.size()) {
            tables_[index].title->setText(section.tables[index].title);
            tables_[index].view->setTable(section.tables[index]);
            tables_[index].view->fitHeightToRows();
        }
    }
}

} // namespace hearthplan::ui
