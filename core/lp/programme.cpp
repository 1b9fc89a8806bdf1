#include "lp/programme.h"

#include <cmath>
#include <stdexcept>

namespace hearthplan::lp {

Programme::Programme(int stepCount, double typicalSize) : stepCount_(stepCount), typicalSize_(typicalSize) {
    if (stepCount < 1)
        throw std::invalid_argument("a programme needs at least one step");
}

Variable Programme::add(Column column) {
    const int length = lengthOf(column);
    check(column.name, column.lower, length);
    check(column.name, column.upper, length, true);
    check(column.name, column.cost, length);
    check(column.name, column.initial, length);
    for (int step = 0; step < length; ++step) {
        if (column.lower[step] > column.upper[step] + 1e-9)
            throw std::invalid_argument(column.name + ": the bounds cross at step " + std::to_string(step));
    }
    if (column.lower == 0.0 && column.upper == 0.0 && column.initial == 0)
        return {};
    columns_.push_back(std::move(column));
    return {static_cast<int>(columns_.size()) - 1};
}

void Programme::require(std::string name, Constraint constraint) {
    Row row{std::move(name), std::move(constraint.expression.terms), constraint.sense};
    std::erase_if(row.terms, [](const Term& term) { return term.coefficient == 0.0; });
    check(row.name, constraint.expression.constant, stepCount_);

    std::vector<double> rightSide(stepCount_);
    for (int step = 0; step < stepCount_; ++step)
        rightSide[step] = -constraint.expression.constant[step];
    for (const Term& term : row.terms) {
        check(row.name, term.coefficient, stepCount_);
        const Column& column = columns_.at(term.variable);
        if (term.lag == 1 && column.spansHorizon)
            throw std::invalid_argument(row.name + ": " + column.name + " has no previous value");
        if (term.lag == 1)
            rightSide[0] -= term.coefficient[0] * column.initial;
    }
    row.rightSide = std::move(rightSide);

    if (!isImpliedByBounds(row))
        rows_.push_back(std::move(row));
}

void Programme::requireInTotal(std::string name, Constraint constraint) {
    Total total{std::move(name), std::move(constraint.expression.terms), constraint.sense,
                -constraint.expression.constant[0]};
    std::erase_if(total.terms, [](const Term& term) { return term.coefficient == 0.0; });
    check(total.name, constraint.expression.constant, 1);
    for (const Term& term : total.terms) {
        check(total.name, term.coefficient, lengthOf(columns_.at(term.variable)));
        if (term.lag != 0)
            throw std::invalid_argument(total.name + ": a total has no previous values");
    }
    const bool holdsAnyway =
        total.terms.empty() && (total.sense == Sense::Equal ? total.rightSide == 0 : total.rightSide >= 0);
    if (!holdsAnyway)
        totals_.push_back(std::move(total));
}

int Programme::append(const Programme& other) {
    const int first = static_cast<int>(columns_.size());
    columns_.insert(columns_.end(), other.columns_.begin(), other.columns_.end());
    const auto takeOver = [first](auto& own, const auto& others) {
        for (auto row : others) {
            for (Term& term : row.terms)
                term.variable += first;
            own.push_back(std::move(row));
        }
    };
    takeOver(rows_, other.rows_);
    takeOver(totals_, other.totals_);
    return first;
}

double Programme::addCost(const Expression& cost) {
    for (const Term& term : cost.terms) {
        Column& column = columns_.at(term.variable);
        column.cost = column.cost + term.coefficient;
        check(column.name, column.cost, lengthOf(column));
    }
    double constant = 0;
    for (int step = 0; step < stepCount_; ++step)
        constant += cost.constant[step];
    return constant;
}

void Programme::check(const std::string& name, const PerStep& numbers, int length, bool mayBeUnbounded) const {
    if (!numbers.isConstant() && std::ssize(numbers.values()) != length)
        throw std::invalid_argument(name + ": not one value per step");
    for (const double number : numbers.values()) {
        if (!std::isfinite(number) && !(mayBeUnbounded && number == unbounded))
            throw std::invalid_argument(name + ": a value is not a finite number");
    }
}

bool Programme::isImpliedByBounds(const Row& row) const {
    if (row.sense == Sense::Equal)
        return row.terms.empty() && row.rightSide == 0.0;
    for (int step = 0; step < stepCount_; ++step) {
        double largest = 0;
        for (const Term& term : row.terms) {
            const int position = positionOf(term, step);
            const double coefficient = term.coefficient[step];
            const Column& column = columns_[term.variable];
            if (position >= 0 && coefficient != 0)
                largest += coefficient * (coefficient > 0 ? column.upper : column.lower)[position];
        }
        if (largest > row.rightSide[step])
            return false;
    }
    return true;
}

} // namespace hearthplan::lp
