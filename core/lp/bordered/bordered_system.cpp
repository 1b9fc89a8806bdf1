#include "lp/bordered/bordered_system.h"

#include "lp/staged/vectorised.h"

#include <Eigen/SparseCholesky>

#include <map>
#include <numeric>

#include <utility>

namespace hearthplan::lp {
namespace {

using Entry = ScaledForm::Entry;

constexpr std::size_t mostTotalsOfEliminatedSpan = 8;
/// Added to the corner's diagonal, relative to its terms, so that rounding turns no pivot's sign.
constexpr double rounding = 1e-14;

} // namespace

/// Negative definite in the spans and positive definite in the totals, so that it has an LDLᵀ factor in any order
/// (Vanderbei 1995). It is sparse where typical periods are linked through the year.
struct BorderedSystem::Corner {
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factor;
    std::vector<Eigen::Triplet<double>> entries;
    bool isOrdered = false;

    void add(int one, int other, double value) {
        entries.emplace_back(std::max(one, other), std::min(one, other), value);
    }
};

BorderedSystem::BorderedSystem(const ScaledForm& form)
    : form_(form), isInBorder_(form.spanCount), totalsOfSpan_(form.spanCount), corner_(std::make_unique<Corner>()),
      columnWork_(form.cost.size()), rowWork_(form.rightSide.size()) {
    for (const Entry& entry : form.spansInRows) {
        border_.push_back({entry.row, entry.column, entry.value.values()});
        border_.back().values.resize(form.stepCount, entry.value[0]);
        isInBorder_[entry.column] = true;
    }
    for (const Entry& entry : form.spansInTotals) {
        totalsOfSpan_[entry.column].push_back(&entry);
        if (totalsOfSpan_[entry.column].size() > mostTotalsOfEliminatedSpan)
            isInBorder_[entry.column] = true;
    }
    addTotalsToBorder();
    for (StepPlan& plan : planSteps(form, border_))
        factors_.emplace_back(std::move(plan), form.stepCount);
}

BorderedSystem::~BorderedSystem() = default;

void BorderedSystem::addTotalsToBorder() {
    std::map<std::pair<int, int>, int> positions;
    for (const Entry& inTotal : form_.columnsInTotals) {
        for (const Entry& inRow : form_.columnsInRows) {
            if (inRow.column != inTotal.column)
                continue;
            const auto [position, isNew] =
                positions.try_emplace({inRow.row, inTotal.row}, static_cast<int>(border_.size()));
            if (isNew)
                border_.push_back({inRow.row, form_.spanCount + inTotal.row, std::vector<double>(form_.stepCount)});
            throughColumns_.emplace_back(position->second, &inTotal, &inRow);
        }
    }
}

void BorderedSystem::updateTotalsInBorder() {
    for (BorderEntry& entry : std::span(border_).subspan(form_.spansInRows.size()))
        std::ranges::fill(entry.values, 0.0);
    for (const auto& [position, inTotal, inRow] : throughColumns_) {
        const double* diagonal = &diagonal_[inRow->column * form_.stepCount];
        for (int step = inRow->lag; step < form_.stepCount; ++step)
            border_[position].values[step] +=
                inRow->value[step] * diagonal[step - inRow->lag] * inTotal->value[step - inRow->lag];
    }
}

void BorderedSystem::factor(std::span<const double> diagonal, double delta) {
    diagonal_ = diagonal;
    updateTotalsInBorder();
    for (StepFactor& steps : factors_)
        steps.factor(diagonal, delta, border_);
    factorCorner(delta);
}

void BorderedSystem::factorCorner(double delta) {
    Corner& corner = *corner_;
    corner.entries.clear();
    const int firstTotal = form_.spanCount;
    const auto addAmongTotals = [&](const Entry& one, const Entry& other, double value) {
        if (one.row >= other.row)
            corner.add(firstTotal + one.row, firstTotal + other.row,
                       one.row == other.row ? value * (1 + rounding) : value);
    };
    for (int span = 0; span < form_.spanCount; ++span) {
        const double diagonal = diagonal_[form_.firstSpan() + span];
        corner.add(span, span, isInBorder_[span] ? -1 / diagonal : -1);
        for (const Entry* entry : totalsOfSpan_[span]) {
            if (isInBorder_[span]) {
                corner.add(firstTotal + entry->row, span, entry->value[0]);
                continue;
            }
            for (const Entry* other : totalsOfSpan_[span])
                addAmongTotals(*entry, *other, entry->value[0] * diagonal * other->value[0]);
        }
    }
    for (int total = 0; total < form_.totalCount; ++total)
        corner.add(firstTotal + total, firstTotal + total, delta);
    for (const Entry& entry : form_.columnsInTotals) {
        for (const Entry& other : form_.columnsInTotals) {
            if (other.column != entry.column)
                continue;
            double sum = 0;
            for (int step = 0; step < form_.stepCount; ++step)
                sum += entry.value[step] * diagonal_[entry.column * form_.stepCount + step] * other.value[step];
            addAmongTotals(entry, other, sum);
        }
    }
    for (const StepFactor& steps : factors_) {
        const std::vector<int>& members = steps.border();
        for (int one = 0; one < std::ssize(members); ++one) {
            for (int other = 0; other <= one; ++other) {
                const bool isSpanDiagonal = one == other && members[one] < firstTotal;
                corner.add(members[one], members[other],
                           -steps.schur(one, other) * (isSpanDiagonal ? 1 + rounding : 1));
            }
        }
    }

    const int size = form_.spanCount + form_.totalCount;
    if (size == 0)
        return;
    Eigen::SparseMatrix<double> matrix(size, size);
    matrix.setFromTriplets(corner.entries.begin(), corner.entries.end());
    if (!std::exchange(corner.isOrdered, true))
        corner.factor.analyzePattern(matrix);
    corner.factor.factorize(matrix);
}

void BorderedSystem::solveSteps(std::span<double> y) {
    for (StepFactor& steps : factors_)
        steps.solve(y);
}

void BorderedSystem::solve(std::span<double> dx, std::span<double> dy) {
    const int firstSpan = form_.firstSpan();
    std::ranges::transform(dx, diagonal_, columnWork_.begin(), std::multiplies<>());
    Eigen::VectorXd inBorder(form_.spanCount + form_.totalCount);
    for (int span = 0; span < form_.spanCount; ++span) {
        inBorder[span] = isInBorder_[span] ? dx[firstSpan + span] : 0;
        if (isInBorder_[span])
            columnWork_[firstSpan + span] = 0;
    }
    form_.addTimes(1, columnWork_, dy);

    if (inBorder.size() > 0) {
        const auto runOf = [this](auto& values, int row) {
            return Eigen::Map<Eigen::VectorXd>(&values[row * form_.stepCount], form_.stepCount);
        };
        const std::span<double> totals = dy.subspan(form_.firstTotal());
        std::ranges::copy(totals, inBorder.data() + form_.spanCount);
        std::ranges::copy(dy, rowWork_.begin());
        solveSteps(rowWork_);
        for (BorderEntry& entry : border_)
            inBorder[entry.border] -= runOf(entry.values, 0).dot(runOf(rowWork_, entry.row));
        inBorder = corner_->factor.solve(inBorder).eval();
        for (BorderEntry& entry : border_)
            runOf(dy, entry.row) -= inBorder[entry.border] * runOf(entry.values, 0);
        std::copy_n(inBorder.data() + form_.spanCount, totals.size(), totals.begin());
    }
    solveSteps(dy);

    form_.transposeTimes(dy, columnWork_);
    for (std::size_t index = 0; index < dx.size(); ++index)
        dx[index] = diagonal_[index] * (columnWork_[index] - dx[index]);
    for (int span = 0; span < form_.spanCount; ++span) {
        if (isInBorder_[span])
            dx[firstSpan + span] = inBorder[span];
    }
}

} // namespace hearthplan::lp
