#pragma once

#include <optional>
#include <string_view>

namespace hearthplan::lp {

enum class Method { Staged, Glpk };

constexpr std::string_view nameOf(Method method) {
    return method == Method::Staged ? "staged" : "glpk";
}

constexpr std::optional<Method> methodNamed(std::string_view name) {
    for (const Method method : {Method::Staged, Method::Glpk}) {
        if (name == nameOf(method))
            return method;
    }
    return std::nullopt;
}

} // namespace hearthplan::lp
