#pragma once

#include "lp/expression.h"

#include <limits>
#include <string>
#include <vector>

namespace hearthplan::lp {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

struct Column {
    std::string name;
    PerStep lower = 0.0; ///< always finite
    PerStep upper = unbounded;
    PerStep cost = 0.0;
    double initial = 0;        ///< what `previous()` reads in the first step
    bool spansHorizon = false; ///< one value for all steps, such as a size or a peak

    /// Bounds closer than rounding leave nothing to choose; the column then sits at `lower`.
    [[nodiscard]] bool isFixedAt(int step) const { return upper[step] - lower[step] < 1e-9; }
};

/// `terms == rightSide` or `terms <= rightSide` at every step. Initial values are part of `rightSide`, so lagged
/// terms count from the second step on.
struct Row {
    std::string name;
    std::vector<Term> terms;
    Sense sense = Sense::Equal;
    PerStep rightSide;
};

/// One row for the whole horizon, such as an annual cap: its terms are added up over the steps. A column that spans
/// the horizon counts once.
struct Total {
    std::string name;
    std::vector<Term> terms;
    Sense sense = Sense::Equal;
    double rightSide = 0;
};

/// A linear programme to minimise: one small pattern of columns and rows, repeated over time.
/// Throws std::invalid_argument on NaN, crossed bounds or a wrong number of values, which no solver then has to check.
class Programme {
public:
    /// Breaches of a row are judged against `typicalSize`, and against the size of its own terms.
    explicit Programme(int stepCount, double typicalSize = 1);

    /// Returns an absent variable if the column is zero throughout.
    Variable add(Column column);
    /// Leaves out an inequality that the bounds already imply.
    void require(std::string name, Constraint constraint);
    /// The constraint has no lags, and its constant counts once.
    void requireInTotal(std::string name, Constraint constraint);
    /// Takes over a row of a programme with the same columns.
    void addRow(Row row) { rows_.push_back(std::move(row)); }
    void addTotal(Total total) { totals_.push_back(std::move(total)); }
    /// Takes over the columns and rows of a programme with as many steps. Returns where its columns begin.
    int append(const Programme& other);
    /// Adds to the objective. The expression has no lags, and its constant part is returned, summed over the steps.
    double addCost(const Expression& cost);

    [[nodiscard]] int stepCount() const { return stepCount_; }
    [[nodiscard]] int lengthOf(const Column& column) const { return column.spansHorizon ? 1 : stepCount_; }
    [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    [[nodiscard]] const std::vector<Total>& totals() const { return totals_; }
    [[nodiscard]] double typicalSize() const { return typicalSize_; }

    /// Which of the column's values `term` reads at `step`; negative where a lag reaches before the first step.
    [[nodiscard]] int positionOf(const Term& term, int step) const {
        return columns_[term.variable].spansHorizon ? 0 : step - term.lag;
    }

private:
    void check(const std::string& name, const PerStep& numbers, int length, bool mayBeUnbounded = false) const;
    [[nodiscard]] bool isImpliedByBounds(const Row& row) const;

    int stepCount_;
    double typicalSize_;
    std::vector<Column> columns_;
    std::vector<Row> rows_;
    std::vector<Total> totals_;
};

} // namespace hearthplan::lp
