#include "ui/compare/compare_page.h"

#include "study/compare/size_study.h"
#include "study/compare/typical_measures.h"
#include "ui/compare/compare_inspector.h"
#include "ui/compare/scenario_editor.h"
#include "ui/document.h"
#include "ui/waiting.h"

#include <QPushButton>

namespace hearthplan::ui {

ComparePage::ComparePage(Document& document, CompareInspector& inspector, QWidget* parent)
    : AnalysisPage(document, tr("Compare"), parent), inspector_(inspector) {
    connect(this, &AnalysisPage::kindShown, &inspector, &CompareInspector::showKind);
    connect(this, &AnalysisPage::invitationAccepted, this, &ComparePage::ask);
    addKind(
        "scenarios", tr("Scenarios"),
        {tr("Which measure pays?"),
         tr("A scenario is a named variant of your buildings. See them side by side, with investment, payback, present "
            "value and CO₂."),
         tr("Suggest some scenarios")});
    addKind("matrix", tr("Matrix"),
            {tr("In what order?"),
             tr("Tick options for each component, and every combination is run with and without SEMS. You get each "
                "technology’s effect, how they interact, and a pathway step by step."),
             tr("Start a matrix")});
    AnalysisView* sizing =
        addKind("sizing", tr("Sizes"),
                {tr("How large?"),
                 tr("Find the sizes of PV, battery, tanks, heating and insulation that cost the least in all, and "
                    "see a cost curve for each."),
                 tr("Size the selected building")});
    addKind(
        "rolling", tr("Control"),
        {tr("What would a real SEMS save?"),
         tr("The SEMS on the Results page knows the whole year. Set a controller beside it that sees only a day or two "
            "ahead, through imperfect forecasts."),
         tr("Try it on the selected buildings")});

    QPushButton* adopt = addButton(*sizing, tr("Make the optimum a scenario"));
    adopt->setObjectName("adoptOptimum");
    connect(adopt, &QPushButton::clicked, this, &ComparePage::adoptOptimum);
}

void ComparePage::ask(const std::string& key) {
    if (key == "scenarios")
        return inspector_.scenarios().addSuggestions();

    const Study& study = document().study();
    const int current = document().currentHousehold();
    Record section = key == "matrix" ? suggestedMatrix(study, current) : Record();
    if (householdCount(study) > 1) {
        if (key == "sizing")
            section.set("household", householdName(study, current));
        else
            section.set("households", document().selection().empty() ? Names{householdName(study, current)}
                                                                     : document().selectedNames());
    }
    Record changed = study;
    changed.setParts(key, {section});
    document().apply({changed, tr("Start a comparison")});
}

void ComparePage::adoptOptimum() {
    if (householdCount(document().study()) == 0)
        return;
    Record scenario;
    const auto work = [&scenario, study = document().study(), cache = document().cache()] {
        const RunOptions options;
        FigureWork figures(study, *cache, options);
        scenario = scenarioOf(figures, studySizes(figures, false));
    };
    if (waitFor(this, tr("Computing…"), tr("The sizes cannot be computed."), work)) {
        showKind(0);
        inspector_.scenarios().add(scenario);
    }
}

} // namespace hearthplan::ui
