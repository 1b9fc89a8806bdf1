#pragma once

#include "model/community.h"
#include "model/field_table.h"

namespace hearthplan {

const FieldTable<Community>& communityTable();
const FieldTable<CoordinationSettings>& coordinationTable();

} // namespace hearthplan
