#include "ui/pages/buildings_page.h"

#include "study/edits.h"
#include "study/household_view.h"
#include "ui/computation.h"
#include "ui/importing/importer.h"
#include "ui/map/map_toolbar.h"
#include "ui/map/map_view.h"
#include "ui/table/building_model.h"
#include "ui/table/building_table.h"
#include "ui/table/column_menu.h"
#include "ui/table/filter_dialog.h"
#include "ui/theme.h"

#include <QLabel>
#include <QMenu>
#include <QSplitter>
#include <QVBoxLayout>

namespace hearthplan::ui {

BuildingsPage::BuildingsPage(Document& document, Computation& computation, Importer& importer, QWidget* parent)
    : Page(parent), document_(document), importer_(importer), model_(new BuildingModel(document, this)),
      map_(new MapView(document)), table_(new BuildingTable(document, *model_)), splitter_(new QSplitter(Qt::Vertical)),
      totals_(makeLabel({}, TextRole::Body)), cold_(makeLabel({}, TextRole::Notice)) {
    QLabel* hint = makeLabel({}, TextRole::Muted);
    hint->setContentsMargins(8, 0, 8, 2);
    connect(map_, &MapView::hintChanged, hint, &QLabel::setText);
    totals_->setObjectName("totals");
    totals_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    for (QLabel* label : {hint, totals_})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    QWidget* mapCard = makeCard();
    auto* inside = new QVBoxLayout(mapCard);
    inside->setContentsMargins(1, 3, 1, 3);
    inside->setSpacing(3);
    inside->addWidget(makeToolbar());
    inside->addWidget(map_, 1);
    inside->addWidget(hint);
    QWidget* tableCard = makeCard();
    (new QVBoxLayout(tableCard))->addWidget(table_);
    tableCard->layout()->setContentsMargins(6, 3, 3, 3);
    splitter_->addWidget(mapCard);
    splitter_->addWidget(tableCard);
    splitter_->setHandleWidth(8);

    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(tr("Buildings"), TextRole::Title));
    header->addWidget(totals_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(pageMargins);
    layout->addLayout(header);
    QLabel* assumed = makeLabel({}, TextRole::Notice);
    assumed->hide();
    connect(&importer, &Importer::buildingsImported, assumed, &QLabel::setText);
    connect(&importer, &Importer::buildingsImported, assumed, &QWidget::show);
    connect(&document, &Document::studyChanged, assumed, &QWidget::hide);
    layout->addWidget(assumed);
    layout->addWidget(cold_);
    layout->addWidget(splitter_, 1);
    setFocusProxy(map_);

    connect(map_, &MapView::opened, this, &BuildingsPage::resultsWanted);
    connect(table_, &BuildingTable::selectedByUser, map_, &MapView::revealSelection);
    connect(&importer, &Importer::buildingsImported, map_, &MapView::showAll);
    connect(&importer, &Importer::buildingsImported, this, &BuildingsPage::shareHeight);
    connect(&document, &Document::loaded, this, &BuildingsPage::shareHeight);
    // At once, since the rows are what the table's selection refers to.
    connect(&document, &Document::studyChanged, model_, &BuildingModel::refresh);
    connect(&document, &Document::selectionChanged, table_, &BuildingTable::showSelection);
    connect(&document, &Document::studyChanged, this, &Page::invalidate);
    connect(&computation, &Computation::resultsChanged, this, &Page::invalidate);
}

MapToolbar* BuildingsPage::makeToolbar() {
    auto* toolbar = new MapToolbar(*map_, importer_);
    auto* colours = new QMenu(this);
    connect(colours, &QMenu::aboutToShow, this, [this, colours] {
        fillColumnMenu(
            *colours, model_->allColumns(), [this](const std::string& key) { return key == colourKey_; },
            [this](const std::string& key) { colourBy(key); });
    });
    toolbar->addMenu("colour", tr("Colour by"), colours);

    auto* selections = new QMenu(this);
    QAction* all = selections->addAction(tr("All"), QKeySequence::SelectAll, this, &BuildingsPage::selectAll);
    all->setShortcutContext(Qt::WidgetShortcut);
    map_->addAction(all);
    addAction(selections->addAction(tr("By a filter…"), QKeySequence::Find, this, &BuildingsPage::selectByFilter));
    toolbar->addMenu("filter", tr("Select"), selections);

    auto* additions = new QMenu(this);
    additions->addAction(tr("Import buildings…"), &importer_, [this] { importer_.importBuildings(); });
    additions->addAction(tr("Download those in view from OpenStreetMap…"), this, &BuildingsPage::downloadVisible);
    additions->addAction(tr("A household without an outline"), this, &BuildingsPage::addWithoutOutline)
        ->setObjectName("addHousehold");
    toolbar->addMenu("add", tr("Add"), additions);
    return toolbar;
}

void BuildingsPage::shareHeight() {
    const bool needsLittleMap = !document_.study().hasMap() && householdCount(document_.study()) > 3;
    splitter_->setSizes(needsLittleMap ? QList{5000, 5000} : QList{7600, 2400});
}

void BuildingsPage::refresh() {
    model_->refresh();
    const BuildingColumn& column = columnNamed(model_->allColumns(), colourKey_);
    std::vector<Cell> cells = model_->cellsOf(column);
    map_->setColouring(colouringOf(column.heading(), std::move(cells)));

    const std::vector<SharedResult> results = document_.results();
    const QString totals = results.empty() ? QString() : totalsLineOf(document_.study(), results);
    const auto coldCount = std::ranges::count_if(results, [](const SharedResult& result) {
        return result && result->simulation.summary.year.hoursTooCold >= 24;
    });
    cold_->setText(tr("Buildings whose heating is too small, so that their heat demand and cost read too low: %1.")
                       .arg(coldCount));
    cold_->setVisible(coldCount > 0);
    totals_->setEnabled(!totals.isEmpty());
    if (!totals.isEmpty() || results.empty())
        totals_->setText(totals);
}

void BuildingsPage::colourBy(const std::string& key) {
    colourKey_ = key;
    invalidate();
}

void BuildingsPage::selectAll() {
    Selection all;
    for (int index = 0; index < householdCount(document_.study()); ++index)
        all.insert(all.end(), index);
    document_.select(all);
}

void BuildingsPage::selectByFilter() {
    FilterDialog dialog(*model_, document_.selection(), colourKey_, this);
    if (dialog.exec() == QDialog::Accepted)
        document_.select(dialog.selection());
}

void BuildingsPage::downloadVisible() {
    const Viewport& view = map_->viewport();
    importer_.downloadBuildings(view.placeOf(view.visible().topLeft()), view.placeOf(view.visible().bottomRight()));
}

void BuildingsPage::addWithoutOutline() {
    HouseholdAdder adder(document_.study());
    adder.addNew(tr("House").toStdString());
    document_.apply({adder.study(), tr("Add a household"), Selection{householdCount(document_.study())}});
}

} // namespace hearthplan::ui
