#include "ui/compare/compare_page.h"

#include "study/analysis.h"
#include "study/compare/size_study.h"
#include "study/compare/typical_measures.h"
#include "ui/compare/compare_inspector.h"
#include "ui/compare/scenario_editor.h"
#include "ui/document.h"
#include "ui/pages/analysis_view.h"
#include "ui/theme.h"
#include "ui/waiting.h"

#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

namespace hearthplan::ui {

ComparePage::ComparePage(Document& document, CompareInspector& inspector, QWidget* parent)
    : QWidget(parent), document_(document), inspector_(inspector), tabs_(new QTabBar), views_(new QStackedWidget),
      adopt_(new QPushButton(tr("Make the optimum a scenario"))) {
    tabs_->setObjectName("comparisons");
    tabs_->setProperty("role", "segments");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    adopt_->setObjectName("adoptOptimum");
    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(tr("Compare"), TextRole::Title));
    header->addSpacing(16);
    header->addWidget(tabs_);
    header->addStretch();
    header->addWidget(adopt_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(Page::pageMargins);
    layout->addLayout(header);
    layout->addWidget(views_, 1);

    addKinds();
    showKind(0);
    connect(tabs_, &QTabBar::currentChanged, this, &ComparePage::showKind);
    connect(adopt_, &QPushButton::clicked, this, &ComparePage::adoptOptimum);
    connect(sizing_, &AnalysisView::stateChanged, this, [this] {
        adopt_->setEnabled(sizing_->state() == AnalysisView::State::UpToDate && householdCount(document_.study()) > 0);
    });
    connect(&document, &Document::loaded, this, [this] {
        int first = 0;
        for (int index = tabs_->count(); index-- > 0;)
            first = document_.study().record().parts(tabs_->tabData(index).toString().toStdString()).empty() ? first
                                                                                                             : index;
        tabs_->setCurrentIndex(first);
    });
}

void ComparePage::addKinds() {
    const auto add = [this](const std::string& key, const QString& title, const AnalysisView::Invitation& invitation) {
        auto* view = new AnalysisView(document_, analysisNamed(key), invitation);
        views_->addWidget(view);
        tabs_->setTabData(tabs_->addTab(title), QString::fromStdString(key));
        connect(view, &AnalysisView::invitationAccepted, this, [this, key] { ask(key); });
        return view;
    };
    add("scenarios", tr("Scenarios"),
        {tr("Which measure pays?"),
         tr("A scenario is a named variant of your buildings. See them side by side, with investment, payback, present "
            "value and CO₂."),
         tr("Suggest some scenarios")});
    add("matrix", tr("Matrix"),
        {tr("In what order?"),
         tr("Tick options for each component, and every combination is run with and without SEMS. You get each "
            "technology’s effect, how they interact, and a pathway step by step."),
         tr("Start a matrix")});
    sizing_ = add("sizing", tr("Sizes"),
                  {tr("How large?"),
                   tr("Find the sizes of PV, battery, tanks, heating and insulation that cost the least in all, and "
                      "see a cost curve for each."),
                   tr("Size the selected building")});
    add("rolling", tr("Control"),
        {tr("What would a real SEMS save?"),
         tr("The SEMS on the Results page knows the whole year. Set a controller beside it that sees only a day or two "
            "ahead, through imperfect forecasts."),
         tr("Try it on the selected buildings")});
}

void ComparePage::showKind(int index) {
    views_->setCurrentIndex(index);
    adopt_->setVisible(views_->currentWidget() == sizing_);
    inspector_.showKind(tabs_->tabData(index).toString().toStdString());
}

void ComparePage::ask(const std::string& key) {
    if (key == "scenarios")
        return inspector_.scenarios().addSuggestions();

    const Study& study = document_.study();
    const int current = document_.currentHousehold();
    Record section = key == "matrix" ? suggestedMatrix(study, current) : Record();
    if (householdCount(study) > 1) {
        Names selected;
        for (const int index : document_.selection().empty() ? Selection{current} : document_.selection())
            selected.push_back(householdName(study, index));
        if (key == "sizing")
            section.set("household", householdName(study, current));
        else
            section.set("households", selected);
    }
    Record changed = study;
    changed.setParts(key, {section});
    document_.apply({changed, tr("Start a comparison")});
}

void ComparePage::adoptOptimum() {
    Record scenario;
    const auto work = [&scenario, study = document_.study(), cache = document_.cache()] {
        const RunOptions options;
        FigureWork figures(study, *cache, options);
        scenario = scenarioOf(study, studySizes(figures, false));
    };
    if (waitFor(this, tr("Computing…"), tr("The sizes cannot be computed."), work)) {
        tabs_->setCurrentIndex(0);
        inspector_.scenarios().add(scenario);
    }
}

} // namespace hearthplan::ui
