#include "lp/bordered/bordered_solver.h"

#include "lp/bordered/bordered_system.h"
#include "lp/staged/vectorised.h"

#include <cmath>

#include <utility>

namespace hearthplan::lp {
namespace {

using Vector = std::vector<double>;

constexpr int iterationLimit = 400;
/// The primal proximal term caps D; the dual one keeps the multipliers finite where there is no interior.
constexpr double regularisation = 1e-11;
/// Relative to the turnover. From here on each point is judged.
constexpr double judgedBelowGap = 3e-7;
constexpr int mostJudgements = 20;
constexpr double refinedBelowGap = 1e-4;
constexpr int mostRefinements = 3;
constexpr int mostCorrectors = 4;
/// A start has to lie beyond the optimum. One that does not blocks every step, and is made this much larger.
constexpr double startGrowth = 30;
constexpr int iterationsToLeaveStart = 15;
constexpr int mostRestarts = 2;

struct Direction {
    Vector x, y, z;
    double primalStep = 0; ///< as far as x stays positive, and at most 1
    double dualStep = 0;
};

double largestOf(const Vector& values) {
    double largest = 0;
    for (const double value : values)
        largest = std::max(largest, std::abs(value));
    return largest;
}

/// Mehrotra's (1992) predictor-corrector method with Gondzio's (1996) centrality correctors, which a wide border needs
/// for its crooked path. The symbols are the textbook's. A fixed column has x = 0, and takes no part.
class Solver {
public:
    explicit Solver(const ScaledForm& form)
        : form_(form), system_(form), n_(static_cast<int>(form.cost.size())), x_(n_), z_(n_), y_(form.rightSide.size()),
          inverseX_(n_), d_(n_), dualResidual_(n_), primalResidual_(y_), best_{x_, y_, z_}, trial_(best_) {}

    Solution solve(const Cancellation& cancellation) {
        double reach = 1;
        start(reach);
        std::optional<Solution> best;
        for (int iteration = 0, judgements = 0;; ++iteration) {
            cancellation.throwIfRequested();
            if (iteration > 0 && iteration % iterationsToLeaveStart == 0 &&
                iteration <= mostRestarts * iterationsToLeaveStart && infeasibilityLeft_ > 0.5)
                start(reach *= startGrowth);
            measure();
            const bool isLast = iteration == iterationLimit || !(complementarity_ > 0) || !std::isfinite(turnover_);
            if (isLast || (complementarity_ <= judgedBelowGap * turnover_ && infeasibilityLeft_ < 1e-6)) {
                Point point = form_.expand(x_, y_);
                point.iterations = iteration;
                if (Solution judged = judge(form_.source, std::move(point), Method::Staged);
                    !best || judged.isBetterThan(*best))
                    best = std::move(judged);
                if (isLast || best->outcome == Outcome::Optimal || ++judgements == mostJudgements)
                    return std::move(*best);
            }
            iterate();
        }
    }

private:
    /// Equal products; but a span stands against a row in every step, so its product is that many times larger.
    void start(double reach) {
        std::ranges::fill(y_, 0.0);
        freeCount_ = 0;
        infeasibilityLeft_ = 1;
        for (int i = 0; i < n_; ++i) {
            if (form_.isFixed[i])
                continue;
            const bool isSpan = i >= form_.firstSpan();
            const double price = 1000 * reach * (isSpan ? form_.stepCount : 1);
            z_[i] = price + std::abs(form_.cost[i]);
            x_[i] = (isSpan ? 30 : 10) * reach * price / z_[i];
            ++freeCount_;
        }
        // A bound may be far off, such as that of a seasonal store of a given size, and its slack takes that up.
        primalResidual_ = form_.rightSide;
        form_.addTimes(-1, x_, primalResidual_);
        const auto widen = [&](int i, int row, double coefficient) {
            const double product = x_[i] * z_[i];
            x_[i] += std::max(0.0, primalResidual_[row] / coefficient);
            z_[i] = product / x_[i];
        };
        for (const ScaledForm::Entry& entry : form_.spansInTotals) {
            if (entry.column >= form_.firstSlackSpan)
                widen(form_.firstSpan() + entry.column, form_.firstTotal() + entry.row, entry.value[0]);
        }
        for (const ScaledForm::Entry& entry : form_.columnsInRows) {
            for (int step = 0; entry.column >= form_.firstSlackColumn && step < form_.stepCount; ++step)
                widen(entry.column * form_.stepCount + step, entry.row * form_.stepCount + step, entry.value[0]);
        }
    }

    HEARTHPLAN_VECTORISED void measure() {
        primalResidual_ = form_.rightSide;
        form_.addTimes(-1, x_, primalResidual_);
        form_.transposeTimes(y_, dualResidual_);
        const double *x = x_.data(), *z = z_.data(), *cost = form_.cost.data();
        double *inverseX = inverseX_.data(), *d = d_.data(), *residual = dualResidual_.data();
        double complementarity = 0, turnover = 0;
        const int n = n_;
#pragma omp simd reduction(+ : complementarity, turnover)
        for (int i = 0; i < n; ++i) {
            const bool isFree = x[i] > 0;
            inverseX[i] = isFree ? 1 / x[i] : 0;
            d[i] = isFree ? x[i] / (z[i] + regularisation * x[i]) : 0;
            residual[i] = isFree ? cost[i] - residual[i] - z[i] : 0;
            complementarity += x[i] * z[i];
            turnover += std::abs(cost[i]) * x[i];
        }
        complementarity_ = complementarity;
        turnover_ = 1e-3 + turnover;
    }

    void iterate() {
        system_.factor(d_, regularisation);
        const double mean = complementarity_ / freeCount_;
        aim([](int, double x, double z) { return -x * z; }, best_);
        const double centre = mean * std::clamp(std::pow(complementarityAfter(best_) / complementarity_, 3), 1e-3, 1.0);
        aim([centre, dx = best_.x.data(), dz = best_.z.data()](int i, double x,
                                                               double z) { return centre - x * z - dx[i] * dz[i]; },
            trial_);
        std::swap(best_, trial_);
        for (int corrector = 0; corrector < mostCorrectors; ++corrector) {
            if (!correctCentrality(centre))
                break;
        }
        refine();
        // A short step that goes right up to a bound makes the next one short too.
        const double shorter = std::min(best_.primalStep, best_.dualStep);
        const double fraction = std::lerp(0.85, 0.995, shorter);
        infeasibilityLeft_ *= 1 - fraction * shorter;
        addProduct(x_.data(), fraction * best_.primalStep, 0, best_.x.data(), n_);
        addProduct(z_.data(), fraction * best_.dualStep, 0, best_.z.data(), n_);
        addProduct(y_.data(), fraction * best_.dualStep, 0, best_.y.data(), static_cast<int>(y_.size()));
    }

    /// The Newton direction that meets the rows, and changes each product x z by `change(i, x, z)`.
    template <class Change>
    HEARTHPLAN_VECTORISED void aim(Change change, Direction& to) {
        const double *x = x_.data(), *z = z_.data(), *inverseX = inverseX_.data(), *residual = dualResidual_.data();
        double *dx = to.x.data(), *dz = to.z.data();
        const int n = n_;
#pragma omp simd
        for (int i = 0; i < n; ++i) {
            const double wanted = change(i, x[i], z[i]) * inverseX[i];
            dx[i] = residual[i] - wanted;
            dz[i] = wanted;
        }
        to.y = primalResidual_;
        system_.solve(to.x, to.y);
        complete(to);
    }

    /// Takes the part that follows from dx off dz, and finds the longest steps.
    HEARTHPLAN_VECTORISED void complete(Direction& direction) const {
        const double *z = z_.data(), *inverseX = inverseX_.data(), *dx = direction.x.data();
        double* dz = direction.z.data();
        double primalFall = 1, dualFall = 1;
        const int n = n_;
#pragma omp simd reduction(max : primalFall, dualFall)
        for (int i = 0; i < n; ++i) {
            const double xFall = -dx[i] * inverseX[i];
            dz[i] += z[i] * xFall;
            const double zFall = -dz[i] / (z[i] > 0 ? z[i] : 1);
            primalFall = xFall > primalFall ? xFall : primalFall;
            dualFall = zFall > dualFall ? zFall : dualFall;
        }
        direction.primalStep = 1 / primalFall;
        direction.dualStep = 1 / dualFall;
    }

    [[nodiscard]] HEARTHPLAN_VECTORISED double complementarityAfter(const Direction& direction) const {
        const double *x = x_.data(), *z = z_.data(), *dx = direction.x.data(), *dz = direction.z.data();
        const double primal = direction.primalStep, dual = direction.dualStep;
        double sum = 0;
        const int n = n_;
#pragma omp simd reduction(+ : sum)
        for (int i = 0; i < n; ++i)
            sum += (x[i] + primal * dx[i]) * (z[i] + dual * dz[i]);
        return sum;
    }

    /// Pulls those products towards the centre that would stray from it after a longer step. Returns whether that has
    /// helped enough for another try.
    bool correctCentrality(double centre) {
        if (std::min(best_.primalStep, best_.dualStep) > 0.8)
            return false;
        const auto longer = [](double step) { return std::min(1.0, 1.5 * step + 0.1); };
        constexpr double beta = 0.2;
        aim(
            [low = beta * centre, high = centre / beta, primal = longer(best_.primalStep),
             dual = longer(best_.dualStep), dx = best_.x.data(), dz = best_.z.data()](int i, double x, double z) {
                const double product = (x + primal * dx[i]) * (z + dual * dz[i]);
                const double pull = product < low ? low - product : product > high ? high - product : 0;
                return z * dx[i] + x * dz[i] + (pull < -high ? -high : pull);
            },
            trial_);
        const double gain = trial_.primalStep * trial_.dualStep / (best_.primalStep * best_.dualStep);
        if (gain > 1)
            std::swap(best_, trial_);
        return gain > 1.1;
    }

    /// Brings back what the factorisation has lost to rounding, where that would undo the rows.
    void refine() {
        const double tolerance = std::max(1e-8, 0.1 * largestOf(primalResidual_));
        double error = unbounded;
        for (int round = 0; round < mostRefinements; ++round) {
            trial_.y = primalResidual_;
            form_.addTimes(-1, best_.x, trial_.y);
            addProduct(trial_.y.data(), -regularisation, 0, best_.y.data(), static_cast<int>(y_.size()));
            const double before = std::exchange(error, largestOf(trial_.y));
            if ((error <= tolerance && (round > 0 || complementarity_ > refinedBelowGap * turnover_)) ||
                error > before / 2)
                return;
            form_.transposeTimes(best_.y, trial_.x);
            for (int i = 0; i < n_; ++i) {
                trial_.x[i] = i < form_.firstSpan()
                                  ? 0
                                  : dualResidual_[i] - trial_.x[i] - best_.z[i] + regularisation * best_.x[i];
                best_.z[i] += z_[i] * inverseX_[i] * best_.x[i];
            }
            system_.solve(trial_.x, trial_.y);
            addProduct(best_.x.data(), 1.0, 0, trial_.x.data(), n_);
            addProduct(best_.y.data(), 1.0, 0, trial_.y.data(), static_cast<int>(y_.size()));
            complete(best_);
        }
    }

    const ScaledForm& form_;
    BorderedSystem system_;
    int n_;
    int freeCount_ = 0;
    Vector x_, z_, y_;
    Vector inverseX_;
    Vector d_;
    Vector dualResidual_;   ///< c − Aᵀy − z
    Vector primalResidual_; ///< b − A x
    Direction best_, trial_;
    double infeasibilityLeft_ = 1; ///< as a share of that at the start
    double complementarity_ = 0;
    double turnover_ = 1; ///< costs and revenues, added up without their signs
};

} // namespace

Solution solveBordered(const Programme& programme, const Cancellation& cancellation) {
    const auto solveIn = [&](ScaledForm::CostUnit unit) {
        const ScaledForm form(programme, unit);
        return Solver(form).solve(cancellation);
    };
    Solution first = solveIn(ScaledForm::CostUnit::Median);
    if (first.outcome == Outcome::Optimal)
        return first;
    Solution second = solveIn(ScaledForm::CostUnit::Dearest);
    return second.isBetterThan(first) ? std::move(second) : std::move(first);
}

} // namespace hearthplan::lp
