#include "lp/bordered/step_factor.h"

#include "lp/staged/vectorised.h"

#include <cmath>

namespace hearthplan::lp {
namespace {

constexpr int lanes = Lanes::count;
/// As many numbers as a processor adds up side by side in its registers.
constexpr int tile = 16;
/// A pivot's rounding error, relative to its row's diagonal. Without the border M turns singular at the optimum, and
/// a pivot must not fall below what is known of it.
constexpr double rounding = 2e-15;
/// What a store forgets decays towards subnormal numbers, which are slow.
constexpr double negligible = 1e-60;
constexpr int stepsAhead = 2;

int roundedUp(int count, int unit) {
    return (count + unit - 1) / unit * unit;
}

/// `target += Σ factors[k] rows[k]`, over `width` numbers of rows that lie `stride` apart.
void addRows(double* __restrict target, int width, std::span<const double> factors, const double* __restrict rows,
             int stride) {
    for (int start = 0; start < width; start += tile) {
        std::array<double, tile> sum{};
        const double* row = rows + start;
        for (const double factor : factors) {
#pragma omp simd
            for (int i = 0; i < tile; ++i)
                sum[i] += factor * row[i];
            row += stride;
        }
        for (int i = 0; i < tile; ++i)
            target[start + i] += sum[i];
    }
}

/// The lower triangle of `sums += Σ weights[k] rows[k]ᵀ rows[k]`. Each number that is loaded serves four sums.
void addOuterProducts(double* __restrict sums, int width, std::span<const double> weights,
                      const double* __restrict rows) {
    constexpr int height = 4;
    constexpr int breadth = 8;
    for (int top = 0; top < width; top += height) {
        std::array<std::array<double, height>, lanes> factors;
        for (std::size_t k = 0; k < weights.size(); ++k) {
            for (int i = 0; i < height; ++i)
                factors[k][i] = weights[k] * rows[k * width + top + i];
        }
        for (int left = 0; left < top + height; left += breadth) {
            std::array<std::array<double, breadth>, height> block{};
            for (std::size_t k = 0; k < weights.size(); ++k) {
                HEARTHPLAN_UNROLLED
                for (int i = 0; i < height; ++i) {
#pragma omp simd
                    for (int j = 0; j < breadth; ++j)
                        block[i][j] += factors[k][i] * rows[k * width + left + j];
                }
            }
            for (int i = 0; i < height; ++i) {
                for (int j = 0; j < breadth; ++j)
                    sums[(top + i) * width + left + j] += block[i][j];
            }
        }
    }
}

void subtractProducts(double* __restrict target, const double* __restrict one, const double* __restrict other,
                      int count) {
    for (int i = 0; i < count; ++i)
        target[i] -= one[i] * other[i];
}

} // namespace

StepFactor::StepFactor(StepPlan plan, int stepCount)
    : plan_(std::move(plan)), stepCount_(stepCount), runLength_(roundedUp(stepCount, lanes)),
      chainSize_(static_cast<int>(plan_.chain.size())),
      borderWidth_(roundedUp(static_cast<int>(plan_.border.size()), tile)), inverses_(plan_.pivots.size() * runLength_),
      band_((std::size_t{1} + stepCount) * chainSize_ * 2 * chainSize_), chainInverses_((stepCount + 1) * chainSize_),
      schur_(borderWidth_ * borderWidth_), slots_(plan_.slotCount),
      chainBorder_((lanes + 2) * chainSize_ * borderWidth_), chainValues_((stepCount + 1) * chainSize_) {
    std::size_t runs = 0;
    for (const StepPlan::Pivot& pivot : plan_.pivots)
        runs += pivot.rows.size();
    multipliers_.resize(runs * runLength_);
}

void StepFactor::factor(std::span<const double> diagonal, double delta, const std::vector<BorderEntry>& border) {
    for (std::vector<double>* sums : {&band_, &chainInverses_, &schur_, &chainBorder_})
        std::ranges::fill(*sums, 0.0);
    for (int first = 0; first < stepCount_; first += lanes) {
        assemble(first, diagonal, border);
        eliminateOwnRows(first, delta);
        gatherChain(first);
        eliminateChain(first, delta);
    }
}

HEARTHPLAN_VECTORISED void StepFactor::assemble(int first, std::span<const double> diagonal,
                                                const std::vector<BorderEntry>& border) {
    const int count = stepsFrom(first);
    std::ranges::fill(slots_, Lanes());
    for (const StepPlan::Product& product : plan_.products)
        addProduct(slots_[product.slot].lane.data(), product.weight, first,
                   &diagonal[product.column * stepCount_ + first], count);
    for (const auto& [slot, entry] : plan_.borderSlots)
        std::copy_n(&border[entry].values[first], count, slots_[slot].lane.data());

    for (std::size_t index = 0; index < plan_.pivots.size(); ++index)
        std::ranges::copy(slots_[plan_.pivots[index].slot].lane, &inverses_[index * runLength_ + first]);
    for (int position = 0; position < 2 * chainSize_; ++position) {
        for (int lane = 0; lane < count; ++lane)
            chainInverses_[(first + lane) * chainSize_ + position] += slots_[plan_.chainDiagonals[position]].lane[lane];
    }
}

HEARTHPLAN_VECTORISED void StepFactor::eliminateOwnRows(int first, double delta) {
    const auto lanesOf = [this](int slot) { return slots_[slot].lane.data(); };
    double* inverse = inverses_.data() + (plan_.pivots.empty() ? 0 : first);
    std::size_t run = 0;
    for (const StepPlan::Pivot& pivot : plan_.pivots) {
        const double* remaining = lanesOf(pivot.slot);
        for (int lane = 0; lane < lanes; ++lane)
            inverse[lane] = 1 / ((remaining[lane] > 0 ? remaining[lane] : 0) + rounding * inverse[lane] + delta);
        const auto scaled = [&](int slot) {
            Lanes product;
            for (int lane = 0; lane < lanes; ++lane)
                product.lane[lane] = lanesOf(slot)[lane] * inverse[lane];
            return product;
        };

        auto target = pivot.targets.begin();
        for (std::size_t index = 0; index < pivot.rows.size(); ++index) {
            const Lanes multiplier = scaled(pivot.rows[index].slot);
            std::ranges::copy(multiplier.lane, &multipliers_[run++ * runLength_ + first]);
            for (const auto others : {std::span(pivot.rows).subspan(index), std::span(pivot.border)}) {
                for (const StepPlan::Neighbour& other : others)
                    subtractProducts(lanesOf(*target++), multiplier.lane.data(), lanesOf(other.slot), lanes);
            }
        }
        for (std::size_t index = 0; index < pivot.border.size(); ++index) {
            const Lanes multiplier = scaled(pivot.border[index].slot);
            double* sums = &schur_[pivot.border[index].index * borderWidth_];
            for (const StepPlan::Neighbour& other : std::span(pivot.border).first(index + 1))
                sums[other.index] += dot(multiplier.lane.data(), lanesOf(other.slot), lanes);
        }
        if (&pivot != &plan_.pivots.back())
            inverse += runLength_;
    }
}

/// From one run of lanes for each entry, to the entries of one step after another.
void StepFactor::gatherChain(int first) {
    const int count = stepsFrom(first);
    const int stepSize = chainSize_ * borderWidth_;
    if (first > 0) {
        std::copy(chainBorder_.end() - 2 * stepSize, chainBorder_.end(), chainBorder_.begin());
        std::fill(chainBorder_.begin() + 2 * stepSize, chainBorder_.end(), 0.0);
    }
    for (const StepPlan::Remainder& entry : plan_.inChain) {
        const int inNext = entry.position / chainSize_;
        double* target = bandRow(first, entry.position) + entry.other + (1 - inNext) * chainSize_;
        for (int lane = 0; lane < count; ++lane)
            target[lane * 2 * chainSize_ * chainSize_] += slots_[entry.slot].lane[lane];
    }
    for (const StepPlan::Remainder& entry : plan_.inBorder) {
        double* target = &chainBorder_[stepSize + entry.position * borderWidth_ + entry.other];
        for (int lane = 0; lane < count; ++lane)
            target[lane * stepSize] += slots_[entry.slot].lane[lane];
    }
}

HEARTHPLAN_VECTORISED void StepFactor::factorChainRow(int step, int position, double delta) {
    double* row = bandRow(step, position);
    const int length = chainSize_ + position;
    for (int other = 1; step > 0 && other < chainSize_; ++other)
        row[other] -= dot(row, bandRow(step - 1, other) + chainSize_, other);
    for (int other = 0; other < position; ++other)
        row[chainSize_ + other] -= dot(row, bandRow(step, other), chainSize_ + other);
    double remaining = row[length];
    for (int index = step > 0 ? 0 : chainSize_; index < length; ++index) {
        const double multiplier = row[index] * chainInverses_[(step - 1) * chainSize_ + index];
        remaining -= multiplier * row[index];
        row[index] = multiplier;
    }
    double& inverse = chainInverses_[step * chainSize_ + position];
    inverse = 1 / (std::max(remaining, 0.0) + rounding * inverse + delta);
}

HEARTHPLAN_VECTORISED void StepFactor::eliminateChain(int first, double delta) {
    std::vector<double> factors(2 * chainSize_);
    for (int lane = 0; lane < stepsFrom(first); ++lane) {
        for (int position = 0; position < chainSize_; ++position) {
            factorChainRow(first + lane, position, delta);
            const int length = chainSize_ + position;
            std::transform(bandRow(first + lane, position), bandRow(first + lane, position) + length, factors.begin(),
                           std::negate<>());
            double* before = chainBorder_.data() + lane * chainSize_ * borderWidth_;
            double* own = before + length * borderWidth_;
            addRows(own, borderWidth_, std::span(factors).first(length), before, borderWidth_);
            for (int index = 0; index < borderWidth_; ++index)
                own[index] = std::abs(own[index]) < negligible ? 0 : own[index];
        }
    }
    const int rowCount = stepsFrom(first) * chainSize_;
    for (int start = 0; start < rowCount; start += lanes) {
        addOuterProducts(
            schur_.data(), borderWidth_,
            std::span(chainInverses_).subspan(first * chainSize_ + start, std::min(lanes, rowCount - start)),
            chainBorder_.data() + (chainSize_ + start) * borderWidth_);
    }
}

HEARTHPLAN_VECTORISED void StepFactor::solve(std::span<double> y) {
    const auto runOf = [&](const StepPlan::Neighbour& row) {
        return y.data() + row.index * stepCount_ + (row.isInNextStep ? 1 : 0);
    };
    const auto lengthOf = [&](const StepPlan::Neighbour& row) { return stepCount_ - (row.isInNextStep ? 1 : 0); };
    std::size_t run = 0;
    for (const StepPlan::Pivot& pivot : plan_.pivots) {
        for (const StepPlan::Neighbour& row : pivot.rows)
            subtractProducts(runOf(row), &multipliers_[run++ * runLength_], &y[pivot.row * stepCount_], lengthOf(row));
    }
    solveChain(y);
    for (std::size_t index = plan_.pivots.size(); index-- > 0;) {
        const StepPlan::Pivot& pivot = plan_.pivots[index];
        double* own = &y[pivot.row * stepCount_];
        const double* inverse = &inverses_[index * runLength_];
        for (int step = 0; step < stepCount_; ++step)
            own[step] *= inverse[step];
        for (std::size_t entry = pivot.rows.size(); entry-- > 0;) {
            const auto& row = pivot.rows[entry];
            subtractProducts(own, &multipliers_[--run * runLength_], runOf(row), lengthOf(row));
        }
    }
}

HEARTHPLAN_VECTORISED void StepFactor::solveChain(std::span<double> y) {
    // The values start with a step of zeros, before the first.
    std::fill_n(chainValues_.begin(), chainSize_, 0.0);
    for (int step = 0; step < stepCount_; ++step) {
        double* values = chainValues_.data() + step * chainSize_;
        for (int position = 0; position < chainSize_; ++position) {
            prefetch(bandRow(std::min(step + stepsAhead, stepCount_), position), chainSize_ + position);
            values[chainSize_ + position] = y[plan_.chain[position] * stepCount_ + step] -
                                            dot(bandRow(step, position), values, chainSize_ + position);
        }
    }
    for (int index = 0; index < stepCount_ * chainSize_; ++index)
        chainValues_[chainSize_ + index] *= chainInverses_[index];
    for (int step = stepCount_; step-- > 0;) {
        double* values = chainValues_.data() + step * chainSize_;
        for (int position = chainSize_; position-- > 0;) {
            const double value = y[plan_.chain[position] * stepCount_ + step] = values[chainSize_ + position];
            prefetch(bandRow(std::max(step - stepsAhead, 0), position), chainSize_ + position);
            const double* row = bandRow(step, position);
            for (int index = 0; index < chainSize_ + position; ++index)
                values[index] -= value * row[index];
        }
    }
}

} // namespace hearthplan::lp
