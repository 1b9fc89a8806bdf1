#pragma once

#include "io/json_writer.h"
#include "study/community/community_year.h"

namespace hearthplan {

void writeCommunity(JsonWriter& json, const CommunityYear& year, const std::vector<BatteryCurve>& curves);

} // namespace hearthplan
