#pragma once

#include "lp/solution.h"

#include <string>
#include <vector>

namespace hearthplan::lp {

/// A programme written out step by step for a general solver, without its fixed columns and empty rows.
struct SparseForm {
    /// A column or row of the programme at one step.
    struct Origin {
        static constexpr int wholeHorizon = -1; ///< as the step: `index` is then that of a total

        int index;
        int step;
    };

    struct Entry {
        int row;
        int column;
        double value;
    };

    explicit SparseForm(const Programme& programme);

    [[nodiscard]] Sense senseOf(int row) const;
    /// The programme's point for one value per sparse column and one shadow price per sparse row.
    [[nodiscard]] Point expand(const std::vector<double>& values, const std::vector<double>& shadowPrices) const;
    /// Free-format MPS, with the same optimum as the programme.
    [[nodiscard]] std::string toMps() const;

    const Programme& source;
    std::vector<Origin> columns;
    std::vector<Origin> rows;
    std::vector<double> rightSides;
    std::vector<Entry> entries;
    double fixedCost = 0;
};

} // namespace hearthplan::lp
