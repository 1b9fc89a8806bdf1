#pragma once

#include "arguments.h"

namespace hearthplan::cli {

Command explainCommand();

} // namespace hearthplan::cli
