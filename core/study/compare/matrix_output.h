#pragma once

#include "io/json_writer.h"
#include "study/compare/matrix.h"

namespace hearthplan {

/// The components, the combinations in both modes, and the analyses of them.
void writeMatrix(JsonWriter& json, const MatrixResults& results);
/// An object of each component's option, and whether there is a SEMS.
void writeCombination(JsonWriter& json, const Matrix& matrix, int combination);

} // namespace hearthplan
