#pragma once

#include "study/community/community_year.h"
#include "study/presentation.h"

namespace hearthplan {

/// The map of givers and takers, and each member's bill alone and inside.
Section membersSection(const Study& study, const CommunityYear& year);

/// The same community under each rule.
Section rulesSection(const CommunityYear& year);

/// One member's year, short enough for a page, and with nothing about the others.
Presentation statementOf(const CommunityYear& year, std::size_t member);

} // namespace hearthplan
