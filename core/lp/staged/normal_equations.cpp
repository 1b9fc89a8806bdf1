#include "lp/staged/normal_equations.h"

#include "lp/staged/vectorised.h"

namespace hearthplan::lp {
namespace {

constexpr int halfCount = Lanes::count / 2;

/// Keeps rounding from turning a pivot negative where the rows are dependent, as they become near a degenerate optimum.
constexpr double diagonalInflation = 1 + 2e-15;

/// Adds the even or odd lanes of `halves` to one half of the lanes of `joined`.
void addAlternate(Lanes& __restrict joined, int firstLane, const Lanes& halves, bool odd) {
    double* target = joined.lane.data() + firstLane;
#pragma omp simd
    for (int i = 0; i < halfCount; ++i) {
        const double even = halves.lane[2 * i], next = halves.lane[2 * i + 1];
        target[i] += odd ? next : even;
    }
}

PerStep oneStepLater(const PerStep& numbers) {
    std::vector<double> later = numbers.values();
    std::shift_right(later.begin(), later.end(), 1);
    return later;
}

} // namespace

NormalEquations::Level::Level(Front plan, int groups)
    : front(std::move(plan)), groupCount(groups), factors(groups * front.factorSlotCount()),
      vectors(groups * front.size()), working(front.slotCount()) {}

NormalEquations::NormalEquations(const StandardForm& form) : form_(form), borderUpdates_(form.border.size()) {
    planSteps();
    planJoins();
    for (Level& level : levels_) {
        for (int group = 0; group < level.groupCount; ++group) {
            for (int unknown = 0; unknown < level.front.eliminatedCount(); ++unknown)
                pivots_.push_back(
                    {level.vectorOf(group) + unknown, level.factorsOf(group) + level.front.slot(unknown, unknown)});
        }
    }
}

void NormalEquations::planSteps() {
    std::vector<bool> isLink(form_.rowCount);
    for (const auto& column : form_.entries) {
        const bool isStore = std::ranges::count(column, 1, &StandardForm::Entry::lag) > 0;
        for (const auto& entry : column)
            isLink[entry.row] = isLink[entry.row] || (isStore && entry.lag == 0);
    }
    linkCount_ = static_cast<int>(std::count(isLink.begin(), isLink.end(), true));
    for (int row = 0, nextInner = 0, nextLink = form_.rowCount - linkCount_; row < form_.rowCount; ++row)
        unknownOfRow_.push_back(isLink[row] ? nextLink++ : nextInner++);

    const int size = form_.rowCount + linkCount_;
    Front::Pattern pattern(size, std::vector<bool>(size));
    for (int row = 0; row < form_.rowCount; ++row)
        pattern[row][row] = true;
    std::vector<std::pair<int, int>> places;
    for (int column = 0; column < form_.columnCount; ++column) {
        for (const auto& first : form_.entries[column]) {
            for (const auto& second : form_.entries[column]) {
                const bool crossesSteps = first.lag > second.lag;
                if (!crossesSteps && (first.lag != second.lag || first.row > second.row))
                    continue;
                const int i = unknownOfRow_[first.row];
                const int j = unknownOfRow_[second.row] + (crossesSteps ? linkCount_ : 0);
                const PerStep weight = first.value * (crossesSteps ? oneStepLater(second.value) : second.value);
                pattern[i][j] = true;
                places.emplace_back(i, j);
                contributions_.push_back({0, column, first.lag, i == j ? diagonalInflation * weight : weight});
            }
        }
    }
    levels_.emplace_back(Front(std::move(pattern), form_.rowCount - linkCount_),
                         (form_.stepCount + Lanes::count - 1) / Lanes::count);
    for (std::size_t index = 0; index < places.size(); ++index)
        contributions_[index].slot = levels_[0].front.slot(places[index].first, places[index].second);
}

void NormalEquations::planJoins() {
    Front::Pattern previousPattern;
    // Empty stretches pad the horizon to more than its length, so that the links at its very end are eliminated too.
    for (int length = 1; linkCount_ > 0 && length <= form_.stepCount; length *= 2) {
        const Front& halves = levels_.back().front;
        const int firstLink = halves.eliminatedCount();
        Front::Pattern pattern(3 * linkCount_, std::vector<bool>(3 * linkCount_));
        std::vector<std::array<int, 3>> entries;
        for (int i = 0; i < 2 * linkCount_; ++i) {
            for (int j = 0; j <= i; ++j) {
                const int slot = halves.slot(firstLink + i, firstLink + j);
                if (slot == Front::noSlot)
                    continue;
                entries.push_back({slot, i, j});
                for (const bool later : {false, true})
                    pattern[joined(i, later)][joined(j, later)] = true;
            }
        }
        const int groupCount = (levels_.back().groupCount + 1) / 2;
        // The pattern soon stops filling, and planning is a fair part of the work on a short horizon.
        Front front = pattern == previousPattern ? halves : Front(pattern, linkCount_);
        previousPattern = std::move(pattern);
        Level& level = levels_.emplace_back(std::move(front), groupCount);
        for (const auto& [slot, i, j] : entries) {
            level.inherited.push_back({slot, level.front.slot(joined(i, false), joined(j, false)),
                                       level.front.slot(joined(i, true), joined(j, true))});
        }
    }
}

int NormalEquations::joined(int link, bool laterHalf) const {
    const bool atEnd = link < linkCount_;
    if (laterHalf)
        return atEnd ? link + linkCount_ : link - linkCount_;
    return atEnd ? link : link + linkCount_;
}

int NormalEquations::lanesInUse(int level, int group) const {
    return (form_.stepCount >> level) + 1 - group * Lanes::count;
}

void NormalEquations::factor(std::span<const double> diagonal, double delta) {
    delta_ = delta;
    const int top = static_cast<int>(levels_.size()) - 1;
    for (int group = 0; group < levels_[top].groupCount; ++group)
        factorGroup(top, group, diagonal);
    factorBorder(diagonal);
}

/// Depth first, so that the Schur complements are used while they are still in the cache.
void NormalEquations::factorGroup(int level, int group, std::span<const double> diagonal) {
    Level& current = levels_[level];
    std::fill(current.working.begin(), current.working.end(), Lanes());
    if (level == 0)
        assembleSteps(group, diagonal);
    for (int half = 0; level > 0 && half < 2 && 2 * group + half < levels_[level - 1].groupCount; ++half) {
        factorGroup(level - 1, 2 * group + half, diagonal);
        addHalves(level, half * halfCount);
    }
    current.front.eliminate(current.working.data(), lanesInUse(level, group));
    std::copy_n(current.working.begin(), current.front.factorSlotCount(), current.factorsOf(group));
}

HEARTHPLAN_VECTORISED void NormalEquations::assembleSteps(int group, std::span<const double> diagonal) {
    const int groupStart = group * Lanes::count;
    const int end = std::min(groupStart + Lanes::count, form_.stepCount);
    for (int row = 0; row < form_.rowCount; ++row)
        levels_[0].working[levels_[0].front.slot(row, row)].lane.fill(delta_);
    for (const Contribution& part : contributions_) {
        const int first = std::max(groupStart, part.lag);
        addProduct(levels_[0].working[part.slot].lane.data() + (first - groupStart), part.weight, first,
                   diagonal.data() + part.column * form_.stepCount + first - part.lag, end - first);
    }
}

HEARTHPLAN_VECTORISED void NormalEquations::addHalves(int level, int firstLane) {
    const Level& halves = levels_[level - 1];
    Level& current = levels_[level];
    for (const auto& [from, toEarlier, toLater] : current.inherited) {
        addAlternate(current.working[toEarlier], firstLane, halves.working[from], false);
        addAlternate(current.working[toLater], firstLane, halves.working[from], true);
    }
}

void NormalEquations::factorBorder(std::span<const double> diagonal) {
    if (borderUpdates_.empty())
        return;
    borderValues_.resize(pivots_.size());
    borderInverses_.resize(pivots_.size());
    std::ranges::transform(pivots_, borderInverses_.begin(), [](const PivotLanes& pivot) { return *pivot.inverse; });
    for (std::size_t index = 0; index < form_.border.size(); ++index) {
        solveLower(form_.border[index].column);
        solveBorderLower(index);
        borderUpdates_[index].factor(borderValues_, borderInverses_, diagonal[form_.border[index].position]);
    }
}

void NormalEquations::solveLower(std::span<const double> vector) {
    const int top = static_cast<int>(levels_.size()) - 1;
    for (int group = 0; group < levels_[top].groupCount; ++group)
        substituteForward(top, group, vector);
}

void NormalEquations::solveBorderLower(std::size_t borderCount) {
    std::ranges::transform(pivots_, borderValues_.begin(), [](const PivotLanes& pivot) { return *pivot.value; });
    for (std::size_t index = 0; index < borderCount; ++index)
        borderUpdates_[index].substituteForward(borderValues_);
}

HEARTHPLAN_VECTORISED void NormalEquations::solveBorder() {
    solveBorderLower(borderUpdates_.size());
    for (std::size_t index = 0; index < pivots_.size(); ++index) {
#pragma omp simd
        for (int i = 0; i < Lanes::count; ++i)
            borderValues_[index].lane[i] *= borderInverses_[index].lane[i];
    }
    for (std::size_t index = borderUpdates_.size(); index-- > 0;)
        borderUpdates_[index].substituteBack(borderValues_);
    for (std::size_t index = 0; index < pivots_.size(); ++index)
        *pivots_[index].value = borderValues_[index];
}

void NormalEquations::solveInPlace(std::span<double> vector) {
    solveLower(vector);
    if (borderUpdates_.empty())
        dividePivots();
    else
        solveBorder();
    Level& top = levels_.back();
    for (int group = 0; group < top.groupCount; ++group) {
        std::fill(top.vectorOf(group) + top.front.eliminatedCount(), top.vectorOf(group) + top.front.size(), Lanes());
        substituteBack(static_cast<int>(levels_.size()) - 1, group, vector);
    }
}

HEARTHPLAN_VECTORISED void NormalEquations::dividePivots() {
    for (const PivotLanes& pivot : pivots_) {
#pragma omp simd
        for (int i = 0; i < Lanes::count; ++i)
            pivot.value->lane[i] *= pivot.inverse->lane[i];
    }
}

void NormalEquations::substituteForward(int level, int group, std::span<const double> vector) {
    Level& current = levels_[level];
    Lanes* unknowns = current.vectorOf(group);
    std::fill_n(unknowns, current.front.size(), Lanes());
    const int firstStep = group * Lanes::count;
    for (int row = 0; level == 0 && row < form_.rowCount; ++row) {
        std::copy_n(vector.begin() + row * form_.stepCount + firstStep,
                    std::min(Lanes::count, form_.stepCount - firstStep), unknowns[unknownOfRow_[row]].lane.begin());
    }
    for (int half = 0; level > 0 && half < 2 && 2 * group + half < levels_[level - 1].groupCount; ++half) {
        substituteForward(level - 1, 2 * group + half, vector);
        passUp(level - 1, 2 * group + half);
    }
    current.front.substituteForward(current.factorsOf(group), unknowns, lanesInUse(level, group));
}

void NormalEquations::substituteBack(int level, int group, std::span<double> vector) {
    Level& current = levels_[level];
    Lanes* unknowns = current.vectorOf(group);
    current.front.substituteBack(current.factorsOf(group), unknowns, lanesInUse(level, group));
    const int firstStep = group * Lanes::count;
    for (int row = 0; level == 0 && row < form_.rowCount; ++row) {
        std::copy_n(unknowns[unknownOfRow_[row]].lane.begin(), std::min(Lanes::count, form_.stepCount - firstStep),
                    vector.begin() + row * form_.stepCount + firstStep);
    }
    for (int half = 0; level > 0 && half < 2 && 2 * group + half < levels_[level - 1].groupCount; ++half) {
        passDown(level - 1, 2 * group + half);
        substituteBack(level - 1, 2 * group + half, vector);
    }
}

HEARTHPLAN_VECTORISED void NormalEquations::passUp(int level, int group) {
    const Lanes* links = levels_[level].vectorOf(group) + levels_[level].front.eliminatedCount();
    Lanes* above = levels_[level + 1].vectorOf(group / 2);
    for (int link = 0; link < 2 * linkCount_; ++link) {
        for (const bool later : {false, true})
            addAlternate(above[joined(link, later)], group % 2 * halfCount, links[link], later);
    }
}

HEARTHPLAN_VECTORISED void NormalEquations::passDown(int level, int group) {
    Lanes* links = levels_[level].vectorOf(group) + levels_[level].front.eliminatedCount();
    const Lanes* above = levels_[level + 1].vectorOf(group / 2);
    for (int link = 0; link < 2 * linkCount_; ++link) {
        const double* earlier = above[joined(link, false)].lane.data() + group % 2 * halfCount;
        const double* later = above[joined(link, true)].lane.data() + group % 2 * halfCount;
#pragma omp simd
        for (int i = 0; i < halfCount; ++i) {
            links[link].lane[2 * i] = earlier[i];
            links[link].lane[2 * i + 1] = later[i];
        }
    }
}

} // namespace hearthplan::lp
