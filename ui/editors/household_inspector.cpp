#include "ui/editors/household_inspector.h"

#include "household/assumptions.h"
#include "model/fields/tables.h"
#include "study/edits.h"
#include "study/wording.h"
#include "ui/document.h"
#include "ui/editors/component_form.h"
#include "ui/editors/part_section.h"
#include "ui/theme.h"
#include "ui/waiting.h"

#include <QInputDialog>
#include <QLabel>
#include <QPushButton>

namespace hearthplan::ui {
namespace {

std::vector<std::string> householdParts() {
    std::vector<std::string> keys;
    for (const Part& part : householdTable().parts)
        keys.push_back(part.key);
    return keys;
}

QString figure(double value, int decimals = 0) {
    return formatted(Number{value, decimals});
}

} // namespace

HouseholdInspector::HouseholdInspector(Document& document, QWidget* parent)
    : Inspector({document, Subject::Root::Households}, householdParts(), parent), document_(document),
      count_(makeLabel({}, TextRole::Heading)), measurements_(makeLabel({}, TextRole::Muted)),
      notices_(makeLabel({}, TextRole::Notice)), heatLoad_(makeLabel({}, TextRole::Muted)) {
    count_->setObjectName("selectionCount");
    measurements_->setObjectName("measurements");
    for (QLabel* label : {measurements_, heatLoad_})
        label->setWordWrap(true);
    auto* save = new QPushButton(tr("Save as an archetype…"));
    save->setObjectName("saveArchetype");
    connect(save, &QPushButton::clicked, this, &HouseholdInspector::saveArchetype);
    addAtTop(count_);
    section("geometry").addAtBottom(measurements_);
    section("construction").addAtBottom(notices_);
    section("construction").addAtBottom(saveArchetype_ = save);
    section("heating").addAtBottom(heatLoad_);
}

void HouseholdInspector::refresh() {
    Inspector::refresh();
    const auto count = static_cast<int>(document_.selection().size());
    count_->setText(count == 0 ? tr("Nothing is selected") : tr("%1 buildings").arg(figure(count)));
    count_->setVisible(count != 1);
    ownForm().setVisible(count == 1);
    const int current = document_.currentHousehold();
    for (const std::string& key : householdParts())
        section(key).setVisible(count > 0 &&
                                (document_.study().isOnMap(current) || (key != "geometry" && key != "construction")));
    for (QWidget* forOne : std::initializer_list<QWidget*>{measurements_, notices_, heatLoad_, saveArchetype_})
        forOne->setVisible(count == 1);
    if (count == 1)
        describeCurrent();
}

void HouseholdInspector::describeCurrent() {
    const AssumedHousehold assumed = assumeHousehold(document_.study(), document_.currentHousehold());
    heatLoad_->setText(tr("The design heat load is %1 kW at %2 °C.")
                           .arg(figure(assumed.designHeatLoadKw, 1), figure(document_.study().designOutdoorC(), 1)));
    QStringList notices;
    for (const Text& notice : assumed.notices)
        notices += translated(notice);
    notices_->setText(notices.join(u'\n'));
    notices_->setVisible(!notices.isEmpty());
    if (const auto& size = assumed.measurements) {
        measurements_->setText(
            tr("Footprint %1 m², floor area %2 m², volume %3 m³. Outdoor walls %4 m², shared walls %5 m². "
               "Roof %6 m², with room for %7 kWp.")
                .arg(figure(size->footprintM2), figure(assumed.floorAreaM2), figure(size->volumeM3),
                     figure(size->walls.outdoorTotalM2()), figure(size->walls.sharedM2), figure(size->roofM2),
                     figure(size->pvPotentialKw, 1)));
    }
}

void HouseholdInspector::saveArchetype() {
    const QString name = QInputDialog::getText(this, tr("Save as an archetype"),
                                               tr("Other buildings of this project can then pick this construction.\n"
                                                  "An archetype of yours with the same name is replaced.\n\nName:"))
                             .trimmed();
    if (name.isEmpty())
        return;
    const std::vector<Problem> problems =
        document_.apply({withOwnArchetype(document_.study(), document_.currentHousehold(), name.toStdString()),
                         tr("Save an archetype")});
    if (!problems.empty())
        showFailure(this, tr("The archetype cannot be saved."), explain(InputError(problems)));
}

} // namespace hearthplan::ui
