#pragma once

#include <QString>

#include <variant>

namespace hearthplan {

/// A figure with the number of decimals that it deserves. NaN where it does not apply.
struct Number {
    double value = 0;
    int decimals = 0;
    bool isGrouped = true; ///< in thousands; a year is not
};

using Cell = std::variant<QString, Number>;

} // namespace hearthplan
