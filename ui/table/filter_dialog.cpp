#include "ui/table/filter_dialog.h"

#include "study/value_text.h"
#include "study/wording.h"
#include "ui/table/building_model.h"
#include "ui/table/column_menu.h"
#include "ui/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include <cmath>

namespace hearthplan::ui {
namespace {

enum class Relation { Is, IsNot, Contains, Below, AtLeast, IsUnknown };
enum class Scope { All, Narrow, Add };

bool meets(const Cell& cell, Relation relation, const QString& text) {
    const auto* number = std::get_if<Number>(&cell);
    const double wanted = typedNumber(text).value_or(std::nan(""));
    const bool isSame = number ? std::abs(number->value - wanted) < 0.5 * std::pow(10.0, -std::max(number->decimals, 2))
                               : formatted(cell).compare(text, Qt::CaseInsensitive) == 0;
    switch (relation) {
    case Relation::Is:
        return isSame;
    case Relation::IsNot:
        return !isSame;
    case Relation::Contains:
        return formatted(cell).contains(text, Qt::CaseInsensitive);
    case Relation::Below:
        return number && number->value < wanted;
    case Relation::AtLeast:
        return number && number->value >= wanted;
    case Relation::IsUnknown:
        break;
    }
    return formatted(cell) == u"–";
}

} // namespace

FilterDialog::FilterDialog(BuildingModel& model, Selection selected, const std::string& key, QWidget* parent)
    : QDialog(parent), model_(model), selected_(std::move(selected)), column_(new QPushButton),
      relation_(new QComboBox), value_(new QComboBox), scope_(new QComboBox), count_(makeLabel({}, TextRole::Muted)) {
    setWindowTitle(tr("Select by a filter"));
    column_->setAutoDefault(false);
    column_->setMenu(new QMenu(column_));
    connect(column_->menu(), &QMenu::aboutToShow, this, [this] {
        fillColumnMenu(
            *column_->menu(), model_.allColumns(), [this](const std::string& other) { return other == key_; },
            [this](const std::string& other) { chooseColumn(other); });
        column_->menu()->addAction(tr("Name"), this, [this] { chooseColumn("name"); });
    });
    relation_->setObjectName("relation");
    relation_->addItems(
        {tr("is"), tr("is not"), tr("contains"), tr("is below"), tr("is at least"), tr("is not given")});
    value_->setObjectName("value");
    value_->setEditable(true);
    value_->setCompleter(nullptr);
    value_->setMinimumContentsLength(18);
    scope_->addItems({tr("Among all buildings"), tr("Among those selected"), tr("In addition to those selected")});
    auto* buttons = makeOkAndCancel(this);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Select"));

    auto* grid = new QGridLayout(this);
    grid->addWidget(column_, 0, 0);
    grid->addWidget(relation_, 0, 1);
    grid->addWidget(value_, 0, 2);
    grid->addWidget(scope_, 1, 0);
    grid->addWidget(count_, 1, 1, 1, 2);
    grid->addWidget(buttons, 2, 0, 1, 3);
    for (QComboBox* box : {relation_, value_, scope_})
        connect(box, &QComboBox::currentTextChanged, this, &FilterDialog::count);
    chooseColumn(key);
}

void FilterDialog::chooseColumn(const std::string& key) {
    key_ = key;
    const BuildingColumn& column = columnNamed(model_.allColumns(), key);
    cells_ = model_.cellsOf(column);
    std::set<QString> texts;
    for (const Cell& cell : cells_) {
        if (const auto* text = std::get_if<QString>(&cell); text && texts.size() < 100)
            texts.insert(*text);
    }
    column_->setText(column.heading());
    value_->clear();
    value_->addItems({texts.begin(), texts.end()});
    relation_->setCurrentIndex(static_cast<int>(texts.empty() ? Relation::AtLeast : Relation::Is));
    value_->setFocus();
    count();
}

Selection FilterDialog::selection() const {
    const auto scope = static_cast<Scope>(scope_->currentIndex());
    Selection found = scope == Scope::Add ? selected_ : Selection();
    for (int index = 0; index < std::ssize(cells_); ++index) {
        if ((scope != Scope::Narrow || selected_.contains(index)) &&
            meets(cells_[index], static_cast<Relation>(relation_->currentIndex()), value_->currentText().trimmed()))
            found.insert(index);
    }
    return found;
}

void FilterDialog::count() {
    count_->setText(tr("%1 of %2 buildings").arg(selection().size()).arg(cells_.size()));
}

} // namespace hearthplan::ui
