#include "ui/pages/pathway_page.h"

#include "ui/document.h"
#include "ui/editors/analysis_inspector.h"
#include "ui/views/map_card.h"

namespace hearthplan::ui {

PathwayPage::PathwayPage(Document& document, AnalysisInspector& inspector, QWidget* parent)
    : AnalysisPage(document, tr("Pathway"), parent) {
    inspector.addKind("pathway", tr("Remove the pathway"), {"economics", "technologies"});
    AnalysisView* view =
        addKind("pathway", tr("Results"),
                {tr("How does the town get to 2050?"),
                 tr("Follow every home through retrofits and new heating, and find the cheapest supply for all "
                    "sectors. The town is the homes on the map, or districts given by their counts."),
                 tr("Plan the pathway"), false});
    addMapCard(view->presentationView(), document);
    connect(this, &AnalysisPage::invitationAccepted, this, [&document] {
        Record study = document.study();
        Record pathway;
        if (!document.study().hasMap())
            pathway.addPart("districts", {{"district_heat_share", 0.1}});
        study.addPart("pathway", pathway);
        document.apply({study, tr("Plan the pathway")});
    });
}

} // namespace hearthplan::ui
