#include "lp/expression.h"

namespace hearthplan::lp {

Expression::Expression(Variable variable) {
    if (!variable.isAbsent())
        terms.push_back({variable.index, 0, 1.0});
}

Expression previous(Variable variable) {
    Expression expression(variable);
    for (Term& term : expression.terms)
        term.lag = 1;
    return expression;
}

Expression operator+(Expression left, const Expression& right) {
    for (const Term& term : right.terms) {
        const auto twin = std::find_if(left.terms.begin(), left.terms.end(), [&](const Term& other) {
            return other.variable == term.variable && other.lag == term.lag;
        });
        if (twin == left.terms.end())
            left.terms.push_back(term);
        else
            twin->coefficient = twin->coefficient + term.coefficient;
    }
    return std::move(left) + right.constant;
}

Expression operator-(Expression left, const Expression& right) {
    return std::move(left) + -1.0 * right;
}

Expression operator+(Expression left, const PerStep& right) {
    left.constant = left.constant + right;
    return left;
}

Expression operator-(Expression left, const PerStep& right) {
    left.constant = left.constant - right;
    return left;
}

Expression operator*(const PerStep& factor, Expression expression) {
    for (Term& term : expression.terms)
        term.coefficient = factor * term.coefficient;
    expression.constant = factor * expression.constant;
    return expression;
}

Expression operator/(Expression expression, const PerStep& divisor) {
    return (1.0 / divisor) * std::move(expression);
}

Constraint operator==(const Expression& left, const Expression& right) {
    return {left - right, Sense::Equal};
}

Constraint operator<=(const Expression& left, const Expression& right) {
    return {left - right, Sense::AtMost};
}

Constraint operator<=(const Expression& left, const PerStep& right) {
    return {left - right, Sense::AtMost};
}

} // namespace hearthplan::lp
