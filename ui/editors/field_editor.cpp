#include "ui/editors/field_editor.h"

#include "model/fields/tables.h"
#include "study/archetype_choices.h"
#include "study/value_text.h"
#include "study/wording.h"
#include "ui/document.h"
#include "ui/editors/names_editor.h"
#include "ui/editors/typed_editor.h"
#include "ui/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>

namespace hearthplan::ui {
namespace {

constexpr int besideWidth = 20;

/// The wheel scrolls the form, and must not change whatever happens to pass under the pointer.
class WheelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::Wheel)
            return false;
        event->ignore();
        return true;
    }
};

class ChoiceEditor : public FieldEditor {
public:
    ChoiceEditor(const Subject& subject, const Field& field, QWidget* parent)
        : FieldEditor(subject, field, parent), box_(new QComboBox(this)) {
        for (const Choice& choice : field.choices)
            box_->addItem(translated(choice.label));
        box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box_->setMaxVisibleItems(20);
        box_->setPlaceholderText(differingText());
        setControl(box_, true);
        connect(box_, &QComboBox::activated, this, [this, &field](int index) { commit(field.choices[index].value); });
    }

private:
    void present(const std::optional<Value>& value, bool /*isEntered*/) override {
        box_->setCurrentIndex(value ? field().choiceIndex(*value) : -1);
    }

    void presentDiffering() override { box_->setCurrentIndex(-1); }

    QComboBox* box_;
};

/// Its choices depend on the study's country and the building's use.
class ArchetypeEditor : public FieldEditor {
public:
    ArchetypeEditor(const Subject& subject, const Field& field, QWidget* parent)
        : FieldEditor(subject, field, parent), box_(new QComboBox(this)) {
        box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box_->setMaxVisibleItems(24);
        box_->setPlaceholderText(differingText());
        setControl(box_, true);
        addBeneath(box_);
        connect(box_, &QComboBox::activated, this, [this] {
            const std::string code = box_->currentData().toString().toStdString();
            commit(code.empty() ? std::nullopt : std::optional<Value>(code));
        });
    }

private:
    void present(const std::optional<Value>& value, bool /*isEntered*/) override {
        presentDiffering();
        const std::string code = value ? std::get<std::string>(*value) : "";
        const QString key = QString::fromStdString(code);
        if (box_->findData(key) < 0)
            box_->addItem(translated(archetypeLabel(code)), key);
        box_->setCurrentIndex(box_->findData(key));
    }

    void presentDiffering() override {
        box_->clear();
        box_->addItem(FieldEditor::tr("Suggest one"), QString());
        for (const Choice& choice :
             archetypeChoices(subject().document().study(), fabricTable().read(subject().entered()).use))
            box_->addItem(translated(choice.label), QString::fromStdString(std::get<std::string>(choice.value)));
        box_->setCurrentIndex(-1);
    }

    QComboBox* box_;
};

class FlagEditor : public FieldEditor {
public:
    FlagEditor(const Subject& subject, const Field& field, QWidget* parent)
        : FieldEditor(subject, field, parent), box_(new QCheckBox(this)) {
        setControl(box_, true);
        connect(box_, &QCheckBox::clicked, this, [this](bool checked) { commit(checked); });
    }

private:
    void present(const std::optional<Value>& value, bool /*isEntered*/) override {
        box_->setCheckState(value == Value(true) ? Qt::Checked : Qt::Unchecked);
        box_->setTristate(false);
    }

    void presentDiffering() override { box_->setCheckState(Qt::PartiallyChecked); }

    QCheckBox* box_;
};

} // namespace

FieldEditor* FieldEditor::create(const Subject& subject, const Field& field, QWidget* parent) {
    if (&field == fabricTable().field("archetype"))
        return new ArchetypeEditor(subject, field, parent);
    if (field.kind == FieldKind::NameList || field.namesHouseholds)
        return new NamesEditor(subject, field, parent);
    if (field.kind == FieldKind::Choice)
        return new ChoiceEditor(subject, field, parent);
    if (field.kind == FieldKind::Flag)
        return new FlagEditor(subject, field, parent);
    return new TypedEditor(subject, field, parent);
}

FieldEditor::FieldEditor(Subject subject, const Field& field, QWidget* parent)
    : QWidget(parent), subject_(std::move(subject)), field_(field), grid_(new QGridLayout(this)),
      label_(makeLabel(translated(field.label), TextRole::Body, this)), unit_(makeLabel({}, TextRole::Muted, this)),
      complaint_(makeLabel({}, TextRole::Error, this)) {
    setToolTip(helpText(field));
    label_->setWordWrap(true);
    int labelWidth = fontMetrics().horizontalAdvance(u'0') * 16;
    // A long German word has nowhere to break.
    for (const QString& word : label_->text().split(u' '))
        labelWidth = std::max(labelWidth, fontMetrics().horizontalAdvance(word) + 2);
    label_->setFixedWidth(labelWidth);
    unit_->setFixedWidth(fontMetrics().horizontalAdvance(QStringLiteral("W/(m² K)")) + 2);
    complaint_->setObjectName(subject_.nameOf(field.key) + QLatin1String(".complaint"));
    complaint_->hide();
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setHorizontalSpacing(4);
    grid_->setVerticalSpacing(1);
    grid_->setColumnStretch(1, 1);
    grid_->setColumnMinimumWidth(3, besideWidth);
    grid_->addWidget(label_, 0, 0);
    grid_->addWidget(complaint_, 2, 0, 1, 4);
}

void FieldEditor::setControl(QWidget* control, bool wide) {
    control_ = control;
    control->setObjectName(subject_.nameOf(field_.key));
    control->setAccessibleName(label_->text());
    control->setAccessibleDescription(translated(field_.help));
    control->setFocusPolicy(Qt::StrongFocus);
    control->installEventFilter(new WheelGuard(control));
    label_->setBuddy(control);
    grid_->addWidget(control, 0, 1, 1, wide ? 3 : 1);
    if (wide)
        unit_->hide();
    else
        grid_->addWidget(unit_, 0, 2);
}

void FieldEditor::addBeside(QWidget* widget) {
    widget->setFixedWidth(besideWidth);
    grid_->addWidget(widget, 0, 3);
}

void FieldEditor::addBeneath(QWidget* widget) {
    grid_->removeWidget(widget);
    widget->installEventFilter(new WheelGuard(widget));
    grid_->addWidget(widget, 1, 0, 1, 4);
}

void FieldEditor::refresh(const Record& entered, const Record& effective) {
    const bool isEntered = entered.find(field_.key) != nullptr;
    if (control_->font().italic() == isEntered) {
        QFont font = control_->font();
        font.setItalic(!isEntered);
        control_->setFont(font);
    }
    unit_->setText(shownUnit(field_, currencyOf(subject_.document().study())));
    complaint_->hide();
    if (subject_.differsIn(field_))
        presentDiffering();
    else
        present(field_.valueIn(effective), isEntered);
}

bool FieldEditor::commit(const std::optional<Value>& value, const QString& gesture) {
    const QString refusal = subject_.set(field_, value, gesture);
    if (refusal.isEmpty())
        revert();
    else
        complain(refusal);
    return refusal.isEmpty();
}

void FieldEditor::complain(const QString& message) {
    complaint_->setText(message);
    complaint_->show();
}

void FieldEditor::revert() {
    refresh(subject_.entered(), subject_.effective());
}

void FieldEditor::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu(this);
    QAction* reset = menu.addAction(tr("Use the assumed value"), this, [this] { commit(std::nullopt); });
    reset->setEnabled(subject_.isMany() || subject_.entered().find(field_.key));
    menu.exec(event->globalPos());
}

} // namespace hearthplan::ui
