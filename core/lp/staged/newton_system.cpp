#include "lp/staged/newton_system.h"

#include <cmath>

namespace hearthplan::lp {
namespace {

constexpr int refinementLimit = 10;

void addScaled(Numbers& target, double factor, const Numbers& source) {
    for (std::size_t i = 0; i < target.size(); ++i)
        target[i] += factor * source[i];
}

HEARTHPLAN_VECTORISED double worthOf(const Numbers& residual, const Numbers& y, const Numbers& dy) {
    double worth = 0;
#pragma omp simd reduction(+ : worth)
    for (std::size_t i = 0; i < y.size(); ++i)
        worth += std::abs(residual[i] * (y[i] + dy[i]));
    return worth;
}

} // namespace

void NewtonSystem::factor(std::span<const double> diagonal, double delta) {
    diagonal_ = diagonal;
    delta_ = delta;
    equations_.factor(diagonal, delta);
}

HEARTHPLAN_VECTORISED double NewtonSystem::multiply(const Numbers& direction, Numbers& product) const {
    std::ranges::transform(direction, product.begin(), [delta = delta_](double value) { return delta * value; });
    double curvature = dot(direction.data(), product.data(), static_cast<int>(product.size()));
    alignas(64) std::array<double, StandardForm::longestRun> values;
    for (const StandardForm::Run& run : form_.runs) {
        form_.priceRun(run, direction.data(), values.data());
        const double* diagonal = &diagonal_[run.start];
#pragma omp simd reduction(+ : curvature)
        for (int i = 0; i < run.count; ++i) {
            curvature += diagonal[i] * values[i] * values[i];
            values[i] *= diagonal[i];
        }
        form_.addRun(run, values.data(), product.data());
    }
    return curvature;
}

bool NewtonSystem::refine(Numbers& dy, Numbers& residual, const Numbers& y, double tolerance) {
    addScaled(residual, -delta_, dy);
    double previousSquare = 0;
    int round = 0;
    for (; round < refinementLimit && worthOf(residual, y, dy) > tolerance; ++round) {
        work_ = residual;
        equations_.solveInPlace(work_);
        const double square = dot(residual.data(), work_.data(), static_cast<int>(work_.size()));
        if (round > 0)
            addScaled(work_, square / previousSquare, direction_);
        direction_ = work_;
        previousSquare = square;

        const double curvature = multiply(direction_, work_);
        if (!(curvature > 0 && square > 0))
            break;
        addScaled(dy, square / curvature, direction_);
        addScaled(residual, -square / curvature, work_);
    }
    return round > 0;
}

} // namespace hearthplan::lp
