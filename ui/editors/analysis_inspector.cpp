#include "ui/editors/analysis_inspector.h"

#include "ui/document.h"
#include "ui/editors/component_form.h"
#include "ui/editors/part_section.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

AnalysisInspector::AnalysisInspector(Document& document, QWidget* parent) : Panel(parent), document_(document) {
    connect(&document, &Document::studyChanged, this, &Panel::refreshIfSeen);
}

const std::vector<PartSection*>& AnalysisInspector::addKind(const std::string& key, const QString& removal,
                                                            const std::vector<std::string>& shared, QWidget* top) {
    const Subject study(document_, Subject::Root::Study);
    const Subject subject = study.part(key);
    Body body{key, new QWidget, new ComponentForm(subject, false)};
    auto* layout = new QVBoxLayout(body.widget);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(5);
    if (top)
        layout->addWidget(top);
    layout->addWidget(body.form);
    for (const Part& part : subject.component().parts)
        layout->addWidget(body.sections.emplace_back(new PartSection(subject, part)));
    for (const std::string& other : shared)
        layout->addWidget(body.sections.emplace_back(new PartSection(study, *study.component().part(other))));

    auto* remove = new QPushButton(removal);
    remove->setObjectName("remove." + QString::fromStdString(key));
    connect(remove, &QPushButton::clicked, this, [this, key, removal] {
        Record without = document_.study();
        without.setParts(key, {});
        document_.apply({without, removal});
    });
    layout->addWidget(makeRule());
    layout->addWidget(remove);
    column().addWidget(body.widget);
    if (bodies_.empty())
        shownKey_ = key;
    return bodies_.emplace_back(std::move(body)).sections;
}

void AnalysisInspector::showKind(const std::string& key) {
    shownKey_ = key;
    refreshIfSeen();
}

void AnalysisInspector::refresh() {
    for (const Body& body : bodies_) {
        body.widget->setVisible(body.key == shownKey_ && !document_.study().record().parts(body.key).empty());
        if (body.widget->isHidden())
            continue;
        body.form->refresh();
        for (PartSection* section : body.sections)
            section->refresh();
    }
}

} // namespace hearthplan::ui
