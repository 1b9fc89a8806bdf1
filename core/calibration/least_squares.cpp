#include "calibration/least_squares.h"

#include <Eigen/Cholesky>

namespace hearthplan {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// The problem with each unknown measured in its prior's deviations from its mean.
class Scaled {
public:
    Scaled(const std::function<Numbers(const Numbers&)>& residualsAt, const std::vector<Prior>& priors)
        : residualsAt_(residualsAt), priors_(priors) {}

    [[nodiscard]] Numbers unscaled(const VectorXd& point) const {
        Numbers values(priors_.size());
        for (int index = 0; index < point.size(); ++index)
            values[index] = priors_[index].mean + priors_[index].deviation * point[index];
        return values;
    }

    [[nodiscard]] VectorXd scaled(const std::function<double(int)>& valueOf) const {
        VectorXd point(priors_.size());
        for (int index = 0; index < point.size(); ++index) {
            const Prior& prior = priors_[index];
            point[index] = prior.deviation > 0 ? (valueOf(index) - prior.mean) / prior.deviation : 0;
        }
        return point;
    }

    [[nodiscard]] VectorXd residuals(const VectorXd& point) const {
        const Numbers values = residualsAt_(unscaled(point));
        return Eigen::Map<const VectorXd>(values.data(), std::ssize(values));
    }

    /// By steps away from the upper bound.
    [[nodiscard]] MatrixXd jacobian(const VectorXd& point, const VectorXd& atPoint, const VectorXd& upper) const {
        constexpr double length = 1e-4;
        MatrixXd slopes = MatrixXd::Zero(atPoint.size(), point.size());
        for (int index = 0; index < point.size(); ++index) {
            if (priors_[index].deviation == 0)
                continue;
            const double step = point[index] + length > upper[index] ? -length : length;
            VectorXd moved = point;
            moved[index] += step;
            slopes.col(index) = (residuals(moved) - atPoint) / step;
        }
        return slopes;
    }

private:
    const std::function<Numbers(const Numbers&)>& residualsAt_;
    const std::vector<Prior>& priors_;
};

/// Keeps the unknowns that the gradient presses against a bound where they are.
void holdAtBounds(MatrixXd& curvature, VectorXd& gradient, const VectorXd& point, const VectorXd& lower,
                  const VectorXd& upper) {
    for (int index = 0; index < point.size(); ++index) {
        if (gradient[index] > 0 ? point[index] <= lower[index] : point[index] >= upper[index]) {
            curvature.row(index).setZero();
            curvature.col(index).setZero();
            curvature(index, index) = 1;
            gradient[index] = 0;
        }
    }
}

MatrixXd curvatureOf(const MatrixXd& jacobian) {
    return jacobian.transpose().lazyProduct(jacobian) + MatrixXd::Identity(jacobian.cols(), jacobian.cols());
}

VectorXd solved(const MatrixXd& matrix, const VectorXd& rightSide) {
    return matrix.ldlt().solve(rightSide);
}

} // namespace

Posterior leastSquares(const std::function<Numbers(const Numbers&)>& residualsAt, const std::vector<Prior>& priors,
                       const Numbers& start) {
    constexpr int mostIterations = 60;
    constexpr double negligibleGain = 1e-3; // a gain of 1 is one standard deviation
    constexpr double mostDamping = 1e8;

    const Scaled problem(residualsAt, priors);
    const VectorXd lower = problem.scaled([&](int index) { return priors[index].min; });
    const VectorXd upper = problem.scaled([&](int index) { return priors[index].max; });
    VectorXd point = problem.scaled([&](int index) { return start[index]; }).cwiseMax(lower).cwiseMin(upper);
    VectorXd residuals = problem.residuals(point);
    double damping = 1e-3;
    for (int iteration = 0; iteration < mostIterations; ++iteration) {
        const MatrixXd jacobian = problem.jacobian(point, residuals, upper);
        MatrixXd curvature = curvatureOf(jacobian);
        VectorXd gradient = jacobian.transpose().lazyProduct(residuals) + point;
        holdAtBounds(curvature, gradient, point, lower, upper);

        double gain = 0;
        while (!(gain > 0) && damping < mostDamping) {
            MatrixXd damped = curvature;
            damped.diagonal() *= 1 + damping;
            const VectorXd next = (point - solved(damped, gradient)).cwiseMax(lower).cwiseMin(upper);
            const VectorXd atNext = problem.residuals(next);
            gain = residuals.squaredNorm() + point.squaredNorm() - atNext.squaredNorm() - next.squaredNorm();
            damping *= gain > 0 ? 0.2 : 5;
            if (gain > 0) {
                point = next;
                residuals = atNext;
            }
        }
        if (!(gain > negligibleGain))
            break;
    }

    const MatrixXd curvature = curvatureOf(problem.jacobian(point, residuals, upper));
    Posterior posterior{problem.unscaled(point)};
    for (int row = 0; row < point.size(); ++row) {
        const VectorXd inverse = solved(curvature, VectorXd::Unit(point.size(), row));
        Numbers& covariances = posterior.covariance.emplace_back();
        for (int column = 0; column < point.size(); ++column)
            covariances.push_back(inverse[column] * priors[row].deviation * priors[column].deviation);
    }
    return posterior;
}

} // namespace hearthplan
