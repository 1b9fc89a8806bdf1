#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace hearthplan::lp {

/// A number that is either the same at every step or given for each. Arithmetic works step by step.
class PerStep {
public:
    PerStep(double constant = 0) : values_{constant} {}
    PerStep(std::vector<double> values) : values_(std::move(values)) {
        if (std::adjacent_find(values_.begin(), values_.end(), std::not_equal_to<>()) == values_.end())
            values_.resize(1);
    }

    [[nodiscard]] bool isConstant() const { return values_.size() == 1; }
    [[nodiscard]] double operator[](int step) const { return values_[isConstant() ? 0 : step]; }
    /// One value if constant, otherwise one per step.
    [[nodiscard]] const std::vector<double>& values() const { return values_; }

    template <class Operation>
    static PerStep combine(const PerStep& left, const PerStep& right, Operation operation) {
        std::vector<double> result(std::max(left.values_.size(), right.values_.size()));
        for (int step = 0; step < std::ssize(result); ++step)
            result[step] = operation(left[step], right[step]);
        return result;
    }

    bool operator==(const PerStep&) const = default;

private:
    std::vector<double> values_;
};

inline PerStep operator+(const PerStep& left, const PerStep& right) {
    return PerStep::combine(left, right, std::plus<>());
}

inline PerStep operator-(const PerStep& left, const PerStep& right) {
    return PerStep::combine(left, right, std::minus<>());
}

inline PerStep operator*(const PerStep& left, const PerStep& right) {
    return PerStep::combine(left, right, std::multiplies<>());
}

inline PerStep operator/(const PerStep& left, const PerStep& right) {
    return PerStep::combine(left, right, std::divides<>());
}

inline PerStep min(const PerStep& left, const PerStep& right) {
    return PerStep::combine(left, right, [](double a, double b) { return std::min(a, b); });
}

inline PerStep max(const PerStep& left, const PerStep& right) {
    return PerStep::combine(left, right, [](double a, double b) { return std::max(a, b); });
}

} // namespace hearthplan::lp
