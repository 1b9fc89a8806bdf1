#include "lp/sparse_form.h"

#include <array>
#include <charconv>

namespace hearthplan::lp {
namespace {

std::string exactly(double number) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

} // namespace

SparseForm::SparseForm(const Programme& programme) : source(programme) {
    constexpr int fixed = -1;
    std::vector<std::vector<int>> sparseColumn;
    for (int index = 0; index < std::ssize(programme.columns()); ++index) {
        const Column& column = programme.columns()[index];
        sparseColumn.emplace_back(programme.lengthOf(column), fixed);
        for (int step = 0; step < programme.lengthOf(column); ++step) {
            if (column.isFixedAt(step)) {
                fixedCost += column.cost[step] * column.lower[step];
            } else {
                sparseColumn[index][step] = static_cast<int>(columns.size());
                columns.push_back({index, step});
            }
        }
    }

    for (int step = 0; step < programme.stepCount(); ++step) {
        for (int index = 0; index < std::ssize(programme.rows()); ++index) {
            const Row& row = programme.rows()[index];
            const std::size_t entriesBefore = entries.size();
            double rightSide = row.rightSide[step];
            for (const Term& term : row.terms) {
                const int position = programme.positionOf(term, step);
                if (position < 0 || term.coefficient[step] == 0)
                    continue;
                const int column = sparseColumn[term.variable][position];
                if (column == fixed)
                    rightSide -= term.coefficient[step] * programme.columns()[term.variable].lower[position];
                else
                    entries.push_back({static_cast<int>(rows.size()), column, term.coefficient[step]});
            }
            if (entries.size() > entriesBefore) {
                rows.push_back({index, step});
                rightSides.push_back(rightSide);
            }
        }
    }
}

Point SparseForm::expand(const std::vector<double>& values, const std::vector<double>& shadowPrices) const {
    Point point;
    for (const Column& column : source.columns()) {
        point.values.push_back(column.lower.values());
        point.values.back().resize(source.lengthOf(column), column.lower[0]);
    }
    point.shadowPrices.assign(source.rows().size(), std::vector<double>(source.stepCount()));
    for (std::size_t i = 0; i < values.size(); ++i)
        point.values[columns[i].index][columns[i].step] = values[i];
    for (std::size_t i = 0; i < shadowPrices.size(); ++i)
        point.shadowPrices[rows[i].index][rows[i].step] = shadowPrices[i];
    return point;
}

std::string SparseForm::toMps() const {
    const auto rowName = [&](int i) { return source.rows()[rows[i].index].name + '_' + std::to_string(rows[i].step); };
    std::string rowLines;
    std::string rightSideLines;
    for (int i = 0; i < std::ssize(rows); ++i) {
        rowLines += (source.rows()[rows[i].index].sense == Sense::Equal ? " E " : " L ") + rowName(i) + '\n';
        if (rightSides[i] != 0)
            rightSideLines += " RHS " + rowName(i) + ' ' + exactly(rightSides[i]) + '\n';
    }

    std::vector<Entry> byColumn = entries;
    std::stable_sort(byColumn.begin(), byColumn.end(),
                     [](const Entry& a, const Entry& b) { return a.column < b.column; });
    // Solvers disagree on the sign of an objective constant, so it is the cost of a column fixed at one.
    std::string columnLines = " constant cost " + exactly(fixedCost) + '\n';
    std::string boundLines = " FX BOUND constant 1\n";
    auto entry = byColumn.begin();
    for (int i = 0; i < std::ssize(columns); ++i) {
        const Column& column = source.columns()[columns[i].index];
        const int step = columns[i].step;
        const std::string name = ' ' + column.name + '_' + std::to_string(step) + ' ';
        columnLines += name + "cost " + exactly(column.cost[step]) + '\n';
        for (; entry != byColumn.end() && entry->column == i; ++entry)
            columnLines += name + rowName(entry->row) + ' ' + exactly(entry->value) + '\n';
        if (column.lower[step] != 0)
            boundLines += " LO BOUND" + name + exactly(column.lower[step]) + '\n';
        if (column.upper[step] != unbounded)
            boundLines += " UP BOUND" + name + exactly(column.upper[step]) + '\n';
    }
    return "NAME hearthplan FREE\nROWS\n N cost\n" + rowLines + "COLUMNS\n" + columnLines + "RHS\n" + rightSideLines +
           "BOUNDS\n" + boundLines + "ENDATA\n";
}

} // namespace hearthplan::lp
