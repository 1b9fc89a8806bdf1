#pragma once

#include "household/study.h"
#include "model/text.h"

namespace hearthplan {

/// These add the district if the study has none.
Record withStreets(Record study, std::vector<GeoLine> streets);
Record withPlantAt(Record study, GeoPoint place);

struct ImportedStreets {
    Record study;
    Text summary;
};

/// Adds those that come within a kilometre of the buildings, and are not there yet. Throws InputError if none does.
ImportedStreets withImportedStreets(const Study& study, const std::vector<GeoLine>& streets);

} // namespace hearthplan
