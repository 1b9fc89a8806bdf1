#include "lp/staged/newton_system.h"

#include "lp/staged/vectorised.h"

#include <cmath>
#include <numeric>

namespace hearthplan::lp {
namespace {

constexpr int refinementLimit = 10;

double dot(const std::vector<double>& left, const std::vector<double>& right) {
    return std::transform_reduce(left.begin(), left.end(), right.begin(), 0.0);
}

void addScaled(std::vector<double>& target, double factor, const std::vector<double>& source) {
    addProduct(target.data(), factor, 0, source.data(), static_cast<int>(target.size()));
}

} // namespace

NewtonSystem::NewtonSystem(const StandardForm& form)
    : form_(form), equations_(form), priceChange_(form.cost.size()), work_(form.cost.size()) {}

void NewtonSystem::factor(std::span<const double> diagonal, double delta) {
    diagonal_ = diagonal;
    delta_ = delta;
    equations_.factor(diagonal, delta);
}

void NewtonSystem::solve(std::span<const double> aim) {
    dy_ = form_.rightSide;
    form_.addTimes(aim, dy_);
    equations_.solveInPlace(dy_);
    form_.transposeTimes(dy_, priceChange_);
}

HEARTHPLAN_VECTORISED double NewtonSystem::worthOfResidual(std::span<const double> y) const {
    double worth = 0;
#pragma omp simd reduction(+ : worth)
    for (std::size_t i = 0; i < y.size(); ++i)
        worth += std::abs(residual_[i] * (y[i] + dy_[i]));
    return worth;
}

void NewtonSystem::refine(std::span<const double> aim, std::span<const double> y, double tolerance) {
    for (std::size_t i = 0; i < work_.size(); ++i)
        work_[i] = aim[i] - diagonal_[i] * priceChange_[i];
    residual_ = form_.rightSide;
    form_.addTimes(work_, residual_);
    addScaled(residual_, -delta_, dy_);

    std::vector<double> direction;
    double previousSquare = 0;
    for (int round = 0; round < refinementLimit && worthOfResidual(y) > tolerance; ++round) {
        std::vector<double> next = residual_;
        equations_.solveInPlace(next);
        const double square = dot(residual_, next);
        if (round > 0)
            addScaled(next, square / previousSquare, direction);
        direction = std::move(next);
        previousSquare = square;

        form_.transposeTimes(direction, work_);
        double curvature = delta_ * dot(direction, direction);
        for (std::size_t i = 0; i < work_.size(); ++i)
            curvature += diagonal_[i] * work_[i] * work_[i];
        if (!(curvature > 0 && square > 0))
            return;
        const double length = square / curvature;
        addScaled(dy_, length, direction);
        addScaled(priceChange_, length, work_);
        for (std::size_t i = 0; i < work_.size(); ++i)
            work_[i] *= -length * diagonal_[i];
        form_.addTimes(work_, residual_);
        addScaled(residual_, -length * delta_, direction);
    }
}

} // namespace hearthplan::lp
