#include "ui/pages/region_page.h"

#include "ui/document.h"
#include "ui/editors/analysis_inspector.h"

namespace hearthplan::ui {

RegionPage::RegionPage(Document& document, AnalysisInspector& inspector, QWidget* parent)
    : AnalysisPage(document, tr("Region"), parent) {
    inspector.addKind("region", tr("Remove the region"), {"economics", "technologies"});
    addKind("region", tr("Results"),
            {tr("How much insulation is worth it?"),
             tr("Choose the homes' renovation together with power plant, storage and lines. Start with one zone, which "
                "has the homes on the map if there are any, and add others."),
             tr("Study a region"), false});
    connect(this, &AnalysisPage::invitationAccepted, this, [&document] {
        Record study = document.study();
        Record region;
        region.addPart("zones", document.study().hasMap() ? Record{{"type", std::string("map")}} : Record());
        study.addPart("region", region);
        document.apply({study, tr("Study a region")});
    });
}

} // namespace hearthplan::ui
