#pragma once

#include "lp/per_step.h"

#include <vector>

namespace hearthplan::lp {

/// One unknown per step, or one for the whole horizon. A default-made variable is absent: it counts as zero, so a
/// balance can name every device whether it is there or not.
struct Variable {
    int index = -1;

    [[nodiscard]] bool isAbsent() const { return index < 0; }
};

struct Term {
    int variable = 0;
    int lag = 0; ///< 1 for the variable's value in the step before
    PerStep coefficient;
};

/// A linear expression, written once and meant for every step. No two terms have the same variable and lag.
struct Expression {
    std::vector<Term> terms;
    PerStep constant;

    Expression() = default;
    Expression(Variable variable);
    explicit Expression(PerStep number) : constant(std::move(number)) {}
};

/// The variable's value in the step before; in the first step, its initial value.
Expression previous(Variable variable);

Expression operator+(Expression left, const Expression& right);
Expression operator-(Expression left, const Expression& right);
Expression operator+(Expression left, const PerStep& right);
Expression operator-(Expression left, const PerStep& right);
Expression operator*(const PerStep& factor, Expression expression);
Expression operator/(Expression expression, const PerStep& divisor);

enum class Sense { Equal, AtMost };

/// `expression == 0` or `expression <= 0`.
struct Constraint {
    Expression expression;
    Sense sense = Sense::Equal;
};

Constraint operator==(const Expression& left, const Expression& right);
Constraint operator<=(const Expression& left, const Expression& right);
Constraint operator<=(const Expression& left, const PerStep& right);

} // namespace hearthplan::lp
