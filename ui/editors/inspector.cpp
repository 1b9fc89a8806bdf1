#include "ui/editors/inspector.h"

#include "ui/document.h"
#include "ui/editors/component_form.h"
#include "ui/editors/part_section.h"

#include <QVBoxLayout>

namespace hearthplan::ui {

Inspector::Inspector(const Subject& subject, const std::vector<std::string>& partKeys, QWidget* parent)
    : Panel(parent), subject_(subject), own_(new ComponentForm(subject, false)) {
    column().addWidget(own_);
    column().addSpacing(6);
    for (const std::string& key : partKeys)
        column().addWidget(sections_[key] = new PartSection(subject, *subject.component().part(key)));
    connect(&subject.document(), &Document::studyChanged, this, &Panel::refreshIfSeen);
    connect(&subject.document(), &Document::selectionChanged, this, &Panel::refreshIfSeen);
}

void Inspector::addAtTop(QWidget* widget) {
    column().insertWidget(0, widget);
}

void Inspector::refresh() {
    widget()->setEnabled(subject_.exists());
    own_->refresh();
    for (const auto& [key, part] : sections_)
        part->refresh();
}

} // namespace hearthplan::ui
