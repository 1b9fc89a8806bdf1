#pragma once

#include "io/text_table.h"

namespace hearthplan::series {

/// The longest series in a JSON document as a table: from a list of objects or of lists, from parallel lists, or from
/// an object with stamps for keys, however nested. Values outside it become title rows. A row's `line` is its place in
/// the series. Throws InputError, without a file name.
TextTable tableOfJson(const QString& text);

} // namespace hearthplan::series
