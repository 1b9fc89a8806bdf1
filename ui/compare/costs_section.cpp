#include "ui/compare/costs_section.h"

#include "study/wording.h"
#include "ui/editors/component_form.h"
#include "ui/editors/panel.h"
#include "ui/theme.h"

#include <QComboBox>
#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

CostsSection::CostsSection(Document& document, QWidget* parent)
    : QWidget(parent), costs_(document, Subject::Root::Study, {{"costs"}}),
      fold_(makeFoldButton(translated(Text::tr("Prices and subsidies")), this)), body_(new QWidget(this)),
      general_(new ComponentForm(costs_, false)), technologies_(new QComboBox), help_(makeLabel({}, TextRole::Muted)) {
    QFont strong = fold_->font();
    strong.setWeight(QFont::DemiBold);
    fold_->setFont(strong);
    fold_->setObjectName("costs.fold");
    help_->setWordWrap(true);
    technologies_->setObjectName("technology");
    technologies_->setAccessibleName(translated(Text::tr("Technology")));
    technologies_->setMaxVisibleItems(30);
    for (const Part& part : costs_.component().parts)
        technologies_->addItem(translated(part.label));

    auto* inside = new QVBoxLayout(body_);
    inside->setContentsMargins(6, 0, 0, 6);
    inside->addWidget(general_);
    inside->addWidget(technologies_);
    inside->addWidget(help_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(makeRule());
    layout->addWidget(fold_);
    layout->addWidget(body_);
    connect(fold_, &QToolButton::toggled, this, &CostsSection::refresh);
    connect(technologies_, &QComboBox::currentIndexChanged, this, &CostsSection::refresh);
}

void CostsSection::refresh() {
    body_->setVisible(fold_->isChecked());
    if (!fold_->isChecked())
        return;
    const std::vector<Part>& parts = costs_.component().parts;
    for (int index = 0; index < std::ssize(parts); ++index) {
        const bool isEntered = !costs_.entered().part(parts[index].key).values().empty();
        technologies_->setItemText(
            index, translated(isEntered ? Text::tr("%1 (entered)").arg(parts[index].label) : parts[index].label));
    }
    if (const int index = technologies_->currentIndex(); std::exchange(shown_, index) != index) {
        delete form_;
        body_->layout()->addWidget(form_ = new ComponentForm(costs_.part(parts[index].key), false));
        help_->setText(translated(parts[index].help));
        help_->setVisible(!parts[index].help.empty());
    }
    general_->refresh();
    form_->refresh();
}

} // namespace hearthplan::ui
