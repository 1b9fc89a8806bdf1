#pragma once

#include "household/study.h"
#include "model/text.h"

namespace hearthplan {

struct Example {
    std::string name;
    Text title;
    Text description;
    std::string_view json;

    [[nodiscard]] Study study() const;
};

std::span<const Example> examples();

/// Or the project of a lesson. Throws InputError, which lists the names.
const Example& exampleNamed(std::string_view name);

} // namespace hearthplan
