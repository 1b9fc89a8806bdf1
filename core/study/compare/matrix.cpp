#include "study/compare/matrix.h"

#include "model/changes.h"
#include "model/fields/planning_tables.h"
#include "study/compare/comparisons.h"
#include "study/wording.h"

namespace hearthplan {

Matrix::Matrix(const Study& study)
    : study_(study), settings_(matrixTable().read(study.record().part("matrix"))),
      households_(householdsNamed(study, settings_.households)) {
    const Record matrix = study.record().part("matrix");
    double runs = 2.0 * static_cast<double>(std::max<std::size_t>(1, households_.size()));
    for (int index = 0; index < std::ssize(matrix.parts("components")); ++index) {
        const Record record = matrix.part("components", index);
        const Value* held = record.find("held");
        Component component{nameIn(record, "component", index), {}, held && std::get<bool>(*held)};
        for (int position = 0; position < std::ssize(record.parts("options")); ++position) {
            if (const Record option = record.part("options", position); optionTable().read(option).isTicked)
                component.options.push_back({nameIn(option, "option", position), option});
        }
        if (component.options.size() == 1)
            layers_.emplace_back(component.options.front().change);
        if (component.options.size() > 1) {
            runs *= static_cast<double>(component.options.size());
            layers_.emplace_back(static_cast<int>(components_.size()));
            components_.push_back(std::move(component));
        }
    }
    checkRunCount("matrix", runs);
    components_.push_back(
        {"SEMS", {{translated(Text::tr("without")).toStdString()}, {translated(Text::tr("with")).toStdString()}}});

    strides_.assign(components_.size() + 1, 1);
    for (std::size_t index = components_.size(); index-- > 0;)
        strides_[index] = strides_[index + 1] * static_cast<int>(components_[index].options.size());
}

int Matrix::optionIn(int combination, int component) const {
    return combination % strides_[component] / strides_[component + 1];
}

int Matrix::with(int combination, int component, int option) const {
    return combination + (option - optionIn(combination, component)) * strides_[component + 1];
}

bool Matrix::keepsHeld(int combination) const {
    for (int component = 0; component < std::ssize(components_); ++component) {
        if (components_[component].isHeld && optionIn(combination, component) != 0)
            return false;
    }
    return true;
}

std::vector<Matrix::Move> Matrix::moves() const {
    std::vector<Move> all;
    for (int component = 0; component < std::ssize(components_); ++component) {
        for (int from = 0; from < std::ssize(components_[component].options); ++from) {
            for (int to = from + 1; to < std::ssize(components_[component].options); ++to)
                all.push_back({component, from, to});
        }
    }
    return all;
}

Record Matrix::entriesOf(int household, int combination) const {
    Record entered = study_.record().part("households", household);
    for (const std::variant<int, Record>& layer : layers_) {
        const int* component = std::get_if<int>(&layer);
        entered =
            withChange(entered, component ? components_[*component].options[optionIn(combination, *component)].change
                                          : std::get<Record>(layer));
    }
    return entered;
}

Course Matrix::courseOf(int combination) const {
    std::vector<Purchase> lumps;
    for (int component = 0; component < semsComponent(); ++component) {
        if (const int option = optionIn(combination, component); option > 0)
            std::ranges::move(lumpsOf(optionTable().read(components_[component].options[option].change)),
                              std::back_inserter(lumps));
    }
    const Control control = optionIn(combination, semsComponent()) == 1 ? Control::Sems : Control::Rules;
    Course course;
    for (const int index : households_) {
        const Record today = entriesOf(index, 0);
        course.push_back({{index, withGeneratorKept(study_, index, today, entriesOf(index, combination)), control,
                           Text::tr("matrix (%1)").arg(describe(combination))},
                          today,
                          lumps});
    }
    return course;
}

Text Matrix::describe(int combination, int skipped) const {
    Text list;
    for (int index = 0; index < std::ssize(components_); ++index) {
        const int option = optionIn(combination, index);
        if (option == 0 || index == skipped)
            continue;
        const Component& component = components_[index];
        const Text item = index == semsComponent()
                              ? Text::tr("SEMS")
                              : Text::tr("%1: %2").arg(component.name).arg(component.options[option].name);
        list = list.empty() ? item : Text::tr("%1; %2").arg(list).arg(item);
    }
    return list.empty() ? Text::tr("as at the start") : list;
}

Text Matrix::describe(const Move& move) const {
    const Component& component = components_[move.component];
    if (move.component == semsComponent())
        return move.to == 1 ? Text::tr("SEMS") : Text::tr("No SEMS");
    if (move.from == 0)
        return Text::tr("%1: %2").arg(component.name).arg(component.options[move.to].name);
    return Text::tr("%1: %2 → %3")
        .arg(component.name)
        .arg(component.options[move.from].name)
        .arg(component.options[move.to].name);
}

MatrixResults runMatrix(FigureWork& work) {
    const Study& study = work.study();
    MatrixResults results{.matrix = Matrix(study), .currency = currencyOf(study)};
    std::vector<Course> courses;
    for (int combination = 0; combination < results.matrix.combinationCount(); ++combination) {
        work.options().cancellation.throwIfRequested();
        courses.push_back(results.matrix.courseOf(combination));
    }
    results.inventories = inventoriesOf(work, courses);

    const Economics economics = economicsTable().read(study.record().part("economics"));
    const Costs costs = costsOf(study);
    for (const Inventory& inventory : results.inventories)
        results.appraisals.push_back(appraise(inventory, results.inventories.front(), economics, costs));
    return results;
}

} // namespace hearthplan
