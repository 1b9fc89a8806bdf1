#pragma once

#include "lp/solution.h"

#include <span>
#include <vector>

namespace hearthplan::lp {

/// The programme as: minimise c·x subject to A x = b and 0 ≤ x ≤ width, with a slack column for each inequality.
/// A vector holds one run of steps per column or row, so that every loop runs along time.
struct StandardForm {
    struct Entry {
        int row;
        int column;
        int lag;
        PerStep value;
    };

    /// A column that spans the horizon: one unknown, with a column of A that is dense in the rows that name it.
    struct Border {
        int position; ///< in x
        std::vector<double> column;
        std::vector<int> rows;
    };

    explicit StandardForm(const Programme& programme);

    /// `result += A x`
    void addTimes(std::span<const double> x, std::span<double> result) const;
    /// `result = Aᵀ y`
    void transposeTimes(std::span<const double> y, std::span<double> result) const;
    /// The programme's point for x and the multipliers y.
    [[nodiscard]] Point expand(std::span<const double> x, std::span<const double> y) const;

    const Programme& source;
    int stepCount;
    int rowCount;
    int columnCount = 0;        ///< without the border
    std::vector<int> start;     ///< where each column of the programme begins in x
    std::vector<Entry> entries; ///< ordered by row
    std::vector<Border> border;
    std::vector<double> cost;
    std::vector<double> width; ///< zero where fixed, infinite without an upper bound
    std::vector<double> rightSide;
    double costOfLowerBounds = 0; ///< the programme's objective is c·x plus this

private:
    void append(const Column& column);
    void addRow(int index, const Row& row);
};

} // namespace hearthplan::lp
