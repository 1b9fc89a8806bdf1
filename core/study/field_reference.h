#pragma once

#include <QString>

namespace hearthplan {

/// Every key of a study with its unit, range, default and meaning, as Markdown.
QString fieldReference();

} // namespace hearthplan
