#pragma once

#include "lp/solution.h"

#include <span>
#include <vector>

namespace hearthplan::lp {

/// The programme as: minimise c·x subject to A x = b and x ≥ 0, in units in which A, b and c are near 1. Each
/// inequality gets a slack column, and each upper bound a row.
///
/// x holds a run of steps for each step column, and then the spans: the columns with one value for the horizon.
/// y holds a run of steps for each row, and then the totals.
struct ScaledForm {
    /// What `row` and `column` count depends on the list that it is in.
    struct Entry {
        int row;
        int column;
        int lag;
        PerStep value;
    };

    /// Which cost becomes 1. The median suits an optimum that pays no penalty, and the dearest one that pays a lot.
    enum class CostUnit { Median, Dearest };

    ScaledForm(const Programme& programme, CostUnit unit);

    /// `result += factor A x`
    void addTimes(double factor, std::span<const double> x, std::span<double> result) const;
    /// `result = Aᵀ y`
    void transposeTimes(std::span<const double> y, std::span<double> result) const;
    /// The programme's point for x and the multipliers y.
    [[nodiscard]] Point expand(std::span<const double> x, std::span<const double> y) const;

    [[nodiscard]] int firstSpan() const { return columnCount * stepCount; }
    [[nodiscard]] int firstTotal() const { return rowCount * stepCount; }

    const Programme& source;
    int stepCount;
    int rowCount = 0;
    int totalCount = 0;
    int columnCount = 0;
    int spanCount = 0;
    int firstSlackSpan = 0;
    int firstSlackColumn = 0;
    std::vector<Entry> columnsInRows, spansInRows, columnsInTotals, spansInTotals;
    std::vector<double> cost;
    std::vector<bool> isFixed; ///< at zero
    std::vector<double> rightSide;

private:
    int addColumn(bool spansHorizon);
    void addTerms(int row, const std::vector<Term>& terms, bool isTotal);
    void addUpperBound(int index);
    void equilibrate();

    std::vector<int> place_; ///< of each of the programme's columns, among the step columns or the spans
    std::vector<PerStep> rowSides_;
    std::vector<double> totalSides_;
    std::vector<double> columnScale_, spanScale_, rowScale_, totalScale_;
    double costUnit_ = 1;
};

} // namespace hearthplan::lp
