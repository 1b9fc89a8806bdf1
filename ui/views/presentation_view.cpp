#include "ui/views/presentation_view.h"

#include "study/diagram_data.h"
#include "ui/charts/chart_row_view.h"
#include "ui/charts/diagrams/diagram_view.h"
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

QLabel* makeParagraph() {
    QLabel* label = makeLabel({}, TextRole::Muted);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

void showUnlessEmpty(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QWidget* cardAround(QWidget* view) {
    QWidget* card = makeCard();
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(12, 8, 10, 6);
    inside->addWidget(view);
    return card;
}

template <class View, class Row>
void showRows(const std::vector<View*>& views, const std::vector<Row>& rows) {
    for (std::size_t index = 0; index < views.size(); ++index) {
        if (index < rows.size())
            views[index]->setRow(rows[index]);
        views[index]->parentWidget()->setVisible(index < rows.size());
    }
}

} // namespace

PresentationView::PresentationView(QWidget* parent)
    : QWidget(parent), window_(new TimeWindow), headline_(makeLabel({}, TextRole::Heading)), figures_(new KeyFigureRow),
      notices_(makeLabel({}, TextRole::Notice)), tabs_(new QTabBar), navigator_(new TimeNavigator(window_)),
      bar_(new QHBoxLayout), scroll_(new QScrollArea), text_(makeParagraph()), diagramCards_(new QVBoxLayout),
      chartCards_(new QVBoxLayout), tableCards_(new QVBoxLayout) {
    headline_->setObjectName("headline");
    headline_->setWordWrap(true);
    headline_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    notices_->setObjectName("notices");
    notices_->hide();
    tabs_->setProperty("role", "tabs");
    tabs_->setObjectName("sections");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setUsesScrollButtons(true);
    tabs_->setElideMode(Qt::ElideNone);
    text_->setObjectName("sectionText");

    auto* content = new QWidget;
    auto* cards = new QVBoxLayout(content);
    cards->setContentsMargins(0, 0, 0, 8);
    cards->setSpacing(8);
    cards->addWidget(text_);
    cards->addLayout(diagramCards_);
    cards->addLayout(chartCards_);
    cards->addLayout(tableCards_);
    cards->addStretch();
    scroll_->setWidget(content);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    bar_->setSpacing(8);
    bar_->addWidget(tabs_);
    bar_->addWidget(navigator_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(8);
    layout->addWidget(headline_);
    layout->addWidget(figures_);
    layout->addWidget(notices_);
    layout->addLayout(bar_);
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
        keepPending(presentation, axis);
    presentation_ = std::move(presentation);
    window_->setAxis(axis);
    for (QWidget* part : std::initializer_list<QWidget*>{headline_, figures_})
        part->setEnabled(true);
    showUnlessEmpty(headline_, presentation_.headline);
    figures_->setFigures(presentation_.keyFigures, continues);
    figures_->setVisible(!presentation_.keyFigures.empty());
    showUnlessEmpty(notices_, presentation_.notices.join(u'\n'));
    showTabs();
    showSection();
}

void PresentationView::setMapCard(QWidget* card, std::function<void(const MapColours&)> colour) {
    diagramCards_->insertWidget(0, mapCard_ = card);
    colourMap_ = std::move(colour);
}

void PresentationView::markStale() {
    for (QWidget* part : std::initializer_list<QWidget*>{headline_, figures_})
        part->setEnabled(false);
}

void PresentationView::keepPending(Presentation& next, const TimeAxis& axis) const {
    if (axis != window_->axis() || next.sections.size() != presentation_.sections.size())
        return;
    const auto keepEach = []<class Row>(std::vector<Row>& rows, const std::vector<Row>& lastRows) {
        for (Row& row : rows) {
            if (const auto last = std::ranges::find(lastRows, row.title, &Row::title); last != lastRows.end())
                keepPending(row, *last);
        }
    };
    for (std::size_t section = 0; section < next.sections.size(); ++section) {
        keepEach(next.sections[section].charts, presentation_.sections[section].charts);
        keepEach(next.sections[section].diagrams, presentation_.sections[section].diagrams);
    }
}

void PresentationView::keepPending(ChartRow& row, const ChartRow& last) {
    for (std::size_t index = 0; index < std::min(row.charts.size(), last.charts.size()); ++index) {
        Chart& chart = row.charts[index];
        if (chart.traces.empty() && !last.charts[index].traces.empty()) {
            chart.traces = last.charts[index].traces;
            chart.title = outOfDate(chart.title);
        }
    }
}

void PresentationView::keepPending(DiagramRow& row, const DiagramRow& last) {
    for (std::size_t index = 0; index < std::min(row.diagrams.size(), last.diagrams.size()); ++index) {
        Diagram& diagram = row.diagrams[index];
        const Diagram& before = last.diagrams[index];
        if (isPending(diagram) && !isPending(before)) {
            const QString title = outOfDate(titleOf(diagram));
            diagram = before;
            std::visit([&title](auto& kind) { kind.title = title; }, diagram);
            continue;
        }
        auto* plot = std::get_if<XyPlot>(&diagram);
        const auto* lastPlot = std::get_if<XyPlot>(&before);
        if (plot == nullptr || lastPlot == nullptr || plot->sets.size() != lastPlot->sets.size())
            continue;
        for (std::size_t set = 0; set < plot->sets.size(); ++set) {
            if (PointSet& points = plot->sets[set]; points.x.empty() && !lastPlot->sets[set].x.empty()) {
                const QString name = outOfDate(points.name);
                points = lastPlot->sets[set];
                points.name = name;
            }
        }
    }
}

QString PresentationView::outOfDate(const QString& title) {
    return tr("%1 (out of date)").arg(title);
}

/// The user stays on the section of the same title, wherever it has moved.
void PresentationView::showTabs() {
    const QSignalBlocker quiet(tabs_);
    const std::vector<Section>& sections = presentation_.sections;
    const QString current = tabs_->tabData(tabs_->currentIndex()).toString();
    while (tabs_->count() > std::ssize(sections))
        tabs_->removeTab(tabs_->count() - 1);
    for (int index = 0; index < std::ssize(sections); ++index) {
        const QString& title = sections[index].title;
        if (index == tabs_->count())
            tabs_->addTab({});
        if (tabs_->tabData(index).toString() == title)
            continue;
        QString shown = fontMetrics().elidedText(title.simplified(), Qt::ElideRight, 16 * fontMetrics().height());
        tabs_->setTabData(index, title);
        tabs_->setTabToolTip(index, shown == title ? QString() : plainToolTip(title));
        tabs_->setTabText(index, shown.replace(u'&', QLatin1String("&&")));
    }
    const auto same = std::ranges::find(sections, current, &Section::title);
    if (same != sections.end() && sections[tabs_->currentIndex()].title != current)
        tabs_->setCurrentIndex(static_cast<int>(same - sections.begin()));
}

void PresentationView::resizeEvent(QResizeEvent* /*event*/) {
    arrangeBar();
}

/// The dates go beneath the tabs rather than hide any.
void PresentationView::arrangeBar() {
    const bool fits = tabs_->sizeHint().width() + bar_->spacing() + navigator_->minimumSizeHint().width() <= width();
    bar_->setDirection(fits ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    bar_->setStretch(1, fits ? 1 : 0);
}

void PresentationView::showSection() {
    const Section none;
    const int index = tabs_->currentIndex();
    const Section& section = index < 0 ? none : presentation_.sections[index];
    const bool hasTimeCharts = std::ranges::any_of(section.charts, isOverTime);
    navigator_->setVisible(hasTimeCharts);
    arrangeBar();
    if (hasTimeCharts && std::exchange(showsWholeYear_, section.opensOnWholeYear) != section.opensOnWholeYear)
        window_->showPeriod(section.opensOnWholeYear ? TimeWindow::Period::Year : TimeWindow::Period::Week);
    showUnlessEmpty(text_, section.text);
    if (mapCard_)
        mapCard_->setVisible(section.map.has_value());
    if (mapCard_ && section.map)
        colourMap_(*section.map);
    showDiagrams(section);
    showCharts(section);
    showTables(section);
}

void PresentationView::showDiagrams(const Section& section) {
    while (diagrams_.size() < section.diagrams.size()) {
        diagramCards_->addWidget(cardAround(diagrams_.emplace_back(new DiagramView)));
        connect(diagrams_.back(), &DiagramView::stepClicked, this, &PresentationView::stepClicked);
    }
    showRows(diagrams_, section.diagrams);
}

void PresentationView::showCharts(const Section& section) {
    while (charts_.size() < section.charts.size()) {
        chartCards_->addWidget(cardAround(charts_.emplace_back(new ChartRowView(window_))));
        connect(charts_.back(), &ChartRowView::stepClicked, this, &PresentationView::stepClicked);
    }
    showRows(charts_, section.charts);
}

void PresentationView::showTables(const Section& section) {
    while (tables_.size() < section.tables.size()) {
        const TableCard& table = tables_.emplace_back(
            TableCard{makeCard(), makeLabel({}, TextRole::Heading), makeParagraph(), new TableView});
        table.title->setWordWrap(true);
        auto* inside = new QVBoxLayout(table.card);
        inside->setContentsMargins(12, 10, 12, 2);
        inside->addWidget(table.title);
        inside->addWidget(table.note);
        inside->addWidget(table.view);
        tableCards_->addWidget(table.card);
    }
    for (std::size_t index = 0; index < tables_.size(); ++index) {
        tables_[index].card->setVisible(index < section.tables.size());
        if (index < section.tables.size()) {
            showUnlessEmpty(tables_[index].title, section.tables[index].title);
            showUnlessEmpty(tables_[index].note, section.tables[index].note);
            tables_[index].view->setAccessibleName(section.tables[index].title);
            tables_[index].view->setTable(section.tables[index]);
            tables_[index].view->fitHeightToRows();
        }
    }
}

} // namespace hearthplan::ui
