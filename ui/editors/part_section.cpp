#include "ui/editors/part_section.h"

#include "building/device_catalogue.h"
#include "study/value_text.h"
#include "study/wording.h"
#include "ui/document.h"
#include "ui/editors/component_form.h"
#include "ui/editors/panel.h"
#include "ui/theme.h"

#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>
#include <QToolButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

namespace {

/// Null if the catalogue has nothing for this part.
QWidget* makeCatalogueBox(const Subject& device, const Part& part) {
    auto menu = std::make_unique<QMenu>();
    for (const CatalogueDevice& entry : deviceCatalogue()) {
        if (entry.part == part.key) {
            const QString label = translated(entry.label);
            menu->addAction(label, [device, &entry, label] {
                device.enter(entry.entries, PartSection::tr("Pick “%1”").arg(label));
            });
        }
    }
    if (menu->isEmpty())
        return nullptr;
    auto* button = new QPushButton(PartSection::tr("Pick a typical one"));
    button->setObjectName(device.nameOf("catalogue"));
    menu->setParent(button, menu->windowFlags());
    button->setMenu(menu.release());
    return button;
}

QString insulatedElements(const Record& insulation, const Component& table) {
    QStringList labels;
    for (const Field& field : table.fields) {
        if (!field.isAdvanced && numberIn(insulation, field.key, 0) > 0)
            labels += translated(field.label);
    }
    return labels.size() > 2 ? PartSection::tr("%1 elements").arg(labels.size()) : labels.join(QLatin1String(", "));
}

} // namespace

PartSection::PartSection(Subject owner, const Part& part, QWidget* parent)
    : QWidget(parent), owner_(std::move(owner)), part_(part), fold_(makeFoldButton(translated(part.label), this)),
      summary_(makeLabel({}, TextRole::Muted, this)), body_(new QWidget(this)), items_(new QVBoxLayout) {
    QFont strong = fold_->font();
    strong.setWeight(QFont::DemiBold);
    fold_->setFont(strong);
    fold_->setObjectName(owner_.nameOf(part.key) + QLatin1String(".fold"));
    fold_->setToolTip(translated(part.help));
    summary_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* header = new QHBoxLayout;
    header->addWidget(fold_);
    header->addWidget(summary_, 1);
    if (part.presence != Presence::Always) {
        switch_ = new QCheckBox(this);
        switch_->setObjectName(owner_.nameOf(part.key));
        switch_->setAccessibleName(fold_->text());
        switch_->setToolTip(tr("Add or remove"));
        header->addWidget(switch_);
        connect(switch_, &QCheckBox::clicked, this, &PartSection::setPresent);
    }

    auto* inside = new QVBoxLayout(body_);
    inside->setContentsMargins(6, 0, 0, 6);
    inside->addLayout(items_);
    if (part.presence != Presence::Always) {
        auto* add = new QPushButton(lineIcon(QStringLiteral("add")),
                                    part.presence == Presence::OneOrMore ? tr("Add an array") : tr("Add"));
        add->setObjectName(owner_.nameOf(part.key) + QLatin1String(".add"));
        inside->addWidget(add_ = add, 0, Qt::AlignLeft);
        connect(add, &QPushButton::clicked, this, [this] { owner_.addPart(part_, static_cast<int>(forms_.size())); });
    }

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(makeRule(this));
    layout->addLayout(header);
    layout->addWidget(body_);
    body_->hide();
    connect(fold_, &QToolButton::toggled, this, &PartSection::refresh);
    connect(fold_, &QToolButton::clicked, this, &PartSection::scrollIntoView);
}

void PartSection::addAtBottom(QWidget* widget) {
    body_->layout()->addWidget(widget);
}

void PartSection::unfold() {
    fold_->setChecked(true);
}

void PartSection::setPresent(bool present) {
    if (present)
        owner_.addPart(part_);
    else
        owner_.removePart(part_);
    fold_->setChecked(present);
    scrollIntoView();
}

void PartSection::scrollIntoView() {
    // Once the layouts have made room for it.
    QTimer::singleShot(30, this, [this] {
        for (QWidget* above = parentWidget(); above; above = above->parentWidget()) {
            if (auto* area = qobject_cast<QScrollArea*>(above)) {
                area->ensureWidgetVisible(this, 0, 0);
                area->ensureWidgetVisible(fold_, 0, 0);
            }
        }
    });
}

void PartSection::refresh() {
    const int count =
        part_.presence == Presence::Always ? 1 : static_cast<int>(owner_.entered().parts(part_.key).size());
    if (switch_) {
        const bool differs = owner_.differsIn(part_);
        switch_->setCheckState(differs ? Qt::PartiallyChecked : count > 0 ? Qt::Checked : Qt::Unchecked);
        switch_->setTristate(differs);
        add_->setVisible(count == 0 || part_.presence != Presence::Optional);
    }
    summary_->setText(summary(count));
    body_->setVisible(fold_->isChecked());
    if (fold_->isChecked()) {
        matchForms(count);
        for (const auto& [item, form] : forms_)
            form->refresh();
    }
}

void PartSection::matchForms(int count) {
    for (; std::ssize(forms_) > count; forms_.pop_back()) {
        // Later, since the change may have come from a button inside it.
        forms_.back().first->hide();
        forms_.back().first->deleteLater();
    }
    while (std::ssize(forms_) < count)
        items_->addWidget(makeItem(static_cast<int>(forms_.size())));
}

QWidget* PartSection::makeItem(int index) {
    auto* item = new QWidget(body_);
    auto* layout = new QVBoxLayout(item);
    layout->setContentsMargins(0, 0, 0, 0);
    if (const bool isArray = part_.presence == Presence::OneOrMore; isArray || part_.presence == Presence::List) {
        auto* remove = new QToolButton(item);
        remove->setIcon(lineIcon(QStringLiteral("remove")));
        remove->setAutoRaise(true);
        remove->setToolTip(isArray ? tr("Remove this array") : tr("Remove this one"));
        remove->setAccessibleName(remove->toolTip());
        connect(remove, &QToolButton::clicked, this, [this, index] { owner_.removePart(part_, index); });
        auto* header = new QHBoxLayout;
        header->addWidget(makeLabel((isArray ? tr("Array %1") : tr("Number %1")).arg(index + 1), TextRole::Muted), 1);
        header->addWidget(remove);
        layout->addLayout(header);
    }
    if (QWidget* catalogue = makeCatalogueBox(owner_.part(part_.key, index), part_))
        layout->addWidget(catalogue);
    layout->addWidget(forms_.emplace_back(item, new ComponentForm(owner_.part(part_.key, index), true, item)).second);
    return item;
}

/// The first field says the most: a type, or a size.
QString PartSection::summary(int count) const {
    if (part_.key == "weather" && owner_.part(part_.key).entered().find("temperature_c"))
        return tr("your own");
    if (part_.key == "monthly_kwh")
        return tr("%1 of 12").arg(owner_.part(part_.key).entered().values().size());
    const Field& first = part_.component->fields.front();
    const QString unit = shownUnit(first, currencyOf(owner_.document().study()));
    QStringList values;
    for (int index = 0; index < count; ++index) {
        const Record record = owner_.part(part_.key, index).effective();
        const std::optional<Value> value = first.valueIn(record);
        const auto* series = value ? std::get_if<Series>(&*value) : nullptr;
        if (owner_.part(part_.key, index).differsIn(first))
            return tr("varies");
        if (series && series->data())
            return tr("from a file");
        if (value)
            values += valueText(first, *value, 4);
    }
    if (switch_ && owner_.differsIn(part_))
        return tr("varies");
    if (count == 0)
        return part_.isChange ? tr("as it is") : tr("none");
    if (part_.presence == Presence::List)
        return QString::number(count);
    if (part_.key == "insulation")
        return insulatedElements(owner_.part(part_.key).effective(), *part_.component);
    if (values.isEmpty())
        return {};
    const QString list = values.join(QLatin1String(" + "));
    if (first.unit.empty() && first.kind != FieldKind::Choice)
        return tr("%1: %2").arg(translated(first.label), (list + u' ' + unit).trimmed());
    return (list + u' ' + unit).trimmed();
}

} // namespace hearthplan::ui
