#pragma once

#include "model/text.h"

namespace hearthplan {

/// A reader's option, as a command-line flag offers it.
struct OptionSpec {
    std::string name;
    std::string placeholder;
    Text help;
};

} // namespace hearthplan
