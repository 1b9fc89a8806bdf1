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

    double rightSide = 0;
    const auto addEntry = [&](int variable, int position, double coefficient) {
        if (position < 0 || coefficient == 0)
            return;
        if (const int column = sparseColumn[variable][position]; column == fixed)
            rightSide -= coefficient * programme.columns()[variable].lower[position];
        else
            entries.push_back({static_cast<int>(rows.size()), column, coefficient});
    };
    const auto endRow = [&](Origin origin) {
        if (!entries.empty() && entries.back().row == std::ssize(rows)) {
            rows.push_back(origin);
            rightSides.push_back(rightSide);
        }
    };
    for (int step = 0; step < programme.stepCount(); ++step) {
        for (int index = 0; index < std::ssize(programme.rows()); ++index) {
            rightSide = programme.rows()[index].rightSide[step];
            for (const Term& term : programme.rows()[index].terms)
                addEntry(term.variable, programme.positionOf(term, step), term.coefficient[step]);
            endRow({index, step});
        }
    }
    for (int index = 0; index < std::ssize(programme.totals()); ++index) {
        rightSide = programme.totals()[index].rightSide;
        for (const Term& term : programme.totals()[index].terms) {
            for (int position = 0; position < std::ssize(sparseColumn[term.variable]); ++position)
                addEntry(term.variable, position, term.coefficient[position]);
        }
        endRow({index, Origin::wholeHorizon});
    }
}

Sense SparseForm::senseOf(int row) const {
    const auto [index, step] = rows[row];
    return step == Origin::wholeHorizon ? source.totals()[index].sense : source.rows()[index].sense;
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
    point.totalPrices.resize(source.totals().size());
    for (std::size_t i = 0; i < shadowPrices.size(); ++i) {
        const auto [index, step] = rows[i];
        (step == Origin::wholeHorizon ? point.totalPrices[index] : point.shadowPrices[index][step]) = shadowPrices[i];
    }
    return point;
}

std::string SparseForm::toMps() const {
    const auto rowName = [&](int i) {
        const auto [index, step] = rows[i];
        return step == Origin::wholeHorizon ? source.totals()[index].name
                                            : source.rows()[index].name + '_' + std::to_string(step);
    };
    std::string rowLines;
    std::string rightSideLines;
    for (int i = 0; i < std::ssize(rows); ++i) {
        rowLines += (senseOf(i) == Sense::Equal ? " E " : " L ") + rowName(i) + '\n';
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
