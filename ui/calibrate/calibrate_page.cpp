#include "ui/calibrate/calibrate_page.h"

#include "model/study.h"
#include "study/calibration/calibration.h"
#include "study/wording.h"
#include "ui/document.h"
#include "ui/editors/analysis_inspector.h"
#include "ui/editors/part_section.h"
#include "ui/importing/series_import_dialog.h"
#include "ui/theme.h"
#include "ui/waiting.h"

#include <QPushButton>

namespace hearthplan::ui {

CalibratePage::CalibratePage(Document& document, AnalysisInspector& inspector, QWidget* parent)
    : AnalysisPage(document, tr("Calibrate"), parent) {
    auto* importButton = new QPushButton(lineIcon(QStringLiteral("add")), tr("Readings from a meter file…"));
    connect(importButton, &QPushButton::clicked, this, &CalibratePage::importReadings);
    inspector.addKind("calibration", tr("Remove the calibration"), {}, importButton);
    inspector.addKind("peak_shaving", tr("Remove the peak shaving")).front()->unfold();
    connect(this, &AnalysisPage::kindShown, &inspector, &AnalysisInspector::showKind);
    connect(this, &AnalysisPage::invitationAccepted, this, &CalibratePage::ask);
    AnalysisView* meter = addKind("calibration", tr("Meter"),
                                  {tr("Does the model meet the bills?"),
                                   tr("Fit the selected building to a meter file of gas, heat or electricity, to "
                                      "monthly bills or to one annual bill."),
                                   tr("Calibrate the building")});
    addKind("peak_shaving", tr("Peak shaving"),
            {tr("How low can the peak go?"),
             tr("Hold the grid or district heat under a limit with a battery or a heat store. See when that fails, "
                "which store it takes and what it saves."),
             tr("Shave the peaks"), false});
    QPushButton* enter = addButton(*meter, tr("Use the fitted building"));
    enter->setObjectName("enterFit");
    enter->setToolTip(tr("Enters the fitted losses, set points and base load in the building, for all other results."));
    connect(enter, &QPushButton::clicked, this, &CalibratePage::enterFit);
}

void CalibratePage::ask(const std::string& key) {
    Record study = document().study();
    Record section;
    if (document().currentHousehold() > 0)
        section.set("household", householdName(study, document().currentHousehold()));
    study.addPart(key, section);
    document().apply({study, key == "calibration" ? tr("Calibrate the building") : tr("Shave the peaks")});
}

void CalibratePage::importReadings() {
    if (const std::optional<Record> metered = askForReadings(this, document().study()))
        document().apply({*metered, tr("Import a meter")});
}

void CalibratePage::enterFit() {
    const Study study = document().study();
    Record fitted;
    if (!waitFor(this, tr("Fitting…"), tr("The building is unchanged."),
                 [&] { fitted = withCalibratedBuilding(study); }))
        return;
    QStringList problems;
    for (const Problem& problem : document().apply({fitted, tr("Use the fitted building")}))
        problems += translated(problem.text());
    if (problems.isEmpty())
        emit reported(tr("The building now has the fitted losses, set points and base load."));
    else
        showFailure(this, tr("The building is unchanged."), problems);
}

} // namespace hearthplan::ui
