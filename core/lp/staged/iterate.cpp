#include "lp/staged/iterate.h"

#include <array>
#include <cmath>
#include <numeric>

namespace hearthplan::lp {
namespace {

/// A proximal term that caps D, relative to the problem's price per unit of size.
constexpr double regularisation = 1e-11;

/// Unlike std::max, this leaves a loop free to vectorise.
double larger(double a, double b) {
    return a > b ? a : b;
}

/// A figure for the lower bound and one for the upper.
struct ByBound {
    double lower, upper;
};

struct Unknown {
    double x, s, z, w;
    double perX, perS;

    /// dz and dw, if x changes by `dx` and the products are to become `targets`.
    [[nodiscard]] ByBound dualChange(double dx, const ByBound& targets) const {
        return {(targets.lower - z * dx) * perX - z, (targets.upper + w * dx) * perS - w};
    }
    [[nodiscard]] ByBound targets(double centre, double predictedDx, double weight) const {
        const ByBound predicted = dualChange(predictedDx, {0, 0});
        return {(z > 0 ? centre : 0) - weight * predictedDx * predicted.lower,
                (w > 0 ? centre : 0) + weight * predictedDx * predicted.upper};
    }
    /// The reduced cost that would leave x where it is.
    [[nodiscard]] double pull(const ByBound& targets) const { return targets.lower * perX - targets.upper * perS; }
    [[nodiscard]] double freeX() const { return z > 0 ? x : 0; }
};

/// From the largest relative fall of any distance or multiplier, to the longest step.
void invert(StepPair& falls) {
    for (Numbers* values : {&falls.primal, &falls.dual}) {
        for (double& value : *values)
            value = 1 / value;
    }
}

void fill(double value, std::initializer_list<Numbers*> all) {
    for (Numbers* numbers : all)
        std::ranges::fill(*numbers, value);
}

} // namespace

/// Plain pointers in a local variable: a loop that had to fetch them from the vectors would not vectorise.
template <bool hasUpperBound>
struct Iterate::Cursor {
    static constexpr bool isBoxed = hasUpperBound;

    int count, firstStep;
    double *x, *s, *z, *w, *reducedCost, *d, *predictedDx, *dx, *values;
    const double* cost; ///< null where there is none

    [[nodiscard]] Unknown operator[](int i) const {
        if constexpr (isBoxed) {
            const double perBoth = 1 / (x[i] * s[i]);
            return {x[i], s[i], z[i], w[i], perBoth * s[i], perBoth * x[i]};
        } else {
            return {x[i], 1, z[i], 0, 1 / x[i], 1};
        }
    }
    [[nodiscard]] auto* along(auto& bySteps) const { return bySteps.data() + firstStep; }
};

Iterate::Iterate(const StandardForm& form)
    : form_(form), x_(form.cost.size()), s_(x_.size()), z_(x_.size()), w_(x_.size()), reducedCost_(form.cost),
      d_(x_.size()), predictedDx_(x_.size()), dx_(x_.size()), weights_(form.stepCount + form.border.size()),
      byPrimal_(weights_), byDual_(weights_), byBoth_(weights_) {
    double size = 1e-9;
    for (const double value : form.rightSide)
        size += 2 * std::abs(value) / static_cast<double>(form.rightSide.size());
    double price = 1e-9;
    for (const double cost : form.cost)
        price += std::abs(cost);
    price = 1e-9 + price / form.stepCount;
    pricePerSize_ = price / size;

    const double product = 0.2 * size * price;
    for (std::size_t i = 0; i < x_.size(); ++i) {
        const double width = form.width[i];
        const bool isFree = width > 0;
        const bool isBoxed = isFree && width != unbounded;
        x_[i] = isBoxed ? std::min(width / 2, 1000 * size) : isFree ? size : 1;
        s_[i] = isBoxed ? width - x_[i] : 1;
        z_[i] = isFree ? product / x_[i] : 0;
        w_[i] = isBoxed ? product / s_[i] : 0;
        pairCount_ += static_cast<int>(isFree) + static_cast<int>(isBoxed);
    }
}

template <class Visit>
void Iterate::sweep(const Numbers* y, Numbers* rows, Visit visit) {
    alignas(64) std::array<double, StandardForm::longestRun> values;
    for (const StandardForm::Run& run : form_.runs) {
        if (y)
            form_.priceRun(run, y->data(), values.data());
        const auto visitAs = [&]<bool isBoxed>(std::bool_constant<isBoxed>) {
            const int i = run.start;
            visit(Cursor<isBoxed>{run.count, run.firstStep, &x_[i], &s_[i], &z_[i], &w_[i], &reducedCost_[i], &d_[i],
                                  &predictedDx_[i], &dx_[i], values.data(), run.hasCost ? &form_.cost[i] : nullptr});
        };
        if (run.hasUpperBound)
            visitAs(std::true_type());
        else
            visitAs(std::false_type());
        if (rows)
            form_.addRun(run, values.data(), rows->data());
    }
}

HEARTHPLAN_VECTORISED void Iterate::move(const StepPair& lengths, const Numbers& dy, Numbers& side) {
    complementarity_ = 0;
    turnover_ = 1;
    sweep(&dy, &side, [&](const auto at) {
        const double *primal = at.along(lengths.primal), *dual = at.along(lengths.dual), *weight = at.along(weights_);
        const double centre = centre_, proximal = regularisation * pricePerSize_;
        HEARTHPLAN_INDEPENDENT
        for (int i = 0; i < at.count; ++i) {
            const ByBound change = at[i].dualChange(at.dx[i], at[i].targets(centre, at.predictedDx[i], weight[i]));
            const double step = primal[i] * at.dx[i];
            const double x = at.x[i] += step;
            const double z = at.z[i] += dual[i] * change.lower;
            double s = 1, w = 0;
            if constexpr (at.isBoxed) {
                s = at.s[i] -= at.w[i] > 0 ? step : 0;
                w = at.w[i] += dual[i] * change.upper;
            }
            const double freeX = z > 0 ? x : 0;
            const double d = at.d[i] = freeX * s / (z * s + w * x + proximal * x * s);
            at.reducedCost[i] -= at.values[i];
            at.values[i] = d * at.reducedCost[i] - freeX;
        }
        complementarity_ += dot(at.x, at.z, at.count) + (at.isBoxed ? dot(at.s, at.w, at.count) : 0);
        if (!at.cost)
            return;
        double turnover = 0;
#pragma omp simd reduction(+ : turnover)
        for (int i = 0; i < at.count; ++i)
            turnover += std::abs(at.cost[i]) * at.x[i];
        turnover_ += turnover;
    });
}

HEARTHPLAN_VECTORISED void Iterate::predict(const Numbers& dy, StepPair& longest) {
    fill(1, {&longest.primal, &longest.dual});
    fill(0, {&byPrimal_, &byDual_, &byBoth_});
    sweep(&dy, nullptr, [&](const auto at) {
        double *primalFall = at.along(longest.primal), *dualFall = at.along(longest.dual);
        double *byPrimal = at.along(byPrimal_), *byDual = at.along(byDual_), *byBoth = at.along(byBoth_);
        HEARTHPLAN_INDEPENDENT
        for (int i = 0; i < at.count; ++i) {
            const double dx = at.d[i] * (at.values[i] - at.reducedCost[i]);
            const double x = at[i].x, s = at[i].s, z = at[i].z, w = at[i].w;
            const double xRise = dx * at[i].perX;
            const double sFall = w > 0 ? dx * at[i].perS : 0;
            const double dz = -z * (1 + xRise);
            const double dw = -w * (1 - sFall);
            at.predictedDx[i] = dx;
            primalFall[i] = larger(primalFall[i], larger(-xRise, sFall));
            dualFall[i] = larger(dualFall[i], larger(1 + xRise, 1 - sFall));
            byPrimal[i] += dx * (z - w);
            byDual[i] += x * dz + s * dw;
            byBoth[i] += dx * (dz - dw);
        }
    });
    invert(longest);
}

HEARTHPLAN_VECTORISED double Iterate::complementarityAfter(const StepPair& lengths) const {
    double change = 0;
#pragma omp simd reduction(+ : change)
    for (std::size_t i = 0; i < byPrimal_.size(); ++i)
        change += lengths.primal[i] * (byPrimal_[i] + lengths.dual[i] * byBoth_[i]) + lengths.dual[i] * byDual_[i];
    return std::max(0.0, complementarity_ + change);
}

HEARTHPLAN_VECTORISED void Iterate::aimAtCentre(double centre, const StepPair& reach, Numbers& side) {
    centre_ = centre;
    // After a short predictor step its second-order term is mostly noise, and can throw the point far off.
#pragma omp simd
    for (std::size_t i = 0; i < weights_.size(); ++i)
        weights_[i] = std::sqrt(std::sqrt(reach.primal[i] * reach.dual[i]));
    sweep(nullptr, &side, [&](const auto at) {
        const double* weight = at.along(weights_);
        HEARTHPLAN_INDEPENDENT
        for (int i = 0; i < at.count; ++i)
            at.values[i] =
                at.d[i] * (at.reducedCost[i] - at[i].pull(at[i].targets(centre, at.predictedDx[i], weight[i]))) -
                at[i].freeX();
    });
}

HEARTHPLAN_VECTORISED void Iterate::correct(const Numbers& dy, StepPair& longest, Numbers* residual) {
    fill(1, {&longest.primal, &longest.dual});
    sweep(&dy, residual, [&](const auto at) {
        double *primalFall = at.along(longest.primal), *dualFall = at.along(longest.dual);
        const double* weight = at.along(weights_);
        const double centre = centre_;
        HEARTHPLAN_INDEPENDENT
        for (int i = 0; i < at.count; ++i) {
            const Unknown now = at[i];
            const ByBound targets = now.targets(centre, at.predictedDx[i], weight[i]);
            const double dx = at.dx[i] = at.d[i] * (at.values[i] - at.reducedCost[i] + now.pull(targets));
            const ByBound change = now.dualChange(dx, targets);
            const double z = now.z > 0 ? now.z : 1;
            const double w = now.w > 0 ? now.w : 1;
            primalFall[i] = larger(primalFall[i], larger(-dx * now.perX, now.w > 0 ? dx * now.perS : 0));
            dualFall[i] = larger(dualFall[i], larger(-change.lower * w, -change.upper * z) / (z * w));
            at.values[i] = -(now.freeX() + dx);
        }
    });
    invert(longest);
}

Point Iterate::expand(const Numbers& y) const {
    Numbers x(x_.size());
    std::ranges::transform(x_, z_, x.begin(), [](double value, double z) { return z > 0 ? value : 0; });
    return form_.expand(x, y);
}

double Iterate::lowerBound(const Numbers& y) const {
    const double far = 10 * std::ranges::max(x_);
    double bound = std::transform_reduce(y.begin(), y.end(), form_.rightSide.begin(), form_.costOfLowerBounds);
    for (std::size_t i = 0; i < x_.size(); ++i)
        bound += std::min(0.0, reducedCost_[i]) * (form_.width[i] == unbounded ? far : form_.width[i]);
    return bound;
}

} // namespace hearthplan::lp
