#include "lp/staged/interior_point.h"

#include "lp/staged/iterate.h"
#include "lp/staged/newton_system.h"

#include <cmath>
#include <numeric>

namespace hearthplan::lp {
namespace {

constexpr double stepFraction = 0.995;
/// A short step that goes right up to a bound makes the next one short too.
constexpr double blockedStepFraction = 0.85;
// All relative to the turnover.
constexpr double targetGap = 1e-9;
constexpr double hardGap = 3e-7;
constexpr double refinedBelowGap = 1e-3;
constexpr int mostEasyIterations = 50;
/// Relative to the problem's price per unit of size. It keeps the multipliers finite where there is no interior.
constexpr double dualRegularisation = 1e-14;

// With one step length for the year, the hardest hour holds all others back. Seasons hardly depend on each other, so
// at first each hour takes a length of its own. That bends the stores' rows a little, which the last iterations, with
// one length, put right.
constexpr int leastStepsForOwnLengths = 400;
constexpr int mostOwnIterations = 80;
constexpr double ownLengthsAboveGap = 1e-6;
constexpr double ownStepFraction = 0.96;
constexpr double leastOwnCentring = 0.03;
/// What an answer must reach, or else it is sought again with one length throughout.
constexpr double ownLengthsGap = 2e-8, ownLengthsResidual = 5e-8;
constexpr int mostExtraIterations = 4;

/// Lowers the lengths until they take a week or so from none to full. The border's go no further than the steps' mean.
void smooth(Numbers& lengths, int stepCount) {
    const double slope = 1 / std::max(100.0, stepCount / 40.0);
    // Tilted, the limit is a running minimum, which does not wait for an addition in every step.
    double least = unbounded;
    for (int step = 0; step < stepCount; ++step) {
        least = std::min(least, lengths[step] - slope * step);
        lengths[step] = std::min(lengths[step], least + slope * step);
    }
    least = unbounded;
    for (int step = stepCount; step-- > 0;) {
        least = std::min(least, lengths[step] + slope * step);
        lengths[step] = std::clamp(least - slope * step, 0.0, lengths[step]);
    }
    for (double& length : std::span(lengths).subspan(stepCount))
        length = std::min(length, std::reduce(lengths.begin(), lengths.begin() + stepCount) / stepCount);
}

class InteriorPoint {
public:
    InteriorPoint(const StandardForm& form, bool startsWithOwnLengths)
        : form_(form), system_(form), point_(form), y_(form.rightSide.size()), dy_(y_),
          side_(y_), lengths_{Numbers(form.stepCount + form.border.size()),
                              Numbers(form.stepCount + form.border.size())},
          mayBeBent_(startsWithOwnLengths), hasOwnLengths_(startsWithOwnLengths) {}

    std::optional<Solution> solve(double cutoff, const Cancellation& cancellation, int iterationLimit) {
        std::optional<Solution> best;
        for (int extra = 0;; ++iterations_) {
            move();
            const bool isStuck = iterations_ == iterationLimit || point_.pairCount() == 0 || !std::isfinite(gap());
            if (isStuck || isWithin(targetGap)) {
                keepBetter(best);
                if (isStuck || !mayBeBent_ || isStraight(*best) || extra++ == mostExtraIterations)
                    return best;
            }
            cancellation.throwIfRequested();
            if (cutoff != unbounded && point_.lowerBound(y_) > cutoff)
                return std::nullopt;
            if (isHard() && isWithin(hardGap) && keepBetter(best) == Outcome::Optimal)
                return best;
            findStep();
        }
    }

    [[nodiscard]] bool isStraight(const Solution& solution) const {
        return solution.residual <= ownLengthsResidual && solution.gap <= ownLengthsGap * point_.turnover();
    }

private:
    /// The path is crooked, and its last steps lose more accuracy than they gain. Several columns that span the horizon
    /// make it so; otherwise it shows only in how long it takes.
    [[nodiscard]] bool isHard() const {
        return form_.border.size() > 1 || (!mayBeBent_ && iterations_ >= mostEasyIterations);
    }
    [[nodiscard]] double gap() const { return point_.complementarity() / point_.turnover(); }
    [[nodiscard]] bool isWithin(double share) const { return gap() <= share && infeasibilityLeft_ <= 1e-9; }

    Outcome keepBetter(std::optional<Solution>& best) const {
        Point point = point_.expand(y_);
        point.iterations = iterations_;
        if (Solution solution = judge(form_.source, std::move(point), Method::Staged);
            !best || solution.isBetterThan(*best) || (mayBeBent_ && isStraight(solution)))
            best = std::move(solution);
        return best->outcome;
    }

    void evenOut() {
        for (Numbers* lengths : {&lengths_.primal, &lengths_.dual}) {
            if (hasOwnLengths_)
                smooth(*lengths, form_.stepCount);
            else
                std::ranges::fill(*lengths, std::ranges::min(*lengths));
        }
    }

    void findStep() {
        hasOwnLengths_ = hasOwnLengths_ && gap() > ownLengthsAboveGap;
        const double complementarity = point_.complementarity();
        system_.factor(point_.diagonal(), dualRegularisation / point_.pricePerSize());
        system_.solve(side_);
        point_.predict(side_, lengths_);
        evenOut();
        const double centring = std::clamp(std::pow(point_.complementarityAfter(lengths_) / complementarity, 3),
                                           hasOwnLengths_ ? leastOwnCentring : 0, 1.0);
        dy_ = form_.rightSide;
        point_.aimAtCentre(centring * complementarity / point_.pairCount(), lengths_, dy_);
        system_.solve(dy_);
        if (gap() < refinedBelowGap) {
            side_ = form_.rightSide;
            point_.correct(dy_, lengths_, &side_);
        }
        if (gap() >= refinedBelowGap ||
            system_.refine(dy_, side_, y_, 0.01 * std::max(complementarity, 1e-7 * point_.turnover())))
            point_.correct(dy_, lengths_, nullptr);
        keepOffBounds();
    }

    void keepOffBounds() {
        if (!hasOwnLengths_)
            evenOut();
        const double shorter = std::min(lengths_.primal.front(), lengths_.dual.front());
        const double fraction = isHard() ? std::lerp(blockedStepFraction, stepFraction, shorter) : stepFraction;
        for (Numbers* lengths : {&lengths_.primal, &lengths_.dual}) {
            for (double& length : *lengths)
                length *=
                    hasOwnLengths_ ? blockedStepFraction + (ownStepFraction - blockedStepFraction) * length : fraction;
        }
        if (hasOwnLengths_)
            evenOut();
        // The rows are bent in proportion to the step, and so to the gap.
        infeasibilityLeft_ = hasOwnLengths_ ? 10 * gap() : infeasibilityLeft_ * (1 - fraction * shorter);
    }

    HEARTHPLAN_VECTORISED void move() {
        const double* length = lengths_.dual.data();
        const int stepCount = form_.stepCount;
        for (int row = 0; row < form_.rowCount; ++row) {
            double *y = &y_[row * stepCount], *dy = &dy_[row * stepCount];
#pragma omp simd
            for (int step = 0; step < stepCount; ++step)
                y[step] += dy[step] *= length[step];
        }
        side_ = form_.rightSide;
        point_.move(lengths_, dy_, side_);
    }

    const StandardForm& form_;
    NewtonSystem system_;
    Iterate point_;
    Numbers y_, dy_; ///< the rows' multipliers, and their change by the corrector
    Numbers side_;   ///< of the predictor; then its dy, and then what the corrector leaves of the rows
    StepPair lengths_;
    int iterations_ = 0;
    bool mayBeBent_, hasOwnLengths_;
    double infeasibilityLeft_ = 1; ///< as a share of that at the start
};

} // namespace

Solution solveStaged(const Programme& programme, const Cancellation& cancellation, int iterationLimit) {
    return *solveStagedBelow(programme, unbounded, cancellation, iterationLimit);
}

std::optional<Solution> solveStagedBelow(const Programme& programme, double cutoff, const Cancellation& cancellation,
                                         int iterationLimit) {
    const StandardForm form(programme);
    std::optional<Solution> quick;
    if (form.stepCount > leastStepsForOwnLengths && form.border.size() <= 1) {
        InteriorPoint method(form, true);
        quick = method.solve(cutoff, cancellation, std::min(iterationLimit, mostOwnIterations));
        if (!quick || method.isStraight(*quick))
            return quick;
    }
    std::optional<Solution> steady = InteriorPoint(form, false).solve(cutoff, cancellation, iterationLimit);
    if (!steady || !quick)
        return steady;
    steady->point.iterations = quick->point.iterations += steady->point.iterations;
    return quick->outcome > steady->outcome ? std::move(quick) : std::move(steady);
}

} // namespace hearthplan::lp
