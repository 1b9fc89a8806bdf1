#include "ui/community/community_page.h"

#include "ui/community/community_inspector.h"
#include "ui/community/member_tool.h"
#include "ui/project_files.h"
#include "ui/theme.h"
#include "ui/views/presentation_view.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

CommunityPage::CommunityPage(Document& document, ProjectFiles& files, CommunityInspector& inspector, QWidget* parent)
    : AnalysisPage(document, tr("Community"), parent) {
    connect(this, &AnalysisPage::kindShown, &inspector, &CommunityInspector::showKind);
    connect(this, &AnalysisPage::invitationAccepted, this, &CommunityPage::ask);
    AnalysisView* sharing = addKind("community", tr("Sharing"),
                                    {tr("Who gains by sharing?"),
                                     tr("Let neighbours share their PV, through an aggregator or by a key. See each "
                                        "member’s bill alone and inside, and the best size of a shared battery."),
                                     tr("Found a community"), false});
    addKind("coordination", tr("Coordination"),
            {tr("What if all devices worked together?"),
             tr("Run every member’s heat pump, tanks, battery and car for the community’s bill, within the "
                "transformer’s limit, and compare that with each optimising alone."),
             tr("Coordinate the members")});
    addMap(sharing->presentationView());

    QPushButton* statements = addButton(*sharing, tr("Members’ statements"));
    statements->setMenu(new QMenu(statements));
    statements->menu()->addAction(tr("In one PDF…"), &files, [&files] { files.chooseAndExportStatements(false); });
    statements->menu()->addAction(tr("A PDF for each…"), &files, [&files] { files.chooseAndExportStatements(true); });
}

void CommunityPage::addMap(PresentationView& view) {
    auto* map = new MapView(document());
    QLabel* hint = makeLabel({}, TextRole::Muted);
    hint->setContentsMargins(8, 0, 8, 2);
    connect(map, &MapView::hintChanged, hint, &QLabel::setText);
    map->setObjectName("memberMap");
    map->setTool(std::make_unique<MemberTool>(*map));
    map->setFixedHeight(17 * fontMetrics().height());

    QWidget* card = makeCard();
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(1, 6, 1, 3);
    inside->addWidget(map);
    inside->addWidget(hint);
    view.setMapCard(card, [map](const MapColours& colours) { map->setColouring(colouringOf(colours)); });
}

void CommunityPage::ask(const std::string& key) {
    // A whole town is seldom one community, and would take long.
    constexpr int mostFoundedUnpicked = 200;
    const Study& study = document().study();
    Record changed = study;
    if (changed.parts("community").empty()) {
        Record community{{"rule", std::string("mid_market")}};
        if (document().selection().size() > 1 || householdCount(study) > mostFoundedUnpicked)
            community.set("households", document().selectedNames());
        changed.addPart("community", community);
    }
    if (key == "coordination")
        changed.addPart(key, {});
    document().apply({changed, key == "coordination" ? tr("Coordinate the members") : tr("Found a community")});
}

} // namespace hearthplan::ui
