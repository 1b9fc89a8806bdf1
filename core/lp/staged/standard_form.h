#pragma once

#include "lp/solution.h"
#include "lp/staged/vectorised.h"

#include <span>
#include <vector>

namespace hearthplan::lp {

/// The programme as: minimise c·x subject to A x = b and 0 ≤ x ≤ width, with a slack column for each inequality.
/// A vector holds one run of steps per column or row, so that every loop runs along time.
struct StandardForm {
    struct Entry {
        int row;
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

    /// Some steps of one column; or a column of the border, which counts as one step after the last.
    struct Run {
        int column;
        int firstStep;
        int count;
        int start; ///< in x
        bool hasUpperBound = false;
        bool hasCost = false;
    };
    /// Short enough for its part of all rows to stay in the first-level cache.
    static constexpr int longestRun = 256;

    /// `rows += A values`, for the run's part of A.
    void addRun(const Run& run, const double* values, double* rows) const {
        if (run.column >= columnCount) {
            const Border& dense = border[run.column - columnCount];
            for (const int row : dense.rows)
                addProduct(rows + row * stepCount, *values, 0, &dense.column[row * stepCount], stepCount);
            return;
        }
        for (const Entry& entry : entries[run.column]) {
            const int first = run.firstStep + entry.lag;
            addProduct(rows + entry.row * stepCount + first, entry.value, first, values,
                       std::min(run.count, stepCount - first));
        }
    }

    /// `prices = Aᵀ y`, likewise.
    void priceRun(const Run& run, const double* y, double* prices) const {
        std::fill_n(prices, run.count, 0.0);
        if (run.column >= columnCount) {
            const Border& dense = border[run.column - columnCount];
            for (const int row : dense.rows)
                *prices += dot(y + row * stepCount, &dense.column[row * stepCount], stepCount);
            return;
        }
        for (const Entry& entry : entries[run.column]) {
            const int first = run.firstStep + entry.lag;
            addProduct(prices, entry.value, first, y + entry.row * stepCount + first,
                       std::min(run.count, stepCount - first));
        }
    }

    /// The programme's point for x and the multipliers y.
    [[nodiscard]] Point expand(std::span<const double> x, std::span<const double> y) const;

    const Programme& source;
    int stepCount;
    int rowCount;
    int columnCount = 0;                     ///< without the border
    std::vector<int> start;                  ///< where each column of the programme begins in x
    std::vector<std::vector<Entry>> entries; ///< by column
    std::vector<Run> runs;                   ///< all of x, in the order of time
    std::vector<Border> border;
    Numbers cost;
    Numbers width; ///< zero where fixed, infinite without an upper bound
    Numbers rightSide;
    double costOfLowerBounds = 0; ///< the programme's objective is c·x plus this

private:
    void append(const Column& column);
    void addRow(int index, const Row& row);
    void planRuns();
};

} // namespace hearthplan::lp
