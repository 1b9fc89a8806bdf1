#include "ui/editors/names_editor.h"

#include "model/study.h"
#include "study/value_text.h"
#include "study/wording.h"
#include "ui/document.h"

#include <QMenu>
#include <QPushButton>

namespace hearthplan::ui {
namespace {

/// More than this are better picked on the map or in the table.
constexpr int mostListed = 40;

QString asMenuText(QString text) {
    return text.replace(u'&', QLatin1String("&&"));
}

} // namespace

NamesEditor::NamesEditor(const Subject& subject, const Field& field, QWidget* parent)
    : FieldEditor(subject, field, parent), button_(new QPushButton(this)), menu_(new QMenu(button_)) {
    button_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button_->setStyleSheet(QStringLiteral("QPushButton { text-align: left; padding: 3px 5px; }"));
    button_->setMenu(menu_);
    setControl(button_, true);
    connect(menu_, &QMenu::aboutToShow, this, &NamesEditor::fillMenu);
}

void NamesEditor::present(const std::optional<Value>& value, bool /*isEntered*/) {
    const auto* one = value ? std::get_if<std::string>(&*value) : nullptr;
    names_ = one ? Names{*one} : value ? std::get<Names>(*value) : Names();
    const QString text = value ? valueText(field(), *value) : translated(field().assumption);
    button_->setText(
        asMenuText(fontMetrics().elidedText(text, Qt::ElideRight, fontMetrics().horizontalAdvance(u'0') * 19)));
}

void NamesEditor::presentDiffering() {
    button_->setText(differingText());
}

void NamesEditor::fillMenu() {
    menu_->clear();
    const auto addName = [this](const std::string& name) {
        QAction* action = menu_->addAction(asMenuText(valueText(field(), name)), this, [this, name] { toggle(name); });
        action->setCheckable(true);
        action->setChecked(std::ranges::count(names_, name) > 0);
    };
    for (const Choice& choice : field().choices)
        addName(std::get<std::string>(choice.value));
    if (!field().namesHouseholds)
        return;

    const QString usual = translated(field().assumption);
    menu_->addAction(usual.left(1).toUpper() + usual.mid(1), this, [this] { commit(std::nullopt); });
    addSelectionEntry();
    menu_->addSeparator();
    const Study& study = subject().document().study();
    for (int index = 0; index < std::min(householdCount(study), mostListed); ++index)
        addName(householdName(study, index));
}

void NamesEditor::addSelectionEntry() {
    const Names selected = subject().document().selectedNames();
    const bool isList = field().kind == FieldKind::NameList;
    const Text label =
        isList ? Text::tr("Those selected on the Buildings page (%1)").arg(static_cast<double>(selected.size()))
               : Text::tr("The one selected on the Buildings page");
    menu_
        ->addAction(translated(label), this,
                    [this, selected, isList] { commit(isList ? Value(selected) : Value(selected.front())); })
        ->setEnabled(!selected.empty());
}

void NamesEditor::toggle(const std::string& name) {
    Names names = names_;
    if (std::erase(names, name) == 0)
        names.push_back(name);
    if (field().kind != FieldKind::NameList)
        commit(name);
    else
        commit(names.empty() ? std::nullopt : std::optional<Value>(names));
}

} // namespace hearthplan::ui
