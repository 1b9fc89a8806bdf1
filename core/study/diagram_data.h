#pragma once

#include "study/presentation.h"

namespace hearthplan {

/// The numbers that a row draws, for the clipboard, CSV and workbooks.
Table tableOf(const DiagramRow& row);

} // namespace hearthplan
