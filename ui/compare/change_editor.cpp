#include "ui/compare/change_editor.h"

#include "study/compare/typical_measures.h"
#include "study/wording.h"
#include "ui/document.h"
#include "ui/editors/component_form.h"
#include "ui/editors/part_section.h"
#include "ui/theme.h"

#include <QLabel>
#include <QMenu>
#include <QVBoxLayout>

namespace hearthplan::ui {

ChangeEditor::ChangeEditor(Document& document, QWidget* parent) : QWidget(parent), document_(document) {
    (new QVBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
}

void ChangeEditor::present(const std::optional<Path>& path) {
    if (std::exchange(path_, path) != path) {
        if (QWidget* old = std::exchange(body_, nullptr)) {
            // Later, since the change may have come from a control inside it.
            old->hide();
            old->deleteLater();
        }
        sections_.clear();
        if (path)
            build(*path);
    }
    if (!path)
        return;
    form_->refresh();
    for (PartSection* section : sections_)
        section->refresh();
}

void ChangeEditor::build(const Path& path) {
    const Subject subject(document_, Subject::Root::Study, path);
    body_ = new QWidget(this);
    auto* column = new QVBoxLayout(body_);
    column->setContentsMargins(0, 6, 0, 0);
    column->setSpacing(4);
    column->addWidget(form_ = new ComponentForm(subject, false));
    std::vector<const Part*> parts;
    for (const Part& part : subject.component().parts) {
        if (part.isChange && (part.key != "construction" || document_.study().hasMap()))
            parts.push_back(&part);
    }
    std::stable_partition(parts.begin(), parts.end(),
                          [&](const Part* part) { return !subject.entered().parts(part->key).empty(); });
    for (const Part* part : parts) {
        if (sections_.empty())
            column->addWidget(makeLabel(translated(Text::tr("Tick what it adds or changes:")), TextRole::Muted));
        column->addWidget(sections_.emplace_back(new PartSection(subject, *part)));
    }
    layout()->addWidget(body_);
}

void addTypicalMeasures(QMenu& menu, const Document& document,
                        const std::function<void(const QString&, const Record&)>& take) {
    for (const MeasureGroup& group : typicalMeasures(document.study(), document.currentHousehold())) {
        QMenu* inner = menu.addMenu(translated(group.label));
        for (const Record& measure : group.measures)
            inner->addAction(QString::fromStdString(wordsIn(measure, "name", "")),
                             [take, label = inner->title(), measure] { take(label, measure); });
    }
}

} // namespace hearthplan::ui
