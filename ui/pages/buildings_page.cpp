#include "ui/pages/buildings_page.h"

#include "model/study.h"
#include "study/examples.h"
#include "study/household_view.h"
#include "ui/charts/chart_row_view.h"
#include "ui/charts/time_window.h"
#include "ui/computation.h"
#include "ui/document.h"
#include "ui/theme.h"
#include "ui/views/table_view.h"

#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QVBoxLayout>

namespace hearthplan::ui {

BuildingsPage::BuildingsPage(Document& document, Computation& computation, QWidget* parent)
    : Page(parent), document_(document), table_(new TableView) {
    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(tr("Buildings"), TextRole::Title), 1);
    const auto addButton = [&](const char* name, const QString& text, void (BuildingsPage::*action)()) {
        auto* button = new QPushButton(lineIcon(QLatin1String(name)), text);
        button->setObjectName(QLatin1String("households.") + QLatin1String(name));
        connect(button, &QPushButton::clicked, this, action);
        header->addWidget(button);
        return button;
    };
    addButton("add", tr("Add"), &BuildingsPage::add);
    needHousehold_ = {addButton("duplicate", tr("Duplicate"), &BuildingsPage::duplicate),
                      addButton("remove", tr("Remove"), &BuildingsPage::remove)};

    table_->setObjectName("households");
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setSortingEnabled(true);
    auto* window = new TimeWindow;
    chart_ = new ChartRowView(window);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(pageMargins + QMargins(0, 0, 0, 10));
    layout->addLayout(header);
    for (QWidget* content : std::initializer_list<QWidget*>{table_, chart_}) {
        QWidget* card = makeCard();
        (new QVBoxLayout(card))->addWidget(content);
        layout->addWidget(card, content == table_ ? 1 : 0);
    }
    window->setParent(this);

    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        if (!isRefreshing_)
            document_.setCurrentHousehold(table_->currentRow());
    });
    connect(table_, &QAbstractItemView::doubleClicked, this, &BuildingsPage::resultsWanted);
    connect(&document, &Document::studyChanged, this, &Page::invalidate);
    connect(&document, &Document::currentHouseholdChanged, this, &Page::invalidate);
    connect(&computation, &Computation::resultsChanged, this, &Page::invalidate);
}

void BuildingsPage::refresh() {
    const QScopedValueRollback guard(isRefreshing_, true);
    const Record& study = document_.study();
    std::vector<SharedResult> results(householdCount(study));
    for (int index = 0; index < std::ssize(results); ++index)
        results[index] = document_.resultOf(index);
    table_->setTable(overviewTable(study, results));
    table_->setCurrentRow(document_.currentHousehold());

    constexpr std::size_t mostBars = 12;
    const bool isComparable = results.size() > 1 && results.size() <= mostBars;
    chart_->parentWidget()->setVisible(isComparable);
    if (isComparable)
        chart_->setRow(overviewChart(study, results));
    for (QWidget* button : needHousehold_)
        button->setEnabled(!results.empty());
}

void BuildingsPage::add() {
    Record study = document_.study();
    study.addPart("households", newHousehold(study));
    document_.apply({study, tr("Add a household"), householdCount(study) - 1});
}

void BuildingsPage::duplicate() {
    Record study = document_.study();
    const int index = document_.currentHousehold();
    Record copy = study.part("households", index);
    copy.set("name", unusedName(study, householdName(study, index)));
    study.addPart("households", copy);
    document_.apply({study, tr("Duplicate the household"), householdCount(study) - 1});
}

void BuildingsPage::remove() {
    document_.apply({withoutHouseholds(document_.study(), {document_.currentHousehold()}), tr("Remove the household")});
}

} // namespace hearthplan::ui
