#include "ui/editors/inspector.h"

#include "ui/document.h"
#include "ui/editors/component_form.h"
#include "ui/editors/part_section.h"
#include "ui/theme.h"

#include <QLabel>
#include <QVBoxLayout>

namespace hearthplan::ui {

Inspector::Inspector(const Subject& subject, const std::vector<std::string>& partKeys, QWidget* parent)
    : QScrollArea(parent), subject_(subject), layout_(new QVBoxLayout(new QFrame)),
      own_(new ComponentForm(subject, false)) {
    QWidget* panel = layout_->parentWidget();
    panel->setProperty("role", "panel");
    layout_->setContentsMargins(12, 12, 12, 12);
    layout_->setSpacing(4);
    layout_->addWidget(own_);
    layout_->addSpacing(6);
    for (const std::string& key : partKeys)
        layout_->addWidget(sections_[key] = new PartSection(subject, *subject.component().part(key)));
    layout_->addStretch();
    QLabel* hint = makeLabel(tr("Values in italics are assumed. Type over one to change it, and empty it to go back."),
                             TextRole::Muted);
    hint->setWordWrap(true);
    layout_->addWidget(hint);

    setWidget(panel);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 46);
    connect(&subject.document(), &Document::studyChanged, this, &Inspector::refresh);
    connect(&subject.document(), &Document::selectionChanged, this, &Inspector::refresh);
}

void Inspector::addAtTop(QWidget* widget) {
    layout_->insertWidget(0, widget);
}

void Inspector::refresh() {
    widget()->setEnabled(subject_.exists());
    own_->refresh();
    for (const auto& [key, part] : sections_)
        part->refresh();
}

} // namespace hearthplan::ui
