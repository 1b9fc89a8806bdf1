#include "ui/district/district_page.h"

#include "ui/district/network_map.h"
#include "ui/document.h"
#include "ui/editors/analysis_inspector.h"
#include "ui/importing/importer.h"
#include "ui/views/map_card.h"

namespace hearthplan::ui {

DistrictPage::DistrictPage(Document& document, Importer& importer, AnalysisInspector& inspector, QWidget* parent)
    : AnalysisPage(document, tr("District"), parent) {
    inspector.addKind("district", tr("Remove the district"), {"economics", "technologies"});
    connect(this, &AnalysisPage::invitationAccepted, this, &DistrictPage::ask);
    AnalysisView* results =
        addKind("district", tr("Results"),
                {tr("A network, or plant in each building?"),
                 tr("Compare district heating and cooling with the buildings’ own plant, by cost, CO₂ and exergy. The "
                    "district is the buildings on the map, or an area with a mix of archetypes."),
                 tr("Study the district"), false});
    addMapCard(results->presentationView(), document);
    addTab("district", tr("Streets and plant"), new NetworkMap(document, importer));
    connect(&importer, &Importer::streetsImported, this, [this] { showKind(1); });
}

void DistrictPage::ask() {
    Record study = document().study();
    Record district;
    if (!document().study().hasMap()) {
        district.addPart("mix", {{"type", std::string("single_family")}, {"share", 0.3}});
        district.addPart("mix", {{"type", std::string("multi_family")}, {"share", 0.7}});
    } else if (document().selection().size() > 1) {
        district.set("households", document().selectedNames());
    }
    study.addPart("district", district);
    document().apply({study, tr("Study the district")});
}

} // namespace hearthplan::ui
