#include "ui/compare/compare_inspector.h"

#include "ui/compare/costs_section.h"
#include "ui/compare/matrix_editor.h"
#include "ui/compare/scenario_editor.h"
#include "ui/document.h"
#include "ui/editors/part_section.h"

#include <QVBoxLayout>

namespace hearthplan::ui {
namespace {

PartSection* sectionOf(Document& document, const char* key) {
    return new PartSection({document, Subject::Root::Study}, *studyComponent().part(key));
}

} // namespace

CompareInspector::CompareInspector(Document& document, QWidget* parent)
    : Panel(parent), scenarios_(new ScenarioEditor(document)), matrix_(new MatrixEditor(document)),
      sizing_(sectionOf(document, "sizing")), rolling_(sectionOf(document, "rolling")),
      economics_(sectionOf(document, "economics")), costs_(new CostsSection(document)) {
    // The money comes first, as a scenario's long form would push it out of sight.
    for (QWidget* widget :
         std::initializer_list<QWidget*>{economics_, costs_, makeRule(), scenarios_, matrix_, sizing_, rolling_})
        column().addWidget(widget);
    sizing_->unfold();
    rolling_->unfold();
    connect(&document, &Document::studyChanged, this, &Panel::refreshIfSeen);
}

void CompareInspector::showKind(const std::string& key) {
    kind_ = key;
    scenarios_->setVisible(key == "scenarios");
    matrix_->setVisible(key == "matrix");
    sizing_->setVisible(key == "sizing");
    rolling_->setVisible(key == "rolling");
    economics_->setVisible(key != "rolling");
    costs_->setVisible(key != "rolling");
    column().itemAt(2)->widget()->setVisible(key == "scenarios" || key == "matrix");
    refreshIfSeen();
}

void CompareInspector::refresh() {
    if (kind_ == "scenarios")
        scenarios_->refresh();
    else if (kind_ == "matrix")
        matrix_->refresh();
    else
        (kind_ == "sizing" ? sizing_ : rolling_)->refresh();
    economics_->refresh();
    costs_->refresh();
}

} // namespace hearthplan::ui
