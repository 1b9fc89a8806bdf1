#pragma once

#include "lp/bordered/scaled_form.h"

namespace hearthplan::lp {

/// How one member of the border meets one row, step by step. The border counts the spans and then the totals.
struct BorderEntry {
    int row;
    int border;
    std::vector<double> values;
};

/// How to eliminate the rows of one step from the normal equations, for rows that share columns with each other only.
/// It is the same for every step, and refers to numbered slots that hold the matrix.
///
/// Rows with a lagged term form the chain, which links a step to the next; they remain, with the border.
struct StepPlan {
    /// `slot += weight D[column]`
    struct Product {
        int slot;
        int column;
        PerStep weight;
    };
    /// A row of the same step or of the next, or a position in `border`.
    struct Neighbour {
        int index;
        int slot;
        bool isInNextStep = false;
    };
    struct Pivot {
        int row;
        int slot;
        std::vector<Neighbour> rows;
        std::vector<Neighbour> border;
        /// The slots to update: for each of `rows`, with itself, the later ones and all of `border`.
        std::vector<int> targets;
    };
    /// Positions count the chain's rows of this step, and then those of the next.
    struct Remainder {
        int position;
        int other; ///< a position that is no higher, or one in `border`
        int slot;
    };

    int slotCount = 0;
    std::vector<Product> products;
    std::vector<std::pair<int, int>> borderSlots; ///< a slot, and the border entry that it starts with
    std::vector<Pivot> pivots;
    std::vector<int> chain;
    std::vector<int> chainDiagonals; ///< a slot for each position
    std::vector<int> border;         ///< ascending
    std::vector<Remainder> inChain;
    std::vector<Remainder> inBorder;
};

/// One for each set of rows that hang together.
std::vector<StepPlan> planSteps(const ScaledForm& form, const std::vector<BorderEntry>& border);

} // namespace hearthplan::lp
