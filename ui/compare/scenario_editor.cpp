#include "ui/compare/scenario_editor.h"

#include "study/compare/comparisons.h"
#include "study/compare/typical_measures.h"
#include "ui/compare/change_editor.h"
#include "ui/document.h"
#include "ui/theme.h"

#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace hearthplan::ui {

ScenarioEditor::ScenarioEditor(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), list_(new QListWidget), editor_(new ChangeEditor(document)) {
    list_->setObjectName("scenarioList");
    list_->setAccessibleName(tr("Scenarios"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(makeLabel(tr("Scenarios"), TextRole::Heading));
    layout->addWidget(list_);
    layout->addLayout(makeButtons());
    layout->addWidget(editor_);
    connect(list_, &QListWidget::currentRowChanged, this, &ScenarioEditor::refresh);
}

QLayout* ScenarioEditor::makeButtons() {
    auto* addButton = new QPushButton(lineIcon(QStringLiteral("add")), tr("Add"));
    auto* copyButton = new QPushButton(tr("Duplicate"));
    auto* removeButton = new QPushButton(tr("Remove"));
    addButton->setObjectName("addScenario");
    copyButton->setObjectName("duplicateScenario");
    removeButton->setObjectName("removeScenario");
    needingOne_ = {copyButton, removeButton};

    auto* menu = new QMenu(addButton);
    addButton->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        menu->addAction(tr("An empty scenario"), this, [this] { add({{"name", tr("Scenario").toStdString()}}); });
        menu->addAction(tr("A realistic SEMS"), this, [this] {
            add({{"name", tr("SEMS").toStdString()}, {"control", std::string("rolling")}});
        });
        menu->addSeparator();
        addTypicalMeasures(*menu, document_, [this](const QString&, const Record& measure) { add(measure); });
    });
    connect(copyButton, &QPushButton::clicked, this,
            [this] { add(document_.study().record().part("scenarios", list_->currentRow())); });
    connect(removeButton, &QPushButton::clicked, this, &ScenarioEditor::remove);

    auto* row = new QHBoxLayout;
    for (QWidget* button : {addButton, copyButton, removeButton})
        row->addWidget(button);
    return row;
}

void ScenarioEditor::refresh() {
    const std::span<const Record> scenarios = document_.study().record().parts("scenarios");
    const int count = static_cast<int>(scenarios.size());
    const int row = std::min(std::max(list_->currentRow(), 0), count - 1);
    const QSignalBlocker quiet(list_);
    while (list_->count() > count)
        delete list_->takeItem(count);
    while (list_->count() < count)
        list_->addItem(QString());
    for (int index = 0; index < count; ++index)
        list_->item(index)->setText(QString::fromStdString(nameIn(scenarios[index], "scenario", index)));
    list_->setCurrentRow(row);
    list_->setVisible(count > 0);
    list_->setFixedHeight(std::clamp(count, 1, 8) * std::max(list_->sizeHintForRow(0), 1) + 2 * list_->frameWidth());

    for (QWidget* button : needingOne_)
        button->setEnabled(row >= 0);
    editor_->present(row >= 0 ? std::optional(Path{{"scenarios", row}}) : std::nullopt);
}

void ScenarioEditor::add(Record scenario) {
    Record study = document_.study();
    const std::string name = wordsIn(scenario, "name", tr("Scenario").toStdString());
    const auto isTaken = [&](const std::string& candidate) {
        return std::ranges::any_of(study.parts("scenarios"),
                                   [&](const Record& other) { return wordsIn(other, "name", "") == candidate; });
    };
    std::string unique = name;
    for (int number = 2; isTaken(unique); ++number)
        unique = name + " (" + std::to_string(number) + ')';
    scenario.set("name", unique);
    study.addPart("scenarios", std::move(scenario));
    document_.apply({study, tr("Add a scenario")});
    refresh();
    list_->setCurrentRow(list_->count() - 1);
}

void ScenarioEditor::addSuggestions() {
    constexpr std::size_t suggestedCount = 4;
    Record study = document_.study();
    for (const MeasureGroup& group : typicalMeasures(document_.study(), document_.currentHousehold())) {
        if (study.parts("scenarios").size() < suggestedCount)
            study.addPart("scenarios", group.measures.front());
    }
    document_.apply({study, tr("Add scenarios")});
}

void ScenarioEditor::remove() {
    Record study = document_.study();
    study.removePart("scenarios", list_->currentRow());
    document_.apply({study, tr("Remove a scenario")});
}

} // namespace hearthplan::ui
