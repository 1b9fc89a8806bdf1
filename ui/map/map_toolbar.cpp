#include "ui/map/map_toolbar.h"

#include "study/edits.h"
#include "ui/importing/importer.h"
#include "ui/importing/place_dialog.h"
#include "ui/map/backdrop.h"
#include "ui/map/tools/corner_tool.h"
#include "ui/map/tools/draw_tool.h"
#include "ui/map/tools/plan_tool.h"
#include "ui/map/tools/select_tool.h"
#include "ui/theme.h"

#include <QActionGroup>
#include <QInputDialog>
#include <QMenu>
#include <QToolButton>

namespace hearthplan::ui {

template <class Tool>
QAction* MapToolbar::addTool(const char* name, const QString& text, const QKeySequence& key) {
    QAction* action = tools_->addAction(addMapAction(name, text, key));
    action->setCheckable(true);
    connect(action, &QAction::triggered, this, [this] {
        map_.setTool(std::make_unique<Tool>(map_));
        map_.setFocus();
    });
    return action;
}

MapToolbar::MapToolbar(MapView& map, Importer& importer, QWidget* parent)
    : QToolBar(parent), map_(map), importer_(importer), tools_(new QActionGroup(this)) {
    setIconSize({20, 20});
    setProperty("role", "tools");
    QAction* select = addTool<SelectTool>("select", tr("Select and move"), Qt::Key_S);
    addTool<RectangleTool>("rectangle", tr("Draw a rectangle"), Qt::Key_R);
    addTool<PolygonTool>("polygon", tr("Draw a polygon"), Qt::Key_P);
    addTool<CutTool>("cut", tr("Cut a courtyard or a notch"), Qt::Key_C);
    addTool<CornerTool>("corners", tr("Edit corners"), Qt::Key_E);
    addSeparator();

    QAction* copy = addMapAction("duplicate", tr("Duplicate"), Qt::CTRL | Qt::Key_D);
    QAction* erase = addMapAction("remove", tr("Delete"), QKeySequence::Delete);
    connect(copy, &QAction::triggered, this, &MapToolbar::duplicate);
    connect(erase, &QAction::triggered, this, &MapToolbar::remove);
    connect(&map.document(), &Document::selectionChanged, this, [this, copy, erase] {
        for (QAction* action : {copy, erase})
            action->setEnabled(!map_.document().selection().empty());
    });
    addSeparator();
    connect(addMapAction("fit", tr("Show all"), Qt::Key_0), &QAction::triggered, &map, &MapView::showAll);
    addBackgroundMenu();

    connect(&map, &MapView::toolFinished, select, &QAction::trigger);
    connect(&map.document(), &Document::loaded, select, &QAction::trigger);
    connect(&importer, &Importer::buildingsImported, select, &QAction::trigger);
    select->trigger();
}

QAction* MapToolbar::addMapAction(const char* name, const QString& text, const QKeySequence& key) {
    QAction* action = addAction(lineIcon(QLatin1String(name)), text);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetShortcut);
    if (!key.isEmpty())
        action->setToolTip(tr("%1 (%2)").arg(text, key.toString(QKeySequence::NativeText)));
    map_.addAction(action);
    QWidget* button = widgetForAction(action);
    button->setObjectName(QLatin1String("map.") + QLatin1String(name));
    button->setFocusPolicy(Qt::TabFocus);
    return action;
}

QAction* MapToolbar::addMenu(const char* icon, const QString& text, QMenu* menu) {
    QAction* action = addMapAction(icon, text, {});
    action->setMenu(menu);
    auto* button = static_cast<QToolButton*>(widgetForAction(action));
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return action;
}

void MapToolbar::addBackgroundMenu() {
    auto* menu = new QMenu(this);
    QAction* tiles = menu->addAction(tr("OpenStreetMap (online)"));
    tiles->setObjectName("tiles");
    tiles->setCheckable(true);
    connect(tiles, &QAction::toggled, &map_.backdrop(), &Backdrop::showTiles);
    connect(&map_.document(), &Document::loaded, tiles, [tiles] { tiles->setChecked(false); });
    menu->addAction(tr("Go to a position…"), this, [this] {
        const GeoPoint here = map_.viewport().placeOf(map_.viewport().centre);
        if (const auto place = askForPlace(this, tr("Go to"), tr("The weather stays that of the Site page."), here))
            map_.showPlace(*place, 400);
    });
    menu->addSeparator();
    menu->addAction(tr("Load a site plan…"), this, [this] {
        importer_.importSitePlan(map_.viewport().placeOf(map_.viewport().centre),
                                 0.8 * map_.viewport().visible().width());
    });
    QAction* fit = addTool<PlanTool>("plan", tr("Scale or move the site plan"), {});
    removeAction(fit);
    menu->addAction(fit);
    connect(&importer_, &Importer::sitePlanImported, fit, &QAction::trigger);
    QAction* turn = menu->addAction(tr("Rotate the site plan…"), this, &MapToolbar::turnPlan);
    QAction* erase = menu->addAction(tr("Remove the site plan"), this, [this] {
        Record study = map_.document().study();
        study.setParts("site_plan", {});
        map_.apply({study, tr("Remove the site plan")});
    });
    connect(&map_.document(), &Document::studyChanged, this, [=, this] {
        for (QAction* action : {fit, turn, erase})
            action->setEnabled(!map_.document().study().record().parts("site_plan").empty());
    });
    addMenu("background", tr("Background"), menu);
}

void MapToolbar::turnPlan() {
    Record study = map_.document().study();
    Record plan = study.part("site_plan");
    bool isGiven = false;
    plan.set("rotation_deg", QInputDialog::getDouble(this, tr("Rotate the site plan"),
                                                     tr("Degrees clockwise, so that its north points up:"),
                                                     numberIn(plan, "rotation_deg", 0), -360, 360, 1, &isGiven));
    study.setParts("site_plan", {plan});
    if (isGiven)
        map_.apply({study, tr("Rotate the site plan")});
}

/// The copies stand to the east, far enough not to share a wall.
void MapToolbar::duplicate() {
    const Study study = map_.document().study();
    const Selection& selection = map_.document().selection();
    const Record moved = withMovedOutlines(study, selection, map_.viewport(),
                                           QTransform::fromTranslate(map_.scene().boundsOf(selection).width() + 3, 0));
    HouseholdAdder adder(study);
    Selection copies;
    for (const int index : selection) {
        copies.insert(householdCount(adder.study()));
        adder.addCopy(householdName(study, index), pinnedHousehold(moved, index));
    }
    map_.apply({adder.study(), tr("Duplicate"), copies});
    map_.revealSelection();
}

void MapToolbar::remove() {
    map_.apply({withoutHouseholds(map_.document().study(), map_.document().selection()), tr("Delete"), Selection()});
}

} // namespace hearthplan::ui
