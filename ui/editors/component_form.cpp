#include "ui/editors/component_form.h"

#include "study/wording.h"
#include "ui/editors/field_editor.h"
#include "ui/theme.h"

#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

QToolButton* makeFoldButton(const QString& text, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setProperty("role", "fold");
    button->setText(text);
    button->setCheckable(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIcon(lineIcon(QStringLiteral("folded")));
    QObject::connect(button, &QToolButton::toggled, button, [button](bool open) {
        button->setIcon(lineIcon(open ? QStringLiteral("unfolded") : QStringLiteral("folded")));
    });
    return button;
}

ComponentForm::ComponentForm(Subject subject, bool withParts, QWidget* parent)
    : QWidget(parent), subject_(std::move(subject)), withParts_(withParts), layout_(new QVBoxLayout(this)) {
    layout_->setContentsMargins(0, 0, 0, 0);
    layout_->setSpacing(5);
    addEntries(false);
    const Component& component = subject_.component();
    if (std::ranges::any_of(component.fields, &Field::isAdvanced) ||
        (withParts && std::ranges::any_of(component.parts, &Part::isAdvanced))) {
        moreButton_ = makeFoldButton(tr("More"), this);
        moreButton_->setObjectName(subject_.nameOf("more"));
        layout_->addWidget(moreButton_);
        connect(moreButton_, &QToolButton::toggled, this, &ComponentForm::showMore);
    }
}

void ComponentForm::addEntries(bool advanced) {
    QWidget* holder = advanced ? more_ : this;
    const Component& component = subject_.component();
    for (const Field& field : component.fields) {
        if (field.isAdvanced == advanced && !field.isHidden)
            holder->layout()->addWidget(
                editors_.emplace_back(&field, FieldEditor::create(subject_, field, holder)).second);
    }
    for (const Part& part : component.parts) {
        if (!withParts_ || part.isAdvanced != advanced)
            continue;
        QLabel* heading = makeLabel(translated(part.label), TextRole::Muted, holder);
        heading->setToolTip(translated(part.help));
        heading->setContentsMargins(0, 6, 0, 0);
        holder->layout()->addWidget(heading);
        holder->layout()->addWidget(parts_.emplace_back(new ComponentForm(subject_.part(part.key), true, holder)));
    }
}

/// The folded fields are made only when asked for, which keeps the window quick to open.
void ComponentForm::showMore(bool more) {
    if (!more_) {
        more_ = new QWidget(this);
        auto* inner = new QVBoxLayout(more_);
        inner->setContentsMargins(0, 0, 0, 0);
        inner->setSpacing(layout_->spacing());
        layout_->addWidget(more_);
        addEntries(true);
        refresh();
    }
    more_->setVisible(more);
}

void ComponentForm::refresh() {
    const Component& component = subject_.component();
    const Record entered = subject_.entered();
    const Record effective = subject_.effective();
    for (const auto& [field, editor] : editors_) {
        editor->refresh(entered, effective);
        editor->setVisible(component.applies(*field, effective));
    }
    for (ComponentForm* part : parts_)
        part->refresh();

    if (moreButton_) {
        // Something entered out of sight would otherwise explain a result to nobody.
        auto hiddenCount = std::ranges::count_if(
            component.fields, [&](const Field& field) { return field.isAdvanced && entered.find(field.key); });
        for (const Part& part : component.parts)
            hiddenCount += part.isAdvanced ? std::ssize(entered.part(part.key).values()) : 0;
        moreButton_->setText(hiddenCount == 0 ? tr("More") : tr("More (%1 entered)").arg(hiddenCount));
    }
}

} // namespace hearthplan::ui
