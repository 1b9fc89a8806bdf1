#pragma once

#include "model/record.h"
#include "model/text.h"

namespace hearthplan {

struct Example {
    std::string name;
    Text title;
    Text description;
    std::string_view json;

    [[nodiscard]] Record study() const;
};

std::span<const Example> examples();

/// Throws InputError, which lists the names.
const Example& exampleNamed(std::string_view name);

/// A household to start from: an ordinary house with a gas boiler. Its name and habits are new to `study`.
Record newHousehold(const Record& study);

/// `wanted`, or that with a number, such that no household of `study` has it.
std::string unusedName(const Record& study, const std::string& wanted);

} // namespace hearthplan
