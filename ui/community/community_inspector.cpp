#include "ui/community/community_inspector.h"

#include "ui/community/member_table.h"
#include "ui/compare/costs_section.h"
#include "ui/document.h"
#include "ui/editors/component_form.h"
#include "ui/editors/part_section.h"
#include "ui/importing/series_import_dialog.h"
#include "ui/theme.h"

#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

CommunityInspector::CommunityInspector(Document& document, QWidget* parent)
    : Panel(parent), document_(document),
      coordination_(new PartSection({document, Subject::Root::Study}, *studyComponent().part("coordination"))),
      table_(new MemberTable(document)), refusal_(makeLabel({}, TextRole::Error)),
      form_(new ComponentForm({document, Subject::Root::Study, {{"community"}}}, false)),
      costs_(new CostsSection(document)), body_(makeBody()) {
    column().addWidget(coordination_);
    column().addWidget(body_);
    coordination_->unfold();
    connect(table_, &MemberTable::refused, refusal_, &QLabel::setText);
    connect(table_, &MemberTable::refused, refusal_, &QWidget::show);
    connect(&document, &Document::studyChanged, this, &Panel::refreshIfSeen);
}

QWidget* CommunityInspector::makeBody() {
    auto* addMeterButton = new QPushButton(lineIcon(QStringLiteral("add")), tr("A member from a meter file…"));
    auto* dissolve = new QPushButton(tr("Remove the community"));
    dissolve->setObjectName("removeCommunity");
    connect(addMeterButton, &QPushButton::clicked, this, &CommunityInspector::addMeter);
    connect(dissolve, &QPushButton::clicked, this, [this] {
        Record study = document_.study();
        study.setParts("community", {});
        study.setParts("coordination", {});
        document_.apply({study, tr("Remove the community")});
    });

    const Subject study(document_, Subject::Root::Study);
    const Subject community = study.part("community");
    for (const char* key : {"pv", "meters"})
        sections_.push_back(new PartSection(community, *community.component().part(key)));
    sections_.push_back(new PartSection(study, *study.component().part("economics")));

    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(5);
    for (QWidget* widget : std::initializer_list<QWidget*>{table_, refusal_, addMeterButton, form_, sections_[0],
                                                           sections_[1], sections_[2], costs_, makeRule(), dissolve})
        layout->addWidget(widget);
    return body;
}

void CommunityInspector::showKind(const std::string& key) {
    coordination_->setVisible(key == "coordination");
    refreshIfSeen();
}

void CommunityInspector::refresh() {
    const bool exists = !document_.study().record().parts("community").empty();
    coordination_->refresh();
    body_->setVisible(exists);
    refusal_->hide();
    if (!exists)
        return;
    table_->refresh();
    form_->refresh();
    for (PartSection* section : sections_)
        section->refresh();
    costs_->refresh();
}

void CommunityInspector::addMeter() {
    const SharedSeriesData readings = askForSeries(
        this, SeriesKind::Meter, document_.study(), {},
        tr("This becomes what a new member takes from the grid. Its export, if any, goes under “Measured members”."));
    if (!readings)
        return;
    const QString file = QString::fromStdString(readings->name()).section(QLatin1String(": "), 0, 0);
    Record study = document_.study();
    Record community = study.part("community");
    community.addPart("meters",
                      {{"name", QFileInfo(file).completeBaseName().toStdString()}, {"import_kwh", Series(readings)}});
    study.setParts("community", {community});
    document_.apply({study, tr("Add a measured member")});
    sections_[1]->unfold();
}

} // namespace hearthplan::ui
