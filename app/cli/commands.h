#pragma once

#include "arguments.h"

namespace hearthplan::cli {

Command runCommand();
Command exampleCommand();
Command convertCommand();
Command keysCommand();

} // namespace hearthplan::cli
