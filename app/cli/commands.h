#pragma once

#include "arguments.h"

namespace hearthplan::cli {

Command runCommand();
Command statementsCommand();
Command calibrateCommand();
Command explainCommand();
Command reportCommand();
Command exportCommand();
Command exampleCommand();
Command convertCommand();
Command inspectCommand();
Command importCommand();
Command downloadCommand();
Command keysCommand();

/// `path`, if it names a study or a project. Throws InputError.
QString checkedTarget(const QString& path);

} // namespace hearthplan::cli
