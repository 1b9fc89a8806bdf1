#include "ui/pages/results_page.h"

#include "model/study.h"
#include "study/household_view.h"
#include "ui/computation.h"
#include "ui/document.h"
#include "ui/hour/hour_panel.h"
#include "ui/theme.h"
#include "ui/views/presentation_view.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

ResultsPage::ResultsPage(Document& document, Computation& computation, QWidget* parent)
    : Page(parent), document_(document), computation_(computation), households_(new QComboBox),
      explain_(new QPushButton(tr("Explain an Hour…"))), view_(new PresentationView) {
    households_->setAccessibleName(tr("Household"));
    households_->setMinimumContentsLength(36);
    households_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    explain_->setObjectName("explainHour");
    explain_->setToolTip(
        tr("Shows the flows of one hour, and why SEMS acted so. A click on an hour in a chart does too."));
    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(tr("Results"), TextRole::Title), 1);
    header->addWidget(explain_);
    header->addWidget(households_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(pageMargins);
    layout->addLayout(header);
    layout->addWidget(view_, 1);

    connect(explain_, &QPushButton::clicked, this, [this] { explainHour({}); });
    connect(view_, &PresentationView::stepClicked, this, [this](int step) { explainHour(step); });
    connect(households_, &QComboBox::activated, &document, &Document::setCurrentHousehold);
    connect(&document, &Document::loaded, this, [this] { shownHousehold_ = -1; });
    connect(&document, &Document::studyChanged, this, &Page::invalidate);
    connect(&document, &Document::currentHouseholdChanged, this, &Page::invalidate);
    connect(&document, &Document::selectionChanged, this, &Page::invalidate);
    connect(&computation, &Computation::resultsChanged, this, &Page::invalidate);
}

void ResultsPage::listHouseholds() {
    QStringList names;
    for (int index = 0; index < householdCount(document_.study()); ++index)
        names += QString::fromStdString(householdName(document_.study(), index));
    if (std::exchange(names_, names) != names) {
        households_->clear();
        households_->addItems(names);
    }
    households_->setCurrentIndex(document_.currentHousehold());
    households_->setVisible(names.size() > 1);
}

void ResultsPage::explainHour(std::optional<int> step) {
    if (!hourPanel_)
        hourPanel_ = new HourPanel(document_, computation_, this);
    hourPanel_->open(step);
}

void ResultsPage::refresh() {
    listHouseholds();
    const Study& study = document_.study();
    // Here the inspector edits the one household that is shown.
    document_.setCurrentHousehold(document_.currentHousehold());
    const int current = document_.currentHousehold();
    const SharedResult result = document_.resultOf(current);
    explain_->setEnabled(current >= 0);
    if (current < 0) {
        view_->setPresentation({tr("There is no household yet. Add one on the Buildings page.")}, timeOf(study), false);
    } else if (!result) {
        view_->markStale();
    } else if (result != shownResult_ || current != shownHousehold_ || !study.record().sharesDataWith(shownStudy_)) {
        view_->setPresentation(presentHousehold(study, current, *result), timeOf(study), current == shownHousehold_);
        shownHousehold_ = current;
    }
    shownStudy_ = study;
    shownResult_ = result;
}

} // namespace hearthplan::ui
