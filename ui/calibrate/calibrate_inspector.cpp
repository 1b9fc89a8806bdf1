#include "ui/calibrate/calibrate_inspector.h"

#include "model/study.h"
#include "ui/document.h"
#include "ui/editors/component_form.h"
#include "ui/editors/part_section.h"
#include "ui/importing/series_import_dialog.h"
#include "ui/theme.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

CalibrateInspector::CalibrateInspector(Document& document, QWidget* parent) : Panel(parent), document_(document) {
    auto* importButton = new QPushButton(lineIcon(QStringLiteral("add")), tr("Readings from a meter file…"));
    connect(importButton, &QPushButton::clicked, this, &CalibrateInspector::importReadings);
    addBody("calibration", tr("Remove the calibration"), importButton);
    addBody("peak_shaving", tr("Remove the peak shaving"), nullptr);
    bodies_.back().sections.front()->unfold();
    connect(&document, &Document::studyChanged, this, &Panel::refreshIfSeen);
}

void CalibrateInspector::addBody(const std::string& key, const QString& removal, QWidget* top) {
    const Subject subject(document_, Subject::Root::Study, {{key}});
    Body body{key, new QWidget, new ComponentForm(subject, false)};
    auto* layout = new QVBoxLayout(body.widget);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(5);
    if (top)
        layout->addWidget(top);
    layout->addWidget(body.form);
    for (const Part& part : subject.component().parts)
        layout->addWidget(body.sections.emplace_back(new PartSection(subject, part)));

    auto* remove = new QPushButton(removal);
    remove->setObjectName("remove." + QString::fromStdString(key));
    connect(remove, &QPushButton::clicked, this, [this, key, removal] {
        Record study = document_.study();
        study.setParts(key, {});
        document_.apply({study, removal});
    });
    layout->addWidget(makeRule());
    layout->addWidget(remove);
    column().addWidget(body.widget);
    bodies_.push_back(std::move(body));
}

void CalibrateInspector::showKind(const std::string& key) {
    shownKey_ = key;
    refreshIfSeen();
}

void CalibrateInspector::refresh() {
    for (const Body& body : bodies_) {
        body.widget->setVisible(body.key == shownKey_ && !document_.study().record().parts(body.key).empty());
        if (body.widget->isHidden())
            continue;
        body.form->refresh();
        for (PartSection* section : body.sections)
            section->refresh();
    }
}

void CalibrateInspector::importReadings() {
    if (const std::optional<Record> metered = askForReadings(this, document_.study()))
        document_.apply({*metered, tr("Import a meter")});
}

} // namespace hearthplan::ui
