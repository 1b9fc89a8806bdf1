#include "lp/bordered/step_plan.h"

#include <map>
#include <numeric>
#include <set>

namespace hearthplan::lp {
namespace {

using Entry = ScaledForm::Entry;
using EntriesByColumn = std::vector<std::vector<const Entry*>>;

/// The coefficient of the column's value of each step; a lagged one stands in the row of the step after.
PerStep byColumnStep(const Entry& entry, int stepCount) {
    if (entry.lag == 0)
        return entry.value;
    std::vector<double> values(stepCount);
    for (int step = 0; step + 1 < stepCount; ++step)
        values[step] = entry.value[step + 1];
    return values;
}

/// Nodes are the rows of a step, then the same rows of the next step, then the border.
class Planner {
public:
    Planner(const ScaledForm& form, const std::vector<int>& rows) : form_(form), rows_(rows.begin(), rows.end()) {}

    StepPlan plan(const EntriesByColumn& columns, const std::vector<BorderEntry>& border) {
        for (int column = 0; column < std::ssize(columns); ++column) {
            if (!columns[column].empty() && rows_.contains(columns[column].front()->row))
                addColumn(column, columns[column]);
        }
        std::set<int> members;
        for (int index = 0; index < std::ssize(border); ++index) {
            if (rows_.contains(border[index].row)) {
                plan_.borderSlots.emplace_back(slotOf(border[index].row, firstBorder() + border[index].border), index);
                members.insert(border[index].border);
            }
        }
        plan_.border.assign(members.begin(), members.end());
        plan_.chain.assign(chain_.begin(), chain_.end());

        std::vector<int> waiting;
        std::ranges::set_difference(rows_, chain_, std::back_inserter(waiting));
        while (!waiting.empty()) {
            const auto next =
                std::ranges::min_element(waiting, {}, [this](int row) { return neighbours_[row].size(); });
            eliminate(*next);
            waiting.erase(next);
        }
        listRemainder();
        plan_.slotCount = static_cast<int>(slots_.size());
        return std::move(plan_);
    }

private:
    [[nodiscard]] int firstBorder() const { return 2 * form_.rowCount; }
    [[nodiscard]] int nodeOf(const Entry& entry) const { return entry.row + entry.lag * form_.rowCount; }

    static int positionIn(const std::vector<int>& ascending, int value) {
        return static_cast<int>(std::ranges::lower_bound(ascending, value) - ascending.begin());
    }

    int slotOf(int one, int other) {
        const auto [entry, isNew] = slots_.try_emplace(std::minmax(one, other), static_cast<int>(slots_.size()));
        if (isNew && one != other) {
            neighbours_[one].insert(other);
            neighbours_[other].insert(one);
        }
        return entry->second;
    }

    void addColumn(int column, const std::vector<const Entry*>& entries) {
        for (std::size_t first = 0; first < entries.size(); ++first) {
            const Entry& one = *entries[first];
            if (one.lag == 1)
                chain_.insert(one.row);
            for (const Entry* other : std::span(entries).subspan(first)) {
                plan_.products.push_back({slotOf(nodeOf(one), nodeOf(*other)), column,
                                          byColumnStep(one, form_.stepCount) * byColumnStep(*other, form_.stepCount)});
            }
        }
    }

    void eliminate(int row) {
        StepPlan::Pivot pivot{row, slotOf(row, row)};
        const std::vector<int> nodes(neighbours_[row].begin(), neighbours_[row].end());
        for (std::size_t index = 0; index < nodes.size(); ++index) {
            const int node = nodes[index];
            neighbours_[node].erase(row);
            if (node >= firstBorder()) {
                pivot.border.push_back({positionIn(plan_.border, node - firstBorder()), slotOf(row, node)});
                continue;
            }
            pivot.rows.push_back({node % form_.rowCount, slotOf(row, node), node >= form_.rowCount});
            for (const int other : std::span(nodes).subspan(index))
                pivot.targets.push_back(slotOf(node, other));
        }
        plan_.pivots.push_back(std::move(pivot));
    }

    void listRemainder() {
        std::vector<int> nodes = plan_.chain;
        for (const int row : plan_.chain)
            nodes.push_back(row + form_.rowCount);
        for (int position = 0; position < std::ssize(nodes); ++position) {
            const int node = nodes[position];
            plan_.chainDiagonals.push_back(slotOf(node, node));
            plan_.inChain.push_back({position, position, slotOf(node, node)});
            for (const int other : neighbours_[node]) {
                if (other >= firstBorder())
                    plan_.inBorder.push_back(
                        {position, positionIn(plan_.border, other - firstBorder()), slotOf(node, other)});
                else if (other < node)
                    plan_.inChain.push_back({position, positionIn(nodes, other), slotOf(node, other)});
            }
        }
    }

    const ScaledForm& form_;
    std::set<int> rows_;
    std::set<int> chain_;
    std::map<std::pair<int, int>, int> slots_;
    std::map<int, std::set<int>> neighbours_;
    StepPlan plan_;
};

} // namespace

std::vector<StepPlan> planSteps(const ScaledForm& form, const std::vector<BorderEntry>& border) {
    EntriesByColumn columns(form.columnCount);
    std::vector<int> group(form.rowCount);
    std::iota(group.begin(), group.end(), 0);
    for (const Entry& entry : form.columnsInRows) {
        columns[entry.column].push_back(&entry);
        const int joined = group[entry.row];
        const int kept = group[columns[entry.column].front()->row];
        std::ranges::replace(group, joined, kept);
    }
    std::map<int, std::vector<int>> rowsByGroup;
    for (int row = 0; row < form.rowCount; ++row)
        rowsByGroup[group[row]].push_back(row);
    std::vector<StepPlan> plans;
    plans.reserve(rowsByGroup.size());
    for (const auto& [name, rows] : rowsByGroup)
        plans.push_back(Planner(form, rows).plan(columns, border));
    return plans;
}

} // namespace hearthplan::lp
