#include "lp/staged/interior_point.h"

#include "lp/staged/newton_system.h"
#include "lp/staged/vectorised.h"

#include <cmath>
#include <numeric>

namespace hearthplan::lp {
namespace {

constexpr double stepFraction = 0.995;
/// A short step that goes right up to a bound makes the next one short too.
constexpr double blockedStepFraction = 0.85;
// All relative to the turnover.
constexpr double targetGap = 1e-9;
constexpr double wideBorderGap = 3e-7;
constexpr double refinedBelowGap = 1e-3;

// Proximal terms, relative to the problem's price per unit of size. The primal one caps D; the dual one keeps the
// multipliers finite where the programme has no interior.
constexpr double primalRegularisation = 1e-11;
constexpr double dualRegularisation = 1e-14;

using Vector = std::vector<double>;

struct StepLengths {
    double primal = 1;
    double dual = 1;
};

/// Unlike std::max, this leaves a loop free to vectorise.
double larger(double a, double b) {
    return a > b ? a : b;
}

/// The symbols are the textbook's: x and s are the distances from the lower and the upper bound, z and w their
/// multipliers, y those of the rows. A bound that does not apply has multiplier 0 and distance 1, so that all columns
/// go through the same branch-free loops.
class InteriorPoint {
public:
    explicit InteriorPoint(const StandardForm& form)
        : form_(form), system_(form), n_(static_cast<int>(form.cost.size())), x_(n_), s_(n_), z_(n_), w_(n_),
          y_(form.rightSide.size()), reducedCost_(form.cost), d_(n_), lowerTarget_(n_), upperTarget_(n_), aim_(n_) {}

    std::optional<Solution> solve(double cutoff, const Cancellation& cancellation, int iterationLimit) {
        start();
        std::optional<Solution> best;
        int iterations = 0;
        for (scale(); iterations < iterationLimit && !isDone(); scale(), ++iterations) {
            cancellation.throwIfRequested();
            if (cutoff != unbounded && lowerBound() > cutoff)
                return std::nullopt;
            if (hasWideBorder() && isWithin(wideBorderGap) && keepBetter(best, iterations) == Outcome::Optimal)
                return best;
            iterate();
        }
        keepBetter(best, iterations);
        return best;
    }

private:
    /// Several columns that span the horizon make the path crooked, and its last steps inaccurate.
    [[nodiscard]] bool hasWideBorder() const { return form_.border.size() > 1; }

    Outcome keepBetter(std::optional<Solution>& best, int iterations) const {
        Vector x = x_;
        for (int i = 0; i < n_; ++i)
            x[i] = z_[i] > 0 ? x[i] : 0;
        Point point = form_.expand(x, y_);
        point.iterations = iterations;
        if (Solution solution = judge(form_.source, std::move(point), Method::Staged);
            !best || solution.isBetterThan(*best))
            best = std::move(solution);
        return best->outcome;
    }

    /// The middle of each box, with equal products. It needs no factorisation, and does not depend on units.
    void start() {
        double size = 1e-9;
        for (const double value : form_.rightSide)
            size += 2 * std::abs(value) / static_cast<double>(y_.size());
        double price = 1e-9;
        for (const double cost : form_.cost)
            price += std::abs(cost) / form_.stepCount;
        pricePerSize_ = price / size;

        const double product = 0.2 * size * price;
        for (int i = 0; i < n_; ++i) {
            const double width = form_.width[i];
            const bool isFree = width > 0;
            const bool isBoxed = isFree && width != unbounded;
            x_[i] = isBoxed ? std::min(width / 2, 1000 * size) : isFree ? size : 1;
            s_[i] = isBoxed ? width - x_[i] : 1;
            z_[i] = isFree ? product / x_[i] : 0;
            w_[i] = isBoxed ? product / s_[i] : 0;
            pairCount_ += static_cast<int>(isFree) + static_cast<int>(isBoxed);
        }
    }

    [[nodiscard]] bool isWithin(double gap) const {
        return complementarity_ <= gap * turnover_ && infeasibilityLeft_ <= 1e-9;
    }

    [[nodiscard]] bool isDone() const {
        return isWithin(targetGap) || pairCount_ == 0 || !std::isfinite(complementarity_);
    }

    /// The Lagrangian bound, which holds for any y. A column without an upper bound is taken to stay below ten times
    /// the largest value there is now.
    [[nodiscard]] double lowerBound() const {
        const double far = 10 * std::ranges::max(x_);
        double bound = std::transform_reduce(y_.begin(), y_.end(), form_.rightSide.begin(), form_.costOfLowerBounds);
        for (int i = 0; i < n_; ++i)
            bound += std::min(0.0, reducedCost_[i]) * (form_.width[i] == unbounded ? far : form_.width[i]);
        return bound;
    }

    void iterate() {
        system_.factor(d_, dualRegularisation / pricePerSize_);
        system_.solve(aim_);
        const auto [reach, complementarityReached] = predict();
        const double centring = std::pow(std::min(1.0, complementarityReached / complementarity_), 3);
        // After a short predictor step its second-order term is mostly noise, and can throw the point far off.
        aimAtCentre(centring * complementarity_ / pairCount_, std::pow(reach.primal * reach.dual, .25));
        system_.solve(aim_);
        if (complementarity_ < refinedBelowGap * turnover_)
            system_.refine(aim_, y_, 0.01 * std::max(complementarity_, 1e-7 * turnover_));
        const StepLengths longest = longestSteps();
        const double fraction =
            hasWideBorder() ? std::lerp(blockedStepFraction, stepFraction, std::min(longest.primal, longest.dual))
                            : stepFraction;
        move({fraction * longest.primal, fraction * longest.dual});
    }

    /// Plain pointers in a local variable: a loop that had to fetch them from the vectors would not vectorise.
    struct Arrays {
        int count;
        double *x, *s, *z, *w, *d, *reducedCost, *lowerTarget, *upperTarget, *aim;
        const double *cost, *priceChange;
    };

    Arrays arrays() {
        return {n_,
                x_.data(),
                s_.data(),
                z_.data(),
                w_.data(),
                d_.data(),
                reducedCost_.data(),
                lowerTarget_.data(),
                upperTarget_.data(),
                aim_.data(),
                form_.cost.data(),
                system_.priceChange().data()};
    }

    /// Computes D, and aims the predictor at products of zero.
    HEARTHPLAN_VECTORISED void scale() {
        const Arrays at = arrays();
        const double regularisation = primalRegularisation * pricePerSize_;
        double complementarity = 0;
        double turnover = 0;
#pragma omp simd reduction(+ : complementarity, turnover)
        for (int i = 0; i < at.count; ++i) {
            const double x = at.x[i], s = at.s[i], z = at.z[i], w = at.w[i];
            const double freeX = z > 0 ? x : 0;
            const double d = freeX * s / (z * s + w * x + regularisation * x * s);
            at.d[i] = d;
            at.aim[i] = d * at.reducedCost[i] - freeX;
            complementarity += x * z + s * w;
            turnover += std::abs(at.cost[i]) * x;
        }
        complementarity_ = complementarity;
        turnover_ = 1 + turnover;
    }

    /// How far the predictor can go, and the complementarity there. Leaves its second-order terms in the targets.
    HEARTHPLAN_VECTORISED std::pair<StepLengths, double> predict() {
        const Arrays at = arrays();
        // The largest relative fall of any distance or multiplier; its inverse is the longest step.
        double primalFall = 1, dualFall = 1;
        double byPrimal = 0, byDual = 0, byBoth = 0;
#pragma omp simd reduction(max : primalFall, dualFall) reduction(+ : byPrimal, byDual, byBoth)
        for (int i = 0; i < at.count; ++i) {
            const double x = at.x[i], s = at.s[i], z = at.z[i], w = at.w[i];
            const double dx = at.d[i] * (at.priceChange[i] - at.reducedCost[i]);
            const double ratio = dx / (x * s);
            const double xRise = ratio * s;
            const double sFall = w > 0 ? ratio * x : 0;
            const double dz = -z * (1 + xRise);
            const double dw = -w * (1 - sFall);
            primalFall = larger(primalFall, larger(-xRise, sFall));
            dualFall = larger(dualFall, larger(1 + xRise, 1 - sFall));
            byPrimal += dx * (z - w);
            byDual += x * dz + s * dw;
            byBoth += dx * (dz - dw);
            at.lowerTarget[i] = -dx * dz;
            at.upperTarget[i] = dx * dw;
        }
        const StepLengths reach{1 / primalFall, 1 / dualFall};
        return {reach, std::max(0.0, complementarity_ + reach.primal * (byPrimal + reach.dual * byBoth) +
                                         reach.dual * byDual)};
    }

    /// Mehrotra's corrector: aims the products x z and s w at `centre`, less the second-order terms.
    HEARTHPLAN_VECTORISED void aimAtCentre(double centre, double secondOrderWeight) {
        const Arrays at = arrays();
#pragma omp simd
        for (int i = 0; i < at.count; ++i) {
            const double x = at.x[i], s = at.s[i];
            const bool isFree = at.z[i] > 0;
            const double lower = ((isFree ? centre : 0) + secondOrderWeight * at.lowerTarget[i]) / x;
            const double upper = ((at.w[i] > 0 ? centre : 0) + secondOrderWeight * at.upperTarget[i]) / s;
            at.lowerTarget[i] = lower;
            at.upperTarget[i] = upper;
            at.aim[i] = at.d[i] * (at.reducedCost[i] - lower + upper) - (isFree ? x : 0);
        }
    }

    /// Completes the corrector. Its dx takes the place of the aim, and its dz and dw that of the targets.
    HEARTHPLAN_VECTORISED StepLengths longestSteps() {
        const Arrays at = arrays();
        double primalFall = 1, dualFall = 1;
#pragma omp simd reduction(max : primalFall, dualFall)
        for (int i = 0; i < at.count; ++i) {
            const double x = at.x[i], s = at.s[i], z = at.z[i], w = at.w[i];
            const double dx = at.d[i] * (at.priceChange[i] - at.reducedCost[i] + at.lowerTarget[i] - at.upperTarget[i]);
            const double ratio = dx / (x * s);
            const double xRise = ratio * s;
            const double sFall = w > 0 ? ratio * x : 0;
            const double dz = at.lowerTarget[i] - z * (1 + xRise);
            const double dw = at.upperTarget[i] - w * (1 - sFall);
            at.aim[i] = dx;
            at.lowerTarget[i] = dz;
            at.upperTarget[i] = dw;
            primalFall = larger(primalFall, larger(-xRise, sFall));
            dualFall = larger(dualFall, larger(-dz / (z > 0 ? z : 1), -dw / (w > 0 ? w : 1)));
        }
        return {1 / primalFall, 1 / dualFall};
    }

    HEARTHPLAN_VECTORISED void move(StepLengths length) {
        const Arrays at = arrays();
#pragma omp simd
        for (int i = 0; i < at.count; ++i) {
            const double step = length.primal * at.aim[i];
            at.x[i] += step;
            at.s[i] -= at.w[i] > 0 ? step : 0;
            at.z[i] += length.dual * at.lowerTarget[i];
            at.w[i] += length.dual * at.upperTarget[i];
            at.reducedCost[i] -= length.dual * at.priceChange[i];
        }
        addProduct(y_.data(), length.dual, 0, system_.dy().data(), static_cast<int>(y_.size()));
        infeasibilityLeft_ *= 1 - std::min(length.primal, length.dual);
    }

    const StandardForm& form_;
    NewtonSystem system_;
    int n_;
    Vector x_, s_, z_, w_, y_;
    Vector reducedCost_;               ///< c - Aᵀy
    Vector d_;                         ///< the diagonal of the normal equations
    Vector lowerTarget_, upperTarget_; ///< where z and w would go if x stayed
    Vector aim_;                       ///< minus where x would go if y stayed
    int pairCount_ = 0;
    double pricePerSize_ = 1;
    double complementarity_ = 0;
    double turnover_ = 1;          ///< costs and revenues, added up without their signs
    double infeasibilityLeft_ = 1; ///< as a share of that at the start
};

} // namespace

Solution solveStaged(const Programme& programme, const Cancellation& cancellation, int iterationLimit) {
    return *solveStagedBelow(programme, unbounded, cancellation, iterationLimit);
}

std::optional<Solution> solveStagedBelow(const Programme& programme, double cutoff, const Cancellation& cancellation,
                                         int iterationLimit) {
    const StandardForm form(programme);
    return InteriorPoint(form).solve(cutoff, cancellation, iterationLimit);
}

} // namespace hearthplan::lp
