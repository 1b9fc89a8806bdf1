#include "ui/compare/matrix_editor.h"

#include "model/fields/planning_tables.h"
#include "study/compare/comparisons.h"
#include "study/wording.h"
#include "ui/compare/change_editor.h"
#include "ui/document.h"
#include "ui/editors/component_form.h"
#include "ui/theme.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace hearthplan::ui {
namespace {

void matchChildren(QTreeWidgetItem& parent, int count) {
    while (parent.childCount() > count)
        delete parent.takeChild(count);
    while (parent.childCount() < count) {
        auto* child = new QTreeWidgetItem;
        parent.addChild(child);
        child->setExpanded(true);
    }
}

} // namespace

MatrixEditor::MatrixEditor(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), count_(makeLabel({}, TextRole::Muted)), tree_(new QTreeWidget),
      settings_(new ComponentForm({document, Subject::Root::Study, {{"matrix"}}}, false)),
      editor_(new ChangeEditor(document)) {
    count_->setObjectName("combinationCount");
    tree_->setObjectName("matrixTree");
    tree_->setAccessibleName(tr("Options"));
    tree_->setHeaderHidden(true);
    tree_->setIndentation(14);
    tree_->setFixedHeight(20 * fontMetrics().height());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(makeLabel(tr("Options"), TextRole::Heading));
    layout->addWidget(count_);
    layout->addWidget(tree_);
    layout->addLayout(makeButtons());
    layout->addWidget(settings_);
    layout->addWidget(editor_);
    connect(tree_, &QTreeWidget::currentItemChanged, this, &MatrixEditor::refresh);
    connect(tree_, &QTreeWidget::itemChanged, this, &MatrixEditor::tick);
}

QLayout* MatrixEditor::makeButtons() {
    auto* addButton = new QPushButton(lineIcon(QStringLiteral("add")), tr("Add"));
    auto* removeButton = new QPushButton(tr("Remove"));
    addButton->setObjectName("addOption");
    removeButton->setObjectName("removeOption");
    removeButton_ = removeButton;
    addButton->setMenu(new QMenu(addButton));
    connect(addButton->menu(), &QMenu::aboutToShow, this, [this, menu = addButton->menu()] { fillAddMenu(*menu); });
    connect(removeButton, &QPushButton::clicked, this, &MatrixEditor::remove);

    auto* row = new QHBoxLayout;
    row->addWidget(addButton);
    row->addWidget(removeButton);
    return row;
}

void MatrixEditor::fillAddMenu(QMenu& menu) {
    menu.clear();
    const Record empty{{"name", tr("Option").toStdString()}};
    if (QTreeWidgetItem* item = tree_->currentItem()) {
        const QString component = (item->parent() ? item->parent() : item)->text(0);
        const Record copy = item->parent() ? document_.study().record().at(*pathOf(item)) : empty;
        menu.addAction(tr("Another option for “%1”").arg(QString(component).replace(u'&', QLatin1String("&&"))), this,
                       [=, this] { addOption(component, copy); });
    }
    menu.addAction(tr("A new component"), this,
                   [this, empty] { addOption(tr("Component %1").arg(tree_->topLevelItemCount() + 1), empty); });
    menu.addSeparator();
    addTypicalMeasures(menu, document_,
                       [this](const QString& group, const Record& measure) { addOption(group, measure); });
}

void MatrixEditor::refresh() {
    const Record& study = document_.study();
    const bool exists = !study.parts("matrix").empty();
    fillTree(study.part("matrix"));
    for (QWidget* widget : std::initializer_list<QWidget*>{count_, tree_, settings_})
        widget->setVisible(exists);
    settings_->refresh();
    removeButton_->setEnabled(tree_->currentItem() != nullptr);
    editor_->present(pathOf(tree_->currentItem()));
}

void MatrixEditor::fillTree(const Record& matrix) {
    const QSignalBlocker quiet(tree_);
    QFont strong = tree_->font();
    strong.setWeight(QFont::DemiBold);
    const std::span<const Record> components = matrix.parts("components");
    matchChildren(*tree_->invisibleRootItem(), static_cast<int>(components.size()));
    double combinations = 1;
    for (int index = 0; index < std::ssize(components); ++index) {
        QTreeWidgetItem& parent = *tree_->topLevelItem(index);
        parent.setText(0, QString::fromStdString(nameIn(components[index], "component", index)));
        parent.setFont(0, strong);
        const std::span<const Record> options = components[index].parts("options");
        matchChildren(parent, static_cast<int>(options.size()));
        int tickedCount = 0;
        for (int position = 0; position < std::ssize(options); ++position) {
            const bool isTicked = optionTable().read(options[position]).isTicked;
            parent.child(position)->setText(0, QString::fromStdString(nameIn(options[position], "option", position)));
            parent.child(position)->setCheckState(0, isTicked ? Qt::Checked : Qt::Unchecked);
            tickedCount += isTicked ? 1 : 0;
        }
        combinations *= std::max(1, tickedCount);
    }
    count_->setText(tr("%1 combinations, with and without SEMS").arg(formatted(Number{combinations})));
}

std::optional<Path> MatrixEditor::pathOf(QTreeWidgetItem* item) const {
    if (!item)
        return std::nullopt;
    QTreeWidgetItem* parent = item->parent();
    const Path component{{"matrix"}, {"components", tree_->indexOfTopLevelItem(parent ? parent : item)}};
    return parent ? component / PathStep{"options", parent->indexOfChild(item)} : component;
}

void MatrixEditor::tick(QTreeWidgetItem* item) {
    const Path path = *pathOf(item);
    Record study = document_.study();
    Record option = study.at(path);
    option.set("ticked", item->checkState(0) == Qt::Checked ? std::nullopt : std::optional<Value>(false));
    study.replace(path, option);
    document_.apply({study, tr("Tick an option")});
}

void MatrixEditor::addOption(const QString& component, const Record& option) {
    int index = 0;
    while (index < tree_->topLevelItemCount() && tree_->topLevelItem(index)->text(0) != component)
        ++index;
    const Path path{{"matrix"}, {"components", index}};
    Record study = document_.study();
    Record owner = study.at(path);
    if (index == tree_->topLevelItemCount()) {
        owner.set("name", component.toStdString());
        owner.addPart("options", {{"name", tr("As it is").toStdString()}});
    }
    owner.addPart("options", option);
    study.replace(path, owner);
    document_.apply({study, tr("Add an option")});
    refresh();
    if (QTreeWidgetItem* parent = tree_->topLevelItem(index))
        tree_->setCurrentItem(parent->child(parent->childCount() - 1));
}

void MatrixEditor::remove() {
    Path path = *pathOf(tree_->currentItem());
    const PathStep last = path.back();
    path.pop_back();
    Record study = document_.study();
    Record owner = study.at(path);
    owner.removePart(last.key, last.index);
    study.replace(path, owner);
    if (study.part("matrix").parts("components").empty())
        study.setParts("matrix", {});
    document_.apply({study, tr("Remove from the matrix")});
}

} // namespace hearthplan::ui
