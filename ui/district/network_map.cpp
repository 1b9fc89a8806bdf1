#include "ui/district/network_map.h"

#include "district/network.h"
#include "study/district/district_map.h"
#include "study/district/street_edits.h"
#include "study/wording.h"
#include "ui/district/street_tools.h"
#include "ui/importing/importer.h"
#include "ui/map/backdrop.h"
#include "ui/theme.h"

#include <QActionGroup>
#include <QLabel>
#include <QToolBar>
#include <QVBoxLayout>

namespace hearthplan::ui {

NetworkMap::NetworkMap(Document& document, Importer& importer, QWidget* parent)
    : Page(parent), document_(document), map_(new MapView(document)), summary_(makeLabel({}, TextRole::Heading)) {
    summary_->setObjectName("routeSummary");
    summary_->setWordWrap(true);
    QLabel* hint = makeLabel({}, TextRole::Muted);
    hint->setWordWrap(true);
    connect(map_, &MapView::hintChanged, hint, &QLabel::setText);

    QWidget* card = makeCard();
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(1, 6, 1, 6);
    inside->addWidget(map_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 4);
    layout->addWidget(summary_);
    layout->addWidget(makeTools(importer));
    layout->addWidget(card, 1);
    layout->addWidget(hint);
    connect(&document, &Document::studyChanged, this, &Page::invalidate);
}

QToolBar* NetworkMap::makeTools(Importer& importer) {
    auto* bar = new QToolBar;
    bar->setIconSize({20, 20});
    bar->setProperty("role", "tools");
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto add = [&](const char* icon, const QString& text, const auto& act) {
        QAction* action = bar->addAction(lineIcon(QLatin1String(icon)), text);
        bar->widgetForAction(action)->setObjectName(QLatin1String("network.") + QLatin1String(icon));
        bar->widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
        connect(action, &QAction::triggered, this, act);
        return action;
    };
    auto* tools = new QActionGroup(bar);
    const auto addTool = [&]<class Tool>(std::type_identity<Tool>, const char* icon, const QString& text) {
        tools
            ->addAction(add(icon, text,
                            [this] {
                                map_->setTool(std::make_unique<Tool>(*map_));
                                map_->setFocus();
                            }))
            ->setCheckable(true);
    };
    addTool(std::type_identity<StreetTool>(), "street", tr("Draw"));
    addTool(std::type_identity<StreetEraser>(), "remove", tr("Erase"));
    addTool(std::type_identity<PlantTool>(), "plant", tr("Place the plant"));
    bar->addSeparator();
    add("add", tr("Import streets…"), [&importer] { importer.importStreets(); });
    add("fit", tr("Show all"), [this] { map_->showAll(); });
    QAction* tiles = add("background", tr("OpenStreetMap"), [this](bool isOn) { map_->backdrop().showTiles(isOn); });
    tiles->setCheckable(true);
    tiles->setToolTip(tr("Shows its map beneath (online)"));
    connect(&document_, &Document::loaded, tiles, [this, tiles] {
        tiles->setChecked(false);
        map_->backdrop().showTiles(false);
    });
    tools->actions().first()->trigger();
    return bar;
}

void NetworkMap::refresh() {
    const Study& study = document_.study();
    const DistrictSettings settings = districtOf(study);
    const DistrictMap map = districtMapOf(study, settings);
    map_->setColouring(colouringOf(coloursOf(study, settings, map)));
    const auto unreached = std::ranges::count(map.route.ends, Route::none);
    const Text summary =
        !settings.mix.empty() ? Text::tr("This district is given by its mix of buildings, so its pipes are estimated. "
                                         "Remove the mix to route them on the map.")
        : map.route.nodes.empty()
            ? Text::tr("Draw or import buildings on the Buildings page, and the pipes are routed to them here.")
        : settings.streets.all().empty()
            ? Text::tr("Without streets, %1 m of trench join the %3 buildings by the shortest tree.")
        : std::ranges::count(map.route.joinedStreets, false) > 0
            ? Text::tr("%1 m of trench reach %2 of the %3 buildings. The blue streets do not lead to the plant.")
            : Text::tr("%1 m of trench reach %2 of the %3 buildings.");
    summary_->setText(translated(summary.arg(figureText(district::routedLayout(map.route, {}).lengthM))
                                     .arg(figureText(static_cast<double>(std::ssize(map.households) - unreached)))
                                     .arg(figureText(static_cast<double>(map.households.size())))));
}

} // namespace hearthplan::ui
